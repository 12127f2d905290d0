using System.Text.RegularExpressions;
using Calculator.Rules.Cells;
using Calculator.Rules.Text;

namespace Calculator.Checking.Claims;

/// <summary>What an example says that a value is.</summary>
/// <param name="Written">As it stands in the example.</param>
/// <param name="Fault">For a value that is not so, what it is instead. Null for one that is.</param>
internal sealed partial record Expected(string Written, Func<Value, string?> Fault)
{
    private const string About = "about ";

    /// <param name="cell">Such as <c>€2.50</c> or <c>about 2,878.69</c>.</param>
    /// <param name="read">Reads a cell.</param>
    public static Expected Of(string cell, Func<string, Wanted, Value> read)
    {
        var written = cell.Length == 0 ? "null" : cell;
        var isAbout = cell.StartsWith(About, StringComparison.OrdinalIgnoreCase);
        if (isAbout && read(cell[About.Length..], Wanted.Number) is { Kind: ValueKind.Number } rough)
        {
            var step = StepOf(cell[About.Length..], rough.AsNumber(), read);
            return new Expected(
                written, actual => IsAbout(actual, rough, step) || actual == cell ? null : ValueWriter.AsUnexpected(actual));
        }

        var value = read(cell, Wanted.Anything);
        return new Expected(written, actual => IsSame(actual, value, cell) || IsSameInKind(actual) ? null : ValueWriter.AsUnexpected(actual));

        // Against a number, 12,50 EUR is one too.
        bool IsSameInKind(Value actual) => actual.Kind is ValueKind.Number or ValueKind.Date
            && IsSame(actual, read(cell, actual.Kind == ValueKind.Date ? Wanted.Date : Wanted.Number), cell);
    }

    /// <summary>A list of records, one for each row. They may have more fields than the table has columns.</summary>
    public static Expected Of(StepTable table, Cells cells)
    {
        var columns = Column.NamesIn(table).Index().Where(column => !column.Item.StartsWith('#')).ToList();
        if (columns.Count == 0)
            throw new StepFailedException("This table checks no field. Add a column that is not a note.");
        var rows = Array.ConvertAll(table.Rows, row => columns.ConvertAll(column => Of(row[column.Index], cells.Read)));
        return new Expected($"the {rows.Length} {(rows.Length == 1 ? "row" : "rows")} of the table", Fault);

        string? Fault(Value actual)
        {
            var items = actual.Kind == ValueKind.List ? actual.AsList() : [actual];
            if (items.Count != rows.Length)
                return $"a list of {items.Count}: {ValueWriter.AsUnexpected(actual)}";
            var faults =
                from row in rows.Index()
                from cell in columns.Zip(row.Item)
                let fault = cell.Second.FaultIn(items[row.Index], [cell.First.Item])
                where fault is not null
                select $"in row {row.Index + 1}, {cell.First.Item} is {fault}, not {cell.Second.Written}";
            return faults.Take(5).ToList() is [_, ..] found ? "different: " + string.Join("; ", found) : null;
        }
    }

    /// <summary>The fault in a field of the value.</summary>
    public string? FaultIn(Value whole, string[] fields)
    {
        try
        {
            return Fault(fields.Aggregate(whole, (owner, field) => owner[field]));
        }
        catch (CalculatorException missing)
        {
            return $"not there ({missing.Problem})";
        }
    }

    private static bool IsAbout(Value actual, Value rough, Number step) =>
        actual.Kind == ValueKind.Number && Number.Round(actual.AsNumber() / step) * step == rough.AsNumber();

    /// <summary>What its last digit is worth, which shows when the cell is read with another digit there.</summary>
    private static Number StepOf(string cell, Number value, Func<string, Wanted, Value> read)
    {
        var changed = LastDigit().Replace(cell, digit => digit.Value == "9" ? "8" : $"{(char)(digit.Value[0] + 1)}", count: 1);
        var hasStep = Try.Get(() => Number.Abs(read(changed, Wanted.Number).AsNumber() - value), out var step, out _);
        return hasStep && step.Sign > 0 ? step : 1;
    }

    private static bool IsSame(Value actual, Value expected, string? written) => (actual.Kind, expected.Kind) switch
    {
        (ValueKind.Number, ValueKind.Number) => IsSameNumber(actual, expected),
        (ValueKind.Number, ValueKind.Text) => IsFraction(written, actual),
        (ValueKind.List, ValueKind.List) => IsSameList(actual.AsList(), expected.AsList()),
        (ValueKind.Record, ValueKind.Record) => actual == expected || IsSameRecord(actual, expected),
        (ValueKind.Text, ValueKind.Number or ValueKind.Date or ValueKind.Truth) => actual.AsText() == written,
        (ValueKind.Truth, ValueKind.Text) => YesOrNo.TruthOf(expected) == actual.AsTruth(),
        (ValueKind.Date or ValueKind.Custom, ValueKind.Text) => actual.ToString() == expected.AsText(),
        _ => actual == expected,
    };

    // Nobody can write out a third or a root, so there the digits that are shown will do.
    private static bool IsSameNumber(Value actual, Value expected) =>
        (actual.IsExact && actual == expected) || (HasEndlessDigits(actual) && (Value)ValueWriter.AsRead(actual) == expected);

    // A cell such as 1/2000 is text, since it may be a month. Against a number it can only be a fraction.
    private static bool IsFraction(string? written, Value actual) =>
        written?.Contains('/') == true && Number.TryParse(written, out var fraction) && actual == fraction;

    private static bool IsSameList(IReadOnlyList<Value> actual, IReadOnlyList<Value> expected) =>
        actual.Count == expected.Count && actual.Zip(expected).All(pair => IsSame(pair.First, pair.Second, null));

    private static bool IsSameRecord(Value actual, Value expected)
    {
        var fields = actual.AsRecord().ToLookup(field => field.Key, field => field.Value, NameMatching.Comparer);
        return actual.AsRecord().Count == expected.AsRecord().Count
            && expected.AsRecord().All(field => fields[field.Key].Any(value => IsSame(value, field.Value, null)));
    }

    private static bool HasEndlessDigits(Value number) => number.AsNumber().CountDecimals() is null;

    // Before any exponent.
    [GeneratedRegex("[0-9](?=([eE][-+]?[0-9]+)?[^0-9]*$)")]
    private static partial Regex LastDigit();
}
