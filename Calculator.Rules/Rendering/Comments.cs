using Calculator.Rules.Model;
using Calculator.Rules.Syntax;

namespace Calculator.Rules.Rendering;

/// <summary>The comments of a rule file, as prose.</summary>
internal static class Comments
{
    private const int MostLines = 30;

    /// <summary>
    /// The lines just above a rule, and what ends its first line if that is about the rule. Those that open the file are the file's.
    /// </summary>
    public static string Of(Rule rule)
    {
        var line = rule.Place.Line;
        var above = Enumerable.Range(1, Math.Min(MostLines, line - 1))
            .Select(distance => WholeLine(rule.Text, line - distance))
            .TakeWhile(comment => comment is not null)
            .Reverse()
            .ToList();
        var opensFile = above.Count == line - 1;
        return string.Join(' ', (opensFile ? [] : above).Append(EndsFirstLineWithOwn(rule) ? AtEndOf(rule.Text, line) : "")).Trim();
    }

    /// <summary>False if its formula starts on that line and goes on below, where a comment is about that part of it.</summary>
    public static bool EndsFirstLineWithOwn(Rule rule)
    {
        if (rule.Table is not null || rule.Tree is not { Outer: var formula } || rule.Formula.IsInput)
            return true;
        var line = rule.Place.Line;
        return rule.Text.LineOf(rule.FormulaStart + formula.Start) > line || rule.Text.LineOf(rule.FormulaStart + formula.End - 1) == line;
    }

    /// <summary>
    /// Those further above it, which stand alone between blank lines, as the heading of a section does.
    /// </summary>
    public static string LooseAbove(Rule rule)
    {
        var text = rule.Text;
        var lines = Enumerable.Range(1, Math.Min(MostLines, rule.Place.Line - 1))
            .Select(distance => rule.Place.Line - distance)
            .TakeWhile(line => WholeLine(text, line) is not null || text.TypedLine(line).IsWhiteSpace())
            .SkipWhile(line => WholeLine(text, line) is not null)
            .Reverse()
            .ToList();
        var loose = lines is [1, ..] && text.IsMain
            ? lines.SkipWhile(line => WholeLine(text, line) is not null)
            : lines;
        return string.Join(' ', loose.Select(line => WholeLine(text, line)).OfType<string>());
    }

    public static string AtTopOf(RuleText text) =>
        string.Join(' ', Enumerable.Range(1, Math.Min(MostLines, text.LineCount))
        .Select(line => WholeLine(text, line))
        .TakeWhile(comment => comment is not null));

    /// <summary>Null unless the line has only a comment.</summary>
    public static string? WholeLine(RuleText text, int line) =>
        text.TypedLine(line).Trim() is ['#', .. var comment] ? comment.TrimStart('#').Trim().ToString() : null;

    /// <summary>The line without its comment.</summary>
    public static string CodeOf(RuleText text, int line) => text[line - 1].TrimEnd().ToString();

    private static string AtEndOf(RuleText text, int line) =>
        text.TypedLine(line)[text[line - 1].TrimEnd().Length..].Trim().TrimStart('#').Trim().ToString();
}
