using System.Text.RegularExpressions;
using Calculator.Checking.Features;
using Calculator.Rules.Text;
using Io.Cucumber.Messages.Types;
using Step = Io.Cucumber.Messages.Types.Step;

namespace Calculator.Checking.Proofreading;

/// <summary>Holds the placeholders of one scenario against its Examples.</summary>
internal sealed partial class OutlineFlaws(Scenario scenario, string language)
{
    // Each may look through the headings for a suggestion.
    private const int MostUnknown = 10;

    private readonly List<Use> _uses = [.. scenario.Steps.SelectMany(UsesIn)];

    private int Line => scenario.Location.LineNumber();

    /// <summary>A background is never filled in.</summary>
    public static IEnumerable<Flaw> InBackgrounds(Feature feature)
    {
        var headings = feature.Examples().SelectMany(HeadingsOf).ToHashSet();
        return feature.Backgrounds().SelectMany(background => background.Steps).SelectMany(UsesIn)
            .Where(use => headings.Contains(use.Name))
            .Select(use => Flaw.Mistake(use.Line, $"{use.Shown} is not filled in, since it stands in a background. Move this step into the outline."));
    }

    public IEnumerable<Flaw> All()
    {
        if (scenario.Examples.Count > 0)
            return scenario.Examples.SelectMany(In);
        var isOutline = Dialects.Of(language).ScenarioOutlineKeywords.Contains(scenario.Keyword);
        return isOutline && _uses.Find(use => use.LooksMeant) is { } unfilled
            ? [Flaw.Mistake(Line, $"This outline has no Examples, so {unfilled.Shown} is not filled in. Add \"Examples:\" and a table.")]
            : [];
    }

    private static List<string> HeadingsOf(Examples examples) => examples.TableHeader?.Cells.ConvertAll(cell => cell.Value) ?? [];

    private static bool IsNote(string heading) => heading is "" or ['#', ..];

    private static IEnumerable<Use> UsesIn(Step step)
    {
        var line = step.Location.LineNumber();
        var inCells =
            from row in step.DataTable?.Rows ?? []
            from cell in row.Cells.Zip(step.DataTable!.Rows[0].Cells, (own, heading) => (Own: own, Heading: heading.Value))
            from use in In(cell.Own.Value, cell.Own.Location.LineNumber(), cell.Heading)
            select use;
        var inBlock = In(step.DocString?.Content ?? "", line, input: null).Select(use => use with { LooksMeant = false });
        return [.. In(step.Text, line, StepPhrases.InputOf(step.Text)), .. inCells, .. inBlock];

        static IEnumerable<Use> In(string text, int line, string? input) =>
            Placeholders.In(text).Select(found => new Use(Placeholders.NameOf(found), line, LooksMeant: PlainName().IsMatch(found.Value))
            {
                ValueOf = IsWholeValue(found, text) ? input?.Split('.')[^1] : null,
            });
    }

    private static bool IsWholeValue(Match placeholder, string text)
    {
        var before = text.AsSpan(0, placeholder.Index).TrimEnd('"');
        var after = text.AsSpan(placeholder.Index + placeholder.Length);
        return after is "" or "\"" && (before.IsEmpty || before.EndsWith(" is "));
    }

    /// <summary>The unused column that a whole value was meant to come from: the input's own, or any if it has the input's name.</summary>
    private static string? ColumnMeantBy(Use use, List<string> unused) => NameMatching.Comparer.Equals(use.ValueOf, use.Name)
        ? unused.FirstOrDefault()
        : unused.Find(heading => NameMatching.Comparer.Equals(use.ValueOf, heading));

    private IEnumerable<Flaw> In(Examples examples)
    {
        if (examples.TableHeader is null)
            return [Flaw.Mistake(examples.Location.LineNumber(), "These Examples have no table. Add a row of headings, and rows below it.")];

        var line = examples.TableHeader.Location.LineNumber();
        var headings = HeadingsOf(examples);
        if (headings.Where(heading => !IsNote(heading)).CountBy(heading => heading).FirstOrDefault(each => each.Value > 1).Key is { } twice)
            return [Flaw.Mistake(line, $"These Examples have two columns called {ValueWriter.InMessage(twice)}, and only the first would be used.")];

        var used = _uses.Select(use => use.Name).Concat(Placeholders.In(scenario.Name).Select(Placeholders.NameOf));
        List<string> unused = [.. headings.Except(used).Where(heading => !IsNote(heading))];
        if (unused.Count == headings.Count && _uses.Exists(use => use.LooksMeant) && headings.Exists(heading => !char.IsLetter(heading[0])))
            return [Flaw.Mistake(line, "These Examples have no headings, so this row would be taken for them. Add a row that names each column.")];

        List<Flaw> flaws = [.. Unknown(headings, unused, line)];
        return flaws.Exists(flaw => flaw.IsMistake) ? flaws : flaws.Concat(Idle(examples, unused, line));
    }

    /// <summary>Text such as &lt;none&gt; may be meant as it stands, unless it is near a heading, or gives an input that seems to have a column.</summary>
    private IEnumerable<Flaw> Unknown(List<string> headings, List<string> unused, int lineOfHeadings)
    {
        var known = headings.ToHashSet();
        foreach (var use in _uses.Where(use => !known.Contains(use.Name)).DistinctBy(use => use.Name).Take(MostUnknown))
        {
            var suggestion = Spelling.Suggest(use.Name, use.LooksMeant ? headings : unused);
            if (suggestion is null && !use.LooksMeant)
                continue;
            var message = $"{use.Shown} is no heading of the Examples on line {lineOfHeadings}, so it is not filled in. "
                + (suggestion ?? Spelling.SuggestOrList(use.Name, headings, "They are"));
            if (suggestion is null && use.ValueOf is not null && ColumnMeantBy(use, unused) is { } spare)
                yield return Flaw.Mistake(use.Line, $"{message} If it is meant as it stands, start the heading {ValueWriter.InMessage(spare)} with #.");
            else
                yield return new Flaw(use.Line, message, IsMistake: suggestion is not null);
        }
    }

    /// <summary>What stands in the Examples, and does nothing.</summary>
    private IEnumerable<Flaw> Idle(Examples examples, List<string> unused, int line)
    {
        if (examples.TableBody.Count == 0)
        {
            var hasOtherRows = scenario.Examples.Exists(other => other.TableBody.Count > 0);
            yield return new Flaw(line, "These Examples have no rows below their headings, so they check nothing.", IsMistake: !hasOtherRows);
        }

        if (unused is [var first, ..])
            yield return Flaw.Warning(line, $"No step uses the column {ValueWriter.InMessage(first)}, so it is not checked. For a note, start it with #.");
        if (!HeadingsOf(examples).SequenceEqual(HeadingsOf(scenario.Examples[0])))
            yield return Flaw.Warning(line, "These headings differ from those of the first Examples, which breaks the build for dotnet test.");
    }

    // Not the middle of: a < b and c > d
    [GeneratedRegex(@"^<(\s*\p{L}[\w.-]*\s*|\p{L}[\w .-]*\w)>$")]
    private static partial Regex PlainName();

    /// <summary>Some text between angle brackets, and whether it looks like a placeholder more than like two signs.</summary>
    private sealed record Use(string Name, int Line, bool LooksMeant)
    {
        /// <summary>The input or field whose whole value it is, if any.</summary>
        public string? ValueOf { get; init; }

        public string Shown => $"<{Excerpt.Cut(Name)}>";
    }
}
