namespace Calculator.Core;

/// <summary>What one calculator remembers between calculations.</summary>
internal sealed class CalculatorMemory(CalculatorOptions options)
{
    private readonly Dictionary<int, Slot> _slots = [];
    private Value _last;

    public History History { get; } = new(options.HistoryLimit);
    public OrderedDictionary<string, Variable> Variables { get; } = new(Names.Comparer);
    public OrderedDictionary<string, Definition> Definitions { get; } = new(Names.Comparer);

    public Value Last => _last.Kind != ValueKind.Nothing
        ? _last
        : throw Fail.EmptyMemory($"There is no last result yet, so LAST is empty. Calculate something first.");

    public Number LastNumber => Last.Kind == ValueKind.Number ? _last.AsNumber() : throw LastIsNoNumber();

    /// <summary>A memory with this content, whose numbers print as these options say.</summary>
    public static CalculatorMemory From(CalculatorState state, CalculatorOptions options)
    {
        var notation = options.Notation;
        var memory = new CalculatorMemory(options) { _last = (state.Last ?? state.LastOther).In(notation) };
        foreach (var entry in state.History)
            memory.History.Add(entry.In(notation));
        foreach (var (index, value) in state.Slots)
            memory.SetSlot(index, value.In(notation));
        foreach (var (name, value) in state.Variables)
            memory.Variables[Names.ForVariable(name)] = new Variable(name, value.In(notation));
        foreach (var definition in state.Definitions)
            memory.Definitions[definition.Name] = definition;
        return memory;
    }

    public CalculatorState ToState()
    {
        var slots = _slots.Values.OrderBy(slot => slot.Index);
        var state = new CalculatorState(
            History.Entries, Last: null, [.. slots], [.. Variables.Values], [.. Definitions.Values]);
        return _last.Kind == ValueKind.Number
            ? state with { Last = _last.AsNumber() }
            : state with { LastOther = _last };
    }

    public void Record(HistoryEntry entry)
    {
        History.Add(entry);
        if (entry.SetsLast)
            _last = entry.Result;
    }

    public void SetSlot(int index, Number value) => _slots[Checked(index)] = new Slot(index, value);

    public Number GetSlot(int index) => _slots.TryGetValue(Checked(index), out var slot)
        ? slot.Value
        : throw Fail.EmptyMemory($"Nothing is stored there: slot {index} is empty. Store a result in it first.");

    private static int Checked(int index) =>
        index >= 0 ? index : throw Fail.InvalidParams($"There is no slot {index}: slots are numbered from 0 up.");

    private CalculatorException LastIsNoNumber()
    {
        const string Advice = "Keep it in a variable, as in x = LAST.";
        return Fail.InvalidParams(
            $"The last result is {_last.Description}, but Last and the slots hold numbers only. {Advice}");
    }
}
