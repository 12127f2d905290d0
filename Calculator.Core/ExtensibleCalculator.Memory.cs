namespace Calculator.Core;

public sealed partial class ExtensibleCalculator
{
    /// <summary>The latest numeric result. Before there is one, reading it is an <see cref="ErrorKind.EmptyMemory"/> error.</summary>
    public Number Last => _memory.Last;

    /// <summary>The calculations that succeeded, oldest first. The list that you get never changes.</summary>
    public IReadOnlyList<HistoryEntry> History => _memory.History.Entries;

    /// <summary>Stores <see cref="Last"/> in a slot. Slots are numbered from 0 up.</summary>
    public void SetSlot(int index)
    {
        RequireIdle();
        _memory.SetSlot(index, Last);
    }

    /// <summary>What a slot holds. An empty one is an <see cref="ErrorKind.EmptyMemory"/> error, never 0.</summary>
    public Number GetSlot(int index) => _memory.GetSlot(index);

    /// <summary>Empties the history, and leaves all else alone.</summary>
    public void ResetHistory()
    {
        RequireIdle();
        _memory.History.Clear();
    }

    /// <summary>All that the calculator remembers now. Later calculations do not change what you get.</summary>
    public CalculatorState GetState() => _memory.ToState();

    /// <summary>
    /// Replaces all that the calculator remembers, or nothing if any of the state is invalid. Operations written in C#
    /// stay, except that a saved definition takes the place of one with its name, so saved work outlives an upgrade.
    /// </summary>
    public void Restore(CalculatorState state)
    {
        RequireIdle();
        var memory = CalculatorMemory.From(state, Options);
        var operations = new OperationTable(_scope.Operations.All.Where(operation => !_scope.IsDefined(operation.Name)));
        var scope = new Scope(Options, Fixed(operations), memory);
        foreach (var (name, formula) in state.Definitions)
        {
            using var session = Calculation.Begin(Options, default);
            var statement = Statement.Parse(formula, scope);
            if (!statement.IsOperation || !Names.Same(name, statement.Name))
                throw Fail.InvalidDefinition(name, $"is not what {Quote.Text(formula.Text)} defines.");
            operations.Add(statement.ToOperation(scope), replace: true);
        }

        (_memory, _scope) = (memory, scope);
    }
}
