using Calculator.Checking.Claims;

namespace Calculator.Checking.Advice;

/// <summary>Writes a suggested example as one more row of the table that its origin stands in.</summary>
internal static class NewRow
{
    private const string Note = "from the rules: check";

    /// <summary>Null if the table has no column for something that it needs.</summary>
    public static string[]? For(SuggestedExample example)
    {
        if (example.Origin.Table is not { } table || example.Refusals.Any() || !example.Slips.All(slip => IsShown(slip, table)))
            return null;

        var cells = table.Headings.Select(_ => Note).ToArray();
        var inputs = example.OriginalInputs;
        foreach (var column in table.Columns)
        {
            if (example.ValueFor(column) is not { } value)
                return null;
            var isQuoted = table.InQuotes.Contains(column.Index);
            if (isQuoted && value.Kind != ValueKind.Text)
                return null;
            cells[column.Index] = isQuoted ? value.AsText() : example.Origin.Cells.Write(value, column.Heading);
            inputs = column.IsInput ? Given.With(inputs, column, value) : inputs;
        }

        // Its other inputs come from the steps above the table.
        return inputs == example.Inputs ? cells : null;
    }

    private static bool IsShown(UnnoticedSlip slip, CaseTable table) => table.Columns.Any(column => column.Name == slip.Rule
        && SuggestedExample.ValueAt(slip.Gives.Value, column.Fields) is { } gives
        && (slip.WouldGive.Refusal is not null || SuggestedExample.ValueAt(slip.WouldGive.Value, column.Fields) != gives));
}
