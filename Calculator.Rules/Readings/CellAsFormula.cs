using System.Text.RegularExpressions;
using Calculator.Rules.Syntax;
using Calculator.Rules.Text;

namespace Calculator.Rules.Readings;

/// <summary>A cell's text as a formula, such as <c>home</c> or <c>startswith(code, "AB")</c>.</summary>
/// <param name="Text">The formula.</param>
/// <param name="Names">The inputs, rules and parameters in it.</param>
/// <param name="IsName">Whether it is only a name, which stands for its value even if that is true or false.</param>
internal sealed partial record CellAsFormula(string Text, string[] Names, bool IsName)
{
    /// <summary>Whether it is hardly a key, even if it does not work as a formula.</summary>
    public bool Compares => Text.Any("<>=≤≥≠".Contains);

    /// <summary>Null if it names nothing in the file, or is only words.</summary>
    /// <param name="text">The cell.</param>
    /// <param name="find">The name that a word stands for, as the file spells it, or null.</param>
    public static CellAsFormula? Of(string text, Func<string, string?> find)
    {
        if (find(RuleSyntax.Bare(text)) is { } whole)
            return new CellAsFormula(ValueWriter.Name(whole), [whole], IsName: true);
        if (!Signs().IsMatch(text))
            return null;
        string[] names = [.. Words().Matches(text).Select(word => find(RuleSyntax.Bare(word.Value))).OfType<string>()];
        return names is [] ? null : new CellAsFormula(text, names, IsName: RuleSyntax.PathIn(text) is [_, ..]);
    }

    [GeneratedRegex(@"[(<>=≤≥≠*+.]| [-/] | in ")]
    private static partial Regex Signs();

    [GeneratedRegex(@"\[[^\]]*\]|[\p{L}_]\w*")]
    private static partial Regex Words();
}
