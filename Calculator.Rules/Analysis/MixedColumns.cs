using Calculator.Rules.Tables;
using Calculator.Rules.Text;

namespace Calculator.Rules.Analysis;

/// <summary>Finds the columns whose cells have both decimal marks, or both orders of day and month. Each is read as it stands.</summary>
internal static class MixedColumns
{
    private const string BothMarks = "This column has both a decimal point and a decimal comma. Write all its cells in one way.";
    private const string BothOrders = "This column has dates with the day first, and with the month first. Write them as 2026-04-03.";

    public static IEnumerable<Warning> In(Table table)
    {
        var grid = table.Grid;
        for (var column = 0; column < grid.Headings.Cells.Length; column++)
        {
            // Keys may be codes or sizes.
            var isKey = table.Layout.Tests.Exists(test => test.Index == column && test.Threshold is null);
            if (grid.IsFile && !isKey && table.Habits.Comma.IsMixed(column))
                yield return new Warning(grid.PlaceOf(grid.Headings, column), BothMarks);
            if (table.Habits.DayFirst.IsMixed(column))
                yield return new Warning(grid.PlaceOf(grid.Headings, column), BothOrders);
        }
    }
}
