using CsCheck;

namespace Calculator.Specs;

/// <summary>Random tables, held against the formulas that say the same, at every boundary and between them.</summary>
public sealed class TableLaws
{
    private const string Inputs = "input a, b, c\n";
    private const int FirstRowLine = 4;

    private static readonly string[] Countries = ["DE", "FR", "AT"];
    private static readonly decimal[] Amounts = [.. Enumerable.Range(-1, 9).Select(half => half / 2m)];

    private static readonly Value[] Cases =
        [.. from a in Amounts from b in Amounts from c in Countries.Append("other") select Value.From(new { a, b, c })];

    [Test]
    public void A_table_gives_what_its_ifs_gives_and_reports_exactly_its_overlaps_and_gaps() => Gen.Int.Check(250, seed =>
    {
        var rows = Rows(new Random(seed));
        var matches = Matches(rows);
        var clashing = matches.SelectMany(match => match.Where(row => match.Any(other => other < row && rows[other].Result != rows[row].Result)));

        _ = RuleSet.TryParse(Text(rows, ""), out var table, out var mistakes);

        mistakes.Select(mistake => mistake.Line!.Value - FirstRowLine).ShouldBe(clashing.Distinct().Order(), Text(rows, ""));
        if (table is not null)
            RequireSameAsIfs(table, rows, matches);
    });

    [Test]
    public void Table_first_gives_what_its_ifs_gives_and_reports_exactly_the_rows_that_never_win() => Gen.Int.Check(250, seed =>
    {
        var rows = Rows(new Random(seed));
        var matches = Matches(rows);
        var losers = Enumerable.Range(0, rows.Count).Except(matches.SelectMany(match => match.Take(1)));

        _ = RuleSet.TryParse(Text(rows, "first"), out var table, out var mistakes);

        mistakes.Select(mistake => mistake.Line!.Value - FirstRowLine).ShouldBe(losers, Text(rows, "first"));
        if (table is not null)
            RequireSameAsIfs(table, rows, matches);
    });

    [Test]
    public void Table_all_gives_every_row_that_matches() => Gen.Int.Check(60, seed =>
    {
        var rows = Rows(new Random(seed));
        var table = RuleSet.Parse(Text(rows, "all"));
        foreach (var (inputs, match) in Cases.Zip(Matches(rows)))
            table.Evaluate("x", inputs).AsList().ShouldBe(match.Select(row => (Value)rows[row].Result));
    });

    [Test]
    public void The_nearest_threshold_wins_column_by_column() => Gen.Int.Check(60, seed =>
    {
        var random = new Random(seed);
        var rows = Enumerable.Range(0, 12).Select(_ => (From: random.Next(4), UpTo: random.Next(4))).Distinct().ToList();
        var text = string.Concat(rows.Select((row, i) => $"| {row.From} | {row.UpTo} | {i} |\n"));
        var table = RuleSet.Parse($"{Inputs}y = iferror(x, -1)\nx = table\n| a >= | b <= | x |\n{text}");
        foreach (var inputs in Cases)
        {
            var matching = rows.Where(row => inputs["a"].AsNumber() >= row.From && inputs["b"].AsNumber() <= row.UpTo);
            var nearest = matching.OrderByDescending(row => row.From).ThenBy(row => row.UpTo).Select(row => rows.IndexOf(row));
            table.Evaluate("y", inputs).ShouldBe(nearest.DefaultIfEmpty(-1).First());
        }
    });

    private static void RequireSameAsIfs(RuleSet table, List<Row> rows, List<int[]> matches)
    {
        var ifs = RuleSet.Parse($"{Inputs}x = ifs({string.Join(", ", rows.Select(row => $"{row.Test}, {row.Result}"))}, -1)");
        foreach (var inputs in Cases.Where((_, i) => matches[i].Length > 0))
            table.Evaluate("x", inputs).ShouldBe(ifs.Evaluate("x", inputs));

        var gaps = table.FindGaps();
        (gaps.Count > 0).ShouldBe(matches.Exists(match => match.Length == 0), Text(rows, ""));
        foreach (var gap in gaps)
        {
            var inputs = Value.From(gap.Values.AsRecord().Select(field => KeyValuePair.Create(field.Key, OfKindOf(field.Key, field.Value))));
            ifs.Evaluate("x", inputs).ShouldBe(-1, gap.Message);
            Should.Throw<CalculatorException>(() => table.Evaluate("x", gap.Values)).Kind.ShouldBe(ErrorKind.Undefined);
        }
    }

    // A column with no test at all has "other" for its sample.
    private static Value OfKindOf(string input, Value sample) => input != "c" && sample.Kind == ValueKind.Text ? 0 : sample;

    private static List<int[]> Matches(List<Row> rows)
    {
        var tests = RuleSet.Parse($"{Inputs}x = {{{string.Join(", ", rows.Select(row => row.Test))}}}");
        return [.. Cases.Select(inputs => tests.Evaluate("x", inputs).AsList().Index().Where(test => test.Item.AsTruth()).Select(test => test.Index).ToArray())];
    }

    private static string Text(List<Row> rows, string policy) =>
        $"{Inputs}x = table {policy}\n| a | b | c | x |\n{string.Concat(rows.Select(row => $"| {row.Cells} | {row.Result} |\n"))}";

    private static List<Row> Rows(Random random) => [.. Enumerable.Range(0, random.Next(1, 7)).Select(_ =>
    {
        (string Cell, string Test)[] cells = [OfNumber("a", random), OfNumber("b", random), OfText(random)];
        return new Row(string.Join(" | ", cells.Select(each => each.Cell)), string.Join(" and ", cells.Select(each => $"({each.Test})")), random.Next(2));
    })];

    private static (string Cell, string Test) OfNumber(string name, Random random)
    {
        var low = random.Next(3);
        var high = random.Next(low + 1, 4);
        var sign = random.GetItems(["<", "<=", ">", ">="], 1)[0];
        return random.Next(8) switch
        {
            0 or 1 => ("-", "true"),
            2 => ($"{low} to {high}", $"{name} >= {low} and {name} <= {high}"),
            3 => ($"> {low} and < {high}", $"{name} > {low} and {name} < {high}"),
            4 => ($"<= {low} or {high}", $"{name} <= {low} or {name} = {high}"),
            _ => ($"{sign} {high}", $"{name} {sign} {high}"),
        };
    }

    private static (string Cell, string Test) OfText(Random random)
    {
        var picked = random.GetItems(Countries, 2);
        return random.Next(5) switch
        {
            0 or 1 => ("", "true"),
            2 => ($"<> {picked[0]}", $"c <> \"{picked[0]}\""),
            3 => ($"{picked[0]} or {picked[1]}", $"c = \"{picked[0]}\" or c = \"{picked[1]}\""),
            _ => (picked[0], $"c = \"{picked[0]}\""),
        };
    }

    private sealed record Row(string Cells, string Test, int Result);
}
