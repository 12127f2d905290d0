namespace Calculator.Core;

public sealed partial class ExtensibleCalculator
{
    /// <summary>
    /// The latest numeric result. It is an error before there is one, and after a date, list or record, which only a
    /// formula's <c>LAST</c> can give.
    /// </summary>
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
        var writtenInCSharp = _scope.Operations.All.Where(each => !_memory.Definitions.ContainsKey(each.Name));
        var operations = new OperationTable(writtenInCSharp.Concat(_scope.Operations.GaveWay));
        var scope = new Scope(Options, operations, memory);

        // A definition may call a later one, so all are added before any is checked.
        foreach (var definition in state.Definitions)
            AddSaved(definition, scope);
        foreach (var definition in state.Definitions)
            CheckSaved(definition, scope);
        _memory = memory;
        _scope = scope;
    }

    private void AddSaved(Definition definition, Scope scope)
    {
        using var session = Calculation.Current.Begin(Options, default);
        var text = definition.Formula.Text;
        var statement = Statement.Read(definition.Formula, scope);
        if (!statement.IsOperation || !Names.Same(definition.Name, statement.Name))
            throw Fail.InvalidDefinition(definition.Name, $"is not what {Quote.Text(text)} defines.");
        scope.Operations.Add(scope.Define(statement.Body, statement.Head.In(text)), replace: true);
    }

    private void CheckSaved(Definition definition, Scope scope)
    {
        using var session = Calculation.Current.Begin(Options, default);
        if (Try.Get(() => scope.BodyOf(scope.Operations.Get(definition.Name)).Value, out _, out var error))
            return;

        // A body that was sound when it was saved may now be refused as a misreading, or because a name has taken one
        // of its words. It says so when it is called.
        var mayHaveBeenSound = error.Kind == ErrorKind.Ambiguous || Names.SoftWords.Any(scope.IsTaken);
        if (!mayHaveBeenSound)
            throw error;
    }
}
