namespace Calculator.Core;

/// <summary>Operations by name in any letter case, in the order they were added.</summary>
internal sealed class OperationTable
{
    private readonly OrderedDictionary<string, Operation> _byName = new(Names.Comparer);

    public OperationTable(IEnumerable<Operation> operations)
    {
        foreach (var operation in operations)
            Add(operation, replace: false);
    }

    public IEnumerable<Operation> All => _byName.Values;

    public Operation? Find(string name) => _byName.TryGetValue(name, out var operation) ? operation : null;

    public Operation Get(string name) => Find(name) ?? throw Fail.UnknownOperation(name, Spelling.Suggest(name, _byName.Keys));

    public void Add(Operation operation, bool replace)
    {
        if (!replace && _byName.ContainsKey(operation.Name))
            throw Fail.InvalidDefinition(operation.Name, "is already an operation. Choose another name, or ask to replace it.");
        _byName[operation.Name] = operation;
    }

    public void Remove(string name) => _byName.Remove(name);
}
