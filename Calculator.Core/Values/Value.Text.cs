namespace Calculator.Core;

public readonly partial struct Value : IFormattable
{
    /// <summary>What <see cref="Unwanted"/> is told where a number is wanted.</summary>
    internal const string NumberWanted = "A number";

    /// <summary>The value as an error message names it.</summary>
    internal string Description => Kind switch
    {
        ValueKind.Number => $"the number {AsNumber().Brief}",
        ValueKind.Truth => $"the truth value {this}",
        ValueKind.Text => $"the text {Quote.Text(AsText())}",
        ValueKind.Date => $"the date {this}",
        ValueKind.List when Items.Length == 1 => "a list of 1 item",
        ValueKind.List => string.Create(CultureInfo.InvariantCulture, $"a list of {Items.Length} items"),
        ValueKind.Record => "a record",
        ValueKind.Custom => Quote.Short(Custom!.Print(number => number.Brief)),
        _ => _content is null ? "nothing" : "null",
    };

    /// <summary>Reads what <see cref="Serialize"/> wrote.</summary>
    /// <exception cref="CalculatorException">The text is not a serialized value.</exception>
    public static Value Deserialize(string text) => StoredValue.Read(text);

    /// <summary>The whole value as text for storage, in a form that every later release reads.</summary>
    /// <exception cref="CalculatorException">It is or holds a <see cref="CustomValue"/>.</exception>
    public string Serialize() => StoredValue.Write(this);

    /// <summary>As a calculator shows it. Text is the text itself, and nothing is an empty string.</summary>
    public override string ToString() => ToString(null, null);

    /// <summary>
    /// Formats numbers, those in a list too, as <see cref="Number.ToString(string)"/> does. Other kinds ignore the
    /// format.
    /// </summary>
    public string ToString(string? format) => ToString(format, null);

    /// <summary>As <see cref="ToString(string)"/>, with the marks of the culture that is passed in.</summary>
    public string ToString(string? format, IFormatProvider? formatProvider) => Kind switch
    {
        ValueKind.Nothing => "",
        ValueKind.Number => AsNumber().ToString(format, formatProvider),
        ValueKind.Truth => AsTruth() ? "true" : "false",
        ValueKind.Text => AsText(),
        _ => PrintContent(format, formatProvider),
    };

    /// <summary>The error for this value where something else is wanted, such as "A list".</summary>
    internal CalculatorException Unwanted(string wanted)
    {
        if (Kind == ValueKind.Nothing && _content is string name and not "null")
            return UnwantedNull(wanted, name);

        var advice = (wanted, Kind) switch
        {
            (NumberWanted, ValueKind.Truth) => " To count a test, write if(test, 1, 0).",
            (NumberWanted, ValueKind.List) => " Add it up with sum(…), or go through it with \"for\".",
            (_, ValueKind.Nothing) when _content is not null => " Give it a default with ??.",
            _ => "",
        };
        var error = Fail.InvalidParams($"{wanted} is wanted here, not {Description}.{advice}");
        error.Culprit = this;
        return error;
    }

    private CalculatorException UnwantedNull(string wanted, string name)
    {
        var problem = $"{wanted} is wanted here, but {Quote.Text(name)} is null";
        var withDefault = $"{Names.Written(name)} ?? {(wanted == NumberWanted ? "0" : "…")}";
        var position = Small.Numerator;
        if (position == 0)
            return Fail.InvalidParams($"{problem}. Give it a default with ??, as in ({withDefault}).");
        var cure = $"Give each item a default of its own, as in (item.{withDefault} for item in …).";
        return Fail.InvalidParams($"{problem} in item {position}. A ?? after a list does not reach its items. {cure}");
    }

    private string PrintContent(string? format, IFormatProvider? provider)
    {
        var notation = Notation;
        if (Custom is { } custom)
            return custom.Print(number => number.In(notation).ToString(format, provider));
        var hasComma = provider is null ? notation.DecimalComma : Number.WritesDecimalComma(provider);
        var items = Kind == ValueKind.List
            ? AsList().Select(Print)
            : AsRecord().Select(field => $"{Names.Written(field.Key)}: {Print(field.Value)}");
        return "{" + string.Join(hasComma ? "; " : ", ", items) + "}";

        string Print(Value item) => item.Kind switch
        {
            ValueKind.Nothing => "null",
            ValueKind.Text => item.AsText().Contains('"', StringComparison.Ordinal) ? $"'{item}'" : $"\"{item}\"",
            _ => item.ToString(format, provider),
        };
    }
}
