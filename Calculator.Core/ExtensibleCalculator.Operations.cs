namespace Calculator.Core;

public sealed partial class ExtensibleCalculator
{
    /// <summary>The operations as they are now, in the order they were added.</summary>
    public IReadOnlyList<Operation> Operations => [.. _scope.Operations.All];

    /// <summary>The names of the operations as they are now, in the order they were added.</summary>
    public IReadOnlyList<string> OperationNames => [.. _scope.Operations.All.Select(operation => operation.Name)];

    /// <summary>Finds an operation by name, in any letter case. Otherwise the error suggests a near name.</summary>
    public Operation GetOperation(string name) => _scope.Operations.Get(name);

    /// <summary>
    /// Adds an operation of any sort. Its name must be free, or that of one that <see cref="Operation.GivesWay"/>,
    /// unless <paramref name="replace"/> is true.
    /// </summary>
    public void AddOperation(Operation operation, bool replace = false)
    {
        RequireIdle();
        _scope.Operations.Add(operation, replace);
        if (_scope.Operations.Find(operation.Name) == operation)
            _memory.Definitions.Remove(operation.Name);
        _scope.NamesChanged();
    }

    /// <summary>
    /// Adds an operation on one, two or three numbers. It must be pure, since it may run again at a higher precision.
    /// </summary>
    public void AddOperation(string name, Func<Number, Value> function, bool replace = false) =>
        AddOperation(Operation.From(name, function), replace);

    /// <inheritdoc cref="AddOperation(string, Func{Number, Value}, bool)"/>
    public void AddOperation(string name, Func<Number, Number, Value> function, bool replace = false) =>
        AddOperation(Operation.From(name, function), replace);

    /// <inheritdoc cref="AddOperation(string, Func{Number, Value}, bool)"/>
    public void AddOperation(string name, Func<Number, Number, Number, Value> function, bool replace = false) =>
        AddOperation(Operation.From(name, function), replace);

    /// <summary>Removes the variable, and the operation defined in text, that have this name.</summary>
    public void Forget(string name)
    {
        RequireIdle();
        var wasVariable = _memory.Variables.Remove(name);
        var wasOperation = _memory.Definitions.Remove(name);
        if (!wasVariable && !wasOperation)
            throw CannotForget(name);
        if (wasOperation)
            _scope.Operations.Remove(name);
        _scope.NamesChanged();
    }

    private void SetVariable(string name, Value value)
    {
        if (!_memory.Variables.ContainsKey(name))
            _scope.NamesChanged();
        _memory.Variables[name] = new Variable(name, value);
    }

    private void DefineOperation(Statement statement, FormulaText formula)
    {
        var name = statement.Name!;
        var isBuiltIn = _scope.Operations.Find(name) is { GivesWay: false } && !_memory.Definitions.ContainsKey(name);
        if (isBuiltIn)
        {
            const string Why =
                "is a built-in operation and cannot be redefined. Choose another name, or to compare, write \"==\".";
            throw Fail.InvalidDefinition(name, Why).At(formula.Text, statement.Head);
        }

        _scope.Operations.Add(_scope.Define(statement.Body, statement.Head.In(formula.Text)), replace: true);
        _scope.NamesChanged();
        _memory.Definitions[name] = new Definition(name, formula);
    }

    private CalculatorException CannotForget(string name)
    {
        if (_scope.Operations.Find(name) is not null || Names.IndexOf(name, Names.Constants) >= 0)
        {
            const string Why = "is built in. Only variables and operations defined in text can be forgotten.";
            return Fail.InvalidDefinition(name, Why);
        }

        var suggestion = Spelling.Suggest(name, [.. _memory.Variables.Keys, .. _memory.Definitions.Keys]);
        return Fail.UnknownName(name, suggestion ?? "There is nothing to forget.");
    }
}
