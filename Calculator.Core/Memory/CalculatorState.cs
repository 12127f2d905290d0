namespace Calculator.Core;

/// <summary>
/// All that a calculator remembers, for a host to store its own way. A slot, variable or definition is the same
/// instance in each state until it is set again, so a host can save only what changed.
/// </summary>
/// <param name="History">Oldest first.</param>
/// <param name="Last">The last result, if there is one and it is a number.</param>
/// <param name="Slots">In order of number.</param>
/// <param name="Variables">In the order they were first set.</param>
/// <param name="Definitions">The operations defined in text. Those written in C# are the host's to add again.</param>
public sealed record CalculatorState(
    IReadOnlyList<HistoryEntry> History,
    [property: JsonConverter(typeof(StateJsonConverter))] Number? Last,
    IReadOnlyList<Slot> Slots,
    IReadOnlyList<Variable> Variables,
    IReadOnlyList<Definition> Definitions)
{
    /// <summary>The last result if it is a date, a list, a record or a custom value. Otherwise nothing.</summary>
    [JsonConverter(typeof(StateJsonConverter))]
    public Value LastOther { get; init; }
}

/// <summary>A place that holds a number. Slots are numbered from 0 up.</summary>
public sealed record Slot(int Index, [property: JsonConverter(typeof(StateJsonConverter))] Number Value);

/// <summary>A value, with its name as it was last written.</summary>
public sealed record Variable(string Name, [property: JsonConverter(typeof(StateJsonConverter))] Value Value);

/// <summary>
/// An operation defined in text. The formula is the whole definition, such as <c>vat(net) = net * 20%</c>.
/// </summary>
public sealed record Definition(string Name, FormulaText Formula);
