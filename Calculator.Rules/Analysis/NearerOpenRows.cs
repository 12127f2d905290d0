using Calculator.Rules.Tables;
using Calculator.Rules.Text;

namespace Calculator.Rules.Analysis;

/// <summary>
/// Finds the rows of a plain <c>table</c> that have an empty key, and yet by a nearer threshold beat a row that names it.
/// </summary>
internal sealed class NearerOpenRows(Table table, TableAllowance allowance)
{
    private const string Cure = "Name its keys, or write \"table first\" with the row that is to win on top.";

    public List<Warning> Find()
    {
        List<Warning> found = [];
        if (table.Head.Policy != Policy.Only)
            return found;
        try
        {
            var open = table.Rows.Where(row => row.Level == 0 && Array.Exists(table.OpenKeys.Subjects, key => row.Tests[key].IsAnything));
            foreach (var row in open.TakeWhile(_ => found.Count < Warnings.MostPerColumn))
            {
                if (BeatenBy(row) is { } beaten)
                    found.Add(Describe(row, beaten));
            }
        }
        catch (CalculatorException error) when (error.Kind == ErrorKind.Limit)
        {
            found.Add(new Warning(table.Head.Place, $"The table {table.Head.Name} has too many empty cells to check them all. Fill them in."));
        }

        return found;
    }

    private Row? BeatenBy(Row open) => table.RowsNear(open, allowance)
        .Where(row => row.Level == 0 && row.Rank > open.Rank)
        .Where(row => table.OpenKeys.LeftOpenBy(open, row) is not null)
        .FirstOrDefault(row => !table.GiveSameResults(open.Position, row.Position) && row.Meets(open));

    private Warning Describe(Row open, Row beaten)
    {
        var key = table.OpenKeys.LeftOpenBy(open, beaten)!.Value;
        var fact = $"This row is for any {Excerpt.Cut(table.Subjects[key].Heading)}, and its threshold is nearer.";
        var effect = $"So it beats {table.Show(beaten)} on line {beaten.Source.Line} for {table.DescribeShared(open, beaten)}.";
        return new Warning(table.PlaceOf(open), $"{fact} {effect} {Cure}");
    }
}
