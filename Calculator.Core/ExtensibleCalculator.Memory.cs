namespace Calculator.Core;

public sealed partial class ExtensibleCalculator
{
    /// <summary>The latest numeric result. It is an error before there is one, and after a date, list or record, which only a formula's <c>LAST</c> can give.</summary>
    public Number Last => _memory.LastNumber;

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
        var operations = new OperationTable(_scope.Operations.All.Where(operation => !_memory.Definitions.ContainsKey(operation.Name)).Concat(_scope.Operations.GaveWay));
        var scope = new Scope(Options, Fixed(operations), memory);
        foreach (var (name, formula) in state.Definitions)
        {
            using var session = Calculation.Current.Begin(Options, default);
            var statement = Statement.Read(formula, scope);
            if (!statement.IsOperation || !Names.Same(name, statement.Name))
                throw Fail.InvalidDefinition(name, $"is not what {Quote.Text(formula.Text)} defines.");
            operations.Add(scope.Define(statement.Body, statement.Head.In(formula.Text)), replace: true);
        }

        // A body that was sound when it was saved may now be refused as a misreading, or because a name has taken one
        // of its words. It says so when it is called.
        foreach (var definition in state.Definitions)
        {
            using var session = Calculation.Current.Begin(Options, default);
            if (!Try.Get(() => scope.BodyOf(operations.Get(definition.Name)).Value, out _, out var error) && error.Kind != ErrorKind.Ambiguous && !Names.SoftWords.Any(scope.IsTaken))
                throw error;
        }

        (_memory, _scope) = (memory, scope);
    }
}
