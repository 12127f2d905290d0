using System.Text.RegularExpressions;
using Calculator.Checking.Features;
using Calculator.Rules.Text;
using Io.Cucumber.Messages.Types;

namespace Calculator.Checking.Proofreading;

/// <summary>A word processor curls quotes. “DE” is then another text than "DE", and takes another way through the rules.</summary>
internal static partial class CurlyQuotes
{
    private const string Quoted = "(?<quoted>[“”„‘’‚][^“”„‘’‚]*[“”‘’])$";

    /// <summary>In each step of ours, and the first in each table.</summary>
    public static IEnumerable<Flaw> In(Feature feature)
    {
        var steps = feature.Steps().Where(step => StartOfPhrase().IsMatch(step.Text)).ToList();
        var inSteps = steps.Select(step => In(LastValue().Match(step.Text), step.Location));
        var tables = steps.Select(step => step.DataTable?.Rows ?? []).Concat(feature.Examples().Select(examples => examples.Rows().ToList()));
        return inSteps.Concat(tables.Select(FirstIn)).OfType<Flaw>();
    }

    private static Flaw? FirstIn(List<TableRow> rows) => rows.Skip(1)
        .SelectMany(row => row.Cells.Where((_, column) => !rows[0].Cells[column].Value.StartsWith('#')))
        .Select(cell => In(WholeCell().Match(cell.Value), cell.Location))
        .FirstOrDefault(flaw => flaw is not null);

    private static Flaw? In(Match match, Location location) => match.Groups["quoted"] is { Success: true, Value: var quoted }
        ? Flaw.Warning(location.LineNumber(), $"The quotes of {Excerpt.Cut(quoted)} are curly, so they are taken for part of the text. Write straight ones: \"")
        : null;

    [GeneratedRegex("^the (input|rules?) ")]
    private static partial Regex StartOfPhrase();

    [GeneratedRegex($" (is|in|gives|with) {Quoted}")]
    private static partial Regex LastValue();

    [GeneratedRegex($"^{Quoted}")]
    private static partial Regex WholeCell();
}
