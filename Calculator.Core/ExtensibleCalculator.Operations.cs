namespace Calculator.Core;

public sealed partial class ExtensibleCalculator
{
    /// <summary>The operations as they are now, in the order they were added.</summary>
    public IReadOnlyList<Operation> Operations => [.. _scope.Operations.All];

    /// <summary>The names of the operations as they are now, in the order they were added.</summary>
    public IReadOnlyList<string> OperationNames => [.. _scope.Operations.All.Select(operation => operation.Name)];

    /// <summary>Finds an operation by name, in any letter case. If there is none, the error suggests a near name.</summary>
    public Operation GetOperation(string name) => _scope.Operations.Get(name);

    /// <summary>Adds an operation of any sort. Its name must be free unless <paramref name="replace"/> is true.</summary>
    public void AddOperation(Operation operation, bool replace = false)
    {
        RequireIdle();
        _scope.Operations.Add(operation, replace);
        _memory.Definitions.Remove(operation.Name);
    }

    /// <summary>Adds an operation on one number. It must be pure, since it may run again at a higher precision.</summary>
    public void AddOperation(string name, Func<Number, Value> function, bool replace = false) =>
        AddLambda(name, ["x"], function, given => function(given.NumberAt(0)), replace);

    /// <summary>Adds an operation on two numbers. It must be pure, since it may run again at a higher precision.</summary>
    public void AddOperation(string name, Func<Number, Number, Value> function, bool replace = false) =>
        AddLambda(name, ["x", "y"], function, given => function(given.NumberAt(0), given.NumberAt(1)), replace);

    /// <summary>Adds an operation on three numbers. It must be pure, since it may run again at a higher precision.</summary>
    public void AddOperation(string name, Func<Number, Number, Number, Value> function, bool replace = false) =>
        AddLambda(name, ["x", "y", "z"], function, given => function(given.NumberAt(0), given.NumberAt(1), given.NumberAt(2)), replace);

    /// <summary>Removes the variable, and the operation defined in text, that have this name.</summary>
    public void Forget(string name)
    {
        RequireIdle();
        var wasVariable = _memory.Variables.Remove(name);
        if (_memory.Definitions.Remove(name))
            _scope.Operations.Remove(name);
        else if (!wasVariable)
            throw CannotForget(name);
    }

    private void AddLambda(string name, string[] parameters, Delegate function, Func<Arguments, Value> call, bool replace)
    {
        ArgumentNullException.ThrowIfNull(function);
        var example = $"{name}({string.Join(", ", parameters)})";
        AddOperation(new Operation(name, Arity.Exactly(parameters.Length), "An operation added by the program.", example, call), replace);
    }

    private void Define(string name, Statement statement, FormulaText formula, Value value)
    {
        if (!statement.IsOperation)
        {
            _memory.Variables[name] = new Variable(name, value);
            return;
        }

        if (_scope.Operations.Find(name) is not null && !_scope.IsDefined(name))
            throw Fail.InvalidDefinition(name, "is a built-in operation and cannot be redefined. Choose another name.").At(formula.Text, statement.Head);
        _scope.Operations.Add(statement.ToOperation(_scope), replace: true);
        _memory.Definitions[name] = new Definition(name, formula);
    }

    private CalculatorException CannotForget(string name) => _scope.Operations.Find(name) is not null || Names.IndexOf(name, Names.Constants) >= 0
        ? Fail.InvalidDefinition(name, "is built in. Only variables and operations defined in text can be forgotten.")
        : Fail.UnknownName(name, Spelling.Suggest(name, [.. _memory.Variables.Keys, .. _memory.Definitions.Keys]) ?? "There is nothing to forget.");
}
