using System.Text.RegularExpressions;
using Calculator.Checking.Features;
using Calculator.Rules.Text;

namespace Calculator.Checking.Proofreading;

/// <summary>Finds curly quotes around a value, and words after it. They become part of a text, which takes another way through the rules.</summary>
internal static partial class StrayMarks
{
    /// <summary>The first in a step or its table.</summary>
    public static Flaw? In(WrittenStep step)
    {
        if (!StepPhrases.MayBeOurs(step.Text))
            return null;
        var cells = step.Table?.Rows.SelectMany(row => row.Where((_, column) => !step.Table.Headings[column].StartsWith('#'))) ?? [];
        var value = LastValue().Match(step.Text).Groups["value"].Value;
        if (cells.Prepend(value).FirstOrDefault(InCurlyQuotes().IsMatch) is { } quoted)
            return Flaw.Warning(step.Line, $"The quotes of {Excerpt.Cut(quoted)} are curly, so they are taken for part of the text. Write straight ones: \"");
        return RunsOn().IsMatch(value)
            ? Flaw.Warning(step.Line, $"All of {Excerpt.Cut(value)} is taken for one text. End the line after the value, or put it all in quotes.")
            : null;
    }

    [GeneratedRegex(" (is refused with|is|in|gives) +(?<value>.*)$")]
    private static partial Regex LastValue();

    [GeneratedRegex("""^([“”„‘’‚].*["'“”‘’]|["'].*[“”‘’])$""")]
    private static partial Regex InCurlyQuotes();

    // "B". or B # senior or B and night is yes
    [GeneratedRegex("""^("[^"]*"[.,;]$|[^"'{\[][^"]*? (# |and \S+ is ))""")]
    private static partial Regex RunsOn();
}
