namespace Calculator.Core;

/// <summary>Operations by name in any letter case, in the order they were added.</summary>
internal sealed class OperationTable
{
    private readonly OrderedDictionary<string, Operation> _byName = new(Names.Comparer);

    // Each comes back when the operation that took its name is removed.
    private readonly Dictionary<string, Operation> _gaveWay = new(Names.Comparer);

    public OperationTable(IEnumerable<Operation> operations)
    {
        foreach (var operation in operations)
            Add(operation, replace: false);
    }

    public IEnumerable<Operation> All => _byName.Values;
    public IEnumerable<Operation> GaveWay => _gaveWay.Values;

    public Operation? Find(string name) => _byName.TryGetValue(name, out var operation) ? operation : null;

    public Operation Get(string name) => Find(name) ?? throw Unknown(name);

    public CalculatorException Unknown(string name) => Fail.UnknownOperation(name, Spelling.Suggest(name, _byName.Keys.Take(1000)));

    public void Add(Operation operation, bool replace)
    {
        var (name, taken) = (operation.Name, Find(operation.Name));
        if (taken is { GivesWay: true })
        {
            _gaveWay[name] = taken;
            _byName.Remove(name);
        }
        else if (taken is not null && !replace)
        {
            _gaveWay[name] = operation.GivesWay ? operation : throw Fail.InvalidDefinition(name, "is already an operation. Choose another name, or ask to replace it.");
            return;
        }

        _byName[name] = operation;
    }

    public void Remove(string name)
    {
        _byName.Remove(name);
        if (_gaveWay.Remove(name, out var earlier))
            _byName[name] = earlier;
    }
}
