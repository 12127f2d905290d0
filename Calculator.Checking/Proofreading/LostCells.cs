using Calculator.Checking.Features;
using Calculator.Rules.Text;
using Io.Cucumber.Messages.Types;

namespace Calculator.Checking.Proofreading;

/// <summary>Gherkin drops whatever follows the last bar of a row.</summary>
internal static class LostCells
{
    /// <summary>The first in each table.</summary>
    public static IEnumerable<Flaw> In(Feature feature, string[] lines)
    {
        var tables = feature.Steps().Select(step => step.DataTable?.Rows ?? []).Concat(feature.Examples().Select(Parts.Rows));
        return tables.SelectMany(rows => rows.Select(row => In(row.Location.LineNumber(), lines)).OfType<Flaw>().Take(1));
    }

    // People put comments there on purpose.
    private static Flaw? In(int line, string[] lines) => AfterLastBar(lines[line - 1]) is [not '#', ..] lost
        ? Flaw.Mistake(line, $"This row lacks its last bar, so {ValueWriter.InMessage(lost)} would be left out. End it with |.")
        : null;

    private static string AfterLastBar(string row)
    {
        var end = 0;
        for (var i = 0; i < row.Length; i++)
        {
            if (row[i] == '\\')
                i++;
            else if (row[i] == '|')
                end = i + 1;
        }

        return row[end..].Trim();
    }
}
