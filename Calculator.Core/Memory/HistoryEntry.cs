namespace Calculator.Core;

/// <summary>One calculation that succeeded.</summary>
/// <param name="Time">When, by the calculator's clock.</param>
/// <param name="Operation">The operation's name, or the whole text of anything that is not one call.</param>
/// <param name="Arguments">As they were sent, so <c>LAST</c> stays that text. None unless it was one call.</param>
/// <param name="Result">What it gave.</param>
/// <param name="Formula">What was typed, or null if the operation was performed by name.</param>
public sealed record HistoryEntry(
    DateTimeOffset Time,
    string Operation,
    [property: JsonConverter(typeof(StateJsonConverter))] IReadOnlyList<Value> Arguments,
    [property: JsonConverter(typeof(StateJsonConverter))] Value Result,
    FormulaText? Formula)
{
    /// <summary>
    /// Whether it set a variable or defined an operation. The result cannot tell: <c>null</c> gives nothing too.
    /// </summary>
    [JsonIgnore]
    public bool IsDefinition
    {
        get
        {
            if (Result.Kind != ValueKind.Nothing || Formula is not { } formula)
                return false;
            var lexer = new Lexer(new PastedText(formula.Text), formula.DecimalComma, from: 0);
            return Try.Get(() => DefinitionHead.Find(lexer), out var head, out _) && head is { Parameters: not null };
        }
    }

    /// <summary>Whether its result became <c>LAST</c>. Text, truth values and nothing leave that alone.</summary>
    [JsonIgnore]
    public bool SetsLast => Result.Kind is not (ValueKind.Nothing or ValueKind.Truth or ValueKind.Text);

    internal HistoryEntry In(Notation notation) => this with
    {
        Arguments = [.. Arguments.Select(argument => argument.In(notation))],
        Result = Result.In(notation),
    };
}

/// <summary>
/// A formula as it was typed, and whether that was with a decimal comma. It keeps its meaning on a calculator that uses
/// the other decimal mark.
/// </summary>
public readonly record struct FormulaText(string Text, bool DecimalComma);
