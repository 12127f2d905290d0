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

    public CalculatorException Unknown(string name) =>
        Fail.UnknownOperation(name, Spelling.Suggest(name, _byName.Keys.Take(Spelling.MostNames)));

    public void Add(Operation operation, bool replace)
    {
        var name = operation.Name;
        var earlier = Find(name);
        if (earlier is { GivesWay: true })
        {
            _gaveWay[name] = earlier;
            _byName.Remove(name);
            _byName[name] = operation;
        }
        else if (earlier is null || replace)
        {
            _byName[name] = operation;
        }
        else if (operation.GivesWay)
        {
            _gaveWay[name] = operation;
        }
        else
        {
            throw Fail.InvalidDefinition(name, "is already an operation. Choose another name, or ask to replace it.");
        }
    }

    public void Remove(string name)
    {
        _byName.Remove(name);
        if (_gaveWay.Remove(name, out var earlier))
            _byName[name] = earlier;
    }
}
