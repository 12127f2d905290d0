using System.Text.RegularExpressions;

namespace Calculator.Checking.Features;

/// <summary>Finds the <c>&lt;qty&gt;</c> of an outline as Reqnroll does, with any blanks inside its brackets.</summary>
internal static partial class Placeholders
{
    public static IEnumerable<Match> In(string text) => Pattern().Matches(text);

    public static string NameOf(Match placeholder) => placeholder.Value[1..^1].Trim();

    /// <summary>In one pass, so that a value which looks like a placeholder stays as it is.</summary>
    /// <param name="text">A step, a cell or a block.</param>
    /// <param name="valueOf">Gives null for a name that is no heading.</param>
    public static string Fill(string text, Func<string, string?> valueOf) =>
        Pattern().Replace(text, placeholder => valueOf(NameOf(placeholder)) ?? placeholder.Value);

    [GeneratedRegex("<[^<>]+>")]
    private static partial Regex Pattern();
}
