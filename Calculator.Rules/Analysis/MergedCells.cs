using Calculator.Rules.Tables;
using Calculator.Rules.Text;

namespace Calculator.Rules.Analysis;

/// <summary>
/// Finds empty keys between rows that name one. A spreadsheet saves merged cells that way, and beside thresholds they
/// overlap nothing, so the table loads.
/// </summary>
internal static class MergedCells
{
    public static IEnumerable<Warning> In(Table table) =>
        table.OpenKeys.Subjects.SelectMany(key => InColumn(table, key).Take(Warnings.MostPerColumn));

    private static IEnumerable<Warning> InColumn(Table table, int key)
    {
        var lastNamed = Array.FindLastIndex(table.Rows, row => !row.Tests[key].IsAnything);
        var plainColumns = table.Layout.Tests.Where(test => test.Threshold is null);

        // A spreadsheet merges from the left, so the keys before this one are empty too.
        int[] merged = [.. plainColumns.Select(test => test.Subject).Where(subject => subject <= key)];
        for (var position = 1; position < lastNamed; position++)
        {
            var above = table.Rows[position - 1];
            var row = table.Rows[position];
            var isBelowKey = above.Tests[key].NamesValues && above.Source.Line != row.Source.Line;
            if (isBelowKey && Array.TrueForAll(merged, subject => row.Tests[subject].Typed == ""))
                yield return Describe(table, row, above, key);
        }
    }

    private static Warning Describe(Table table, Row row, Row above, int key)
    {
        var heading = Excerpt.Cut(table.Subjects[key].Heading);
        var named = Excerpt.Cut(above.Tests[key].Typed);
        var fact = $"This empty cell stands for any {heading}, not just for {named} on line {above.Source.Line}.";
        return new Warning(table.PlaceOf(row), $"{fact} If the cells were merged, write {named} in each. For any {heading}, write -.");
    }
}
