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
        ValueKind.List or ValueKind.Record => string.Concat(Pieces(format, formatProvider)),
        _ => PrintCustom(format, formatProvider),
    };

    /// <summary>
    /// What <see cref="ToString()"/> gives, an item at a time. A list can print far longer than it is wise to hold.
    /// </summary>
    public IEnumerable<string> PrintInPieces() => Collection is null ? [ToString()] : Pieces(null, null);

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

    private string PrintCustom(string? format, IFormatProvider? provider)
    {
        var notation = Notation;
        return Custom!.Print(number => number.In(notation).ToString(format, provider));
    }

    private IEnumerable<string> Pieces(string? format, IFormatProvider? provider)
    {
        var collection = Collection!;
        var hasComma = provider is null ? Notation.DecimalComma : Number.WritesDecimalComma(provider);
        Calculation.Current.Spend((long)Cost.Item * collection.Items.Length);
        yield return "{";
        for (var i = 0; i < collection.Items.Length; i++)
        {
            if (i > 0)
                yield return hasComma ? "; " : ", ";
            if (collection.Names is { } names)
                yield return Names.Written(names.All[i]) + ": ";
            foreach (var piece in collection.Items[i].In(Notation).PiecesAsItem(format, provider))
                yield return piece;
        }

        yield return "}";
    }

    private IEnumerable<string> PiecesAsItem(string? format, IFormatProvider? provider) => Kind switch
    {
        ValueKind.List or ValueKind.Record => Pieces(format, provider),
        ValueKind.Nothing => ["null"],
        ValueKind.Text => [AsText().Contains('"', StringComparison.Ordinal) ? $"'{this}'" : $"\"{this}\""],
        _ => [ToString(format, provider)],
    };
}
