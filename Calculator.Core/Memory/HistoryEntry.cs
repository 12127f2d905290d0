namespace Calculator.Core;

/// <summary>One calculation that succeeded.</summary>
/// <param name="Time">When, by the calculator's clock.</param>
/// <param name="Operation">The operation's name; or the whole text of a definition, or of a formula that is not one call.</param>
/// <param name="Arguments">As they were sent, so <c>LAST</c> stays the text <c>LAST</c>. None unless it was one call.</param>
/// <param name="Result">What it gave.</param>
/// <param name="Formula">What was typed, or null if the operation was performed by name.</param>
public sealed record HistoryEntry(
    DateTimeOffset Time,
    string Operation,
    [property: JsonConverter(typeof(StateJsonConverter))] IReadOnlyList<Value> Arguments,
    [property: JsonConverter(typeof(StateJsonConverter))] Value Result,
    FormulaText? Formula);

/// <summary>A formula as it was typed, and whether that was with a decimal comma. It keeps its meaning on a calculator that uses the other decimal mark.</summary>
public readonly record struct FormulaText(string Text, bool DecimalComma);
