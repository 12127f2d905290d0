using Calculator.Cli.Cases;
using Calculator.Cli.Streams;
using Calculator.Rules.Text;

namespace Calculator.Cli.Comparing;

/// <summary>What a comparison comes to, with all that it could not see.</summary>
/// <param name="now">What was asked of the new rules.</param>
/// <param name="old">The old rules.</param>
/// <param name="tally">The cases that were done.</param>
/// <param name="werePicked">Whether the command line names the rules to compare.</param>
internal sealed class Summary(Question now, RuleSet old, Tally tally, bool werePicked)
{
    private const int DecimalsShown = 12;
    private const int MostNamed = 10;

    private readonly Dictionary<string, bool?> _rates = now.Rules.FindRates();
    private readonly string[] _inOrder = werePicked ? now.Names : FinalOnesFirst(now);

    /// <param name="whyStopped">Null if every case was compared.</param>
    public string Write(string? whyStopped)
    {
        string?[] lines =
        [
            $"{tally.Changed:N0} of {Cases(tally.Cases)} changed.",
            .. _inOrder.Select(LineFor),
            LeftOut(),
            OneSided("Now refused", tally.NowRefused, "was", total => total.Lost),
            OneSided("No longer refused", tally.RefusedByOne - tally.NowRefused, "is", total => total.Gained),
            tally.PartlyAnswered > 0 ? $"In some totals only: {tally.PartlyAnswered:N0} in which both files refuse another rule." : null,
            NotCompared(),
            SharedFiles(),
            whyStopped is null ? null : $"The run stopped after case {tally.Cases:N0}, so any later cases were not compared. {whyStopped}",
        ];
        return string.Concat(lines.OfType<string>().Select(line => Visible.Text(line) + "\n"));
    }

    private static string Cases(long count) => $"{count:N0} {(count == 1 ? "case" : "cases")}";

    private static string Listed(List<string> names) => Excerpt.Join(names, ", ", MostNamed);

    private static Number Rounded(Number total) => Number.Round(total, DecimalsShown);

    /// <summary>The final rules are those that no other uses.</summary>
    private static string[] FinalOnesFirst(Question question)
    {
        var file = question.Rules.File;
        var used = file.Uses().SelectMany(positions => positions).Select(position => file.Rules[position].Name).ToHashSet();
        return [.. question.Names.OrderBy(used.Contains)];
    }

    private string Change(Number before, Number after)
    {
        var change = Rounded(after - before);
        var remark = change == 0 ? "" : $" ({(change > 0 ? "+" : "")}{Shown(change)})";
        return $"{Shown(before)} before, {Shown(after)} after{remark}";
    }

    private string Shown(Number total) => Rounded(total).ToString(null, ValueWriter.Marks(now.Rules.File.DecimalComma));

    private bool IsRate(string rule) => _rates[rule] ?? tally.TotalOf(rule).IsAllShares;

    private string? LineFor(string rule)
    {
        var total = tally.TotalOf(rule);
        var changed = $"changed in {Cases(total.Changed)}";
        if (total.Summed == 0 || total.HasDates)
            return total.Changed == 0 ? null : $"  {rule}: {changed}";
        if (IsRate(rule))
            return $"  {rule}: {changed}; on average {Change(total.Before / total.Summed, total.Now / total.Summed)}";
        var hidesChanges = total.Changed > 0 && Rounded(total.Now - total.Before) == 0;
        return $"  {rule}: {Change(total.Before, total.Now)}{(hidesChanges ? $", but {changed}" : "")}";
    }

    private string? LeftOut()
    {
        (long Count, string What)[] others =
        [
            (tally.RefusedByOne, "refused by one file"),
            (tally.RefusedByBoth - tally.PartlyAnswered, "refused by both"),
            (tally.Unreadable, "unreadable"),
        ];
        var leftOut = others.Where(each => each.Count > 0).Select(each => $"{each.Count:N0} {each.What}").ToList();
        return leftOut.Count == 0 ? null : $"Not in the totals: {string.Join(", ", leftOut)}.";
    }

    /// <summary>For the cases that one file refuses, what the leading amount comes to in the other.</summary>
    private string? OneSided(string label, long cases, string verb, Func<RuleTotal, Number> sumOf)
    {
        if (cases == 0)
            return null;
        var leading = _inOrder.FirstOrDefault(rule => sumOf(tally.TotalOf(rule)) != 0 && !IsRate(rule));
        return $"  {label}: {Cases(cases)}{(leading is null ? "" : $", in which {leading} {verb} {Shown(sumOf(tally.TotalOf(leading)))} in all")}.";
    }

    private string? NotCompared()
    {
        var alone = now.Rules.Names.Concat(old.Names).Except(now.Names, NameMatching.Comparer).ToList();
        return werePicked || alone.Count == 0 ? null : $"Not compared, since only one file has them: {Listed(alone)}.";
    }

    private string? SharedFiles()
    {
        var shared = now.Rules.File.Files.Where(file => old.File.Files.ContainsKey(file.Key)).Select(file => file.Value).ToList();
        const string Cure = "Keep the old rules in a folder of their own, with their old files.";
        return shared.Count == 0 ? null : $"Both sides read the same {Listed(shared)}, so a change there cannot show. {Cure}";
    }
}
