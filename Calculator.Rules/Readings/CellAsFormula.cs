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
    private const string Name = @"\[[^\]]*\]|[\p{L}_]\w*";
    private const string NumberAndSign = "([0-9.]+%? ?([-+*/]|of) ?)";
    private const string SignOrEnd = @"( ?[<>=≤≥≠!*+.]| [-/] | (not )?in\b|$)";
    private const string Advice = "A name or a formula belongs in a heading, such as country = home, with yes or no below it.";

    /// <summary>Whether it is hardly a key, even if it does not work as a formula.</summary>
    public bool Compares => Text.Any("<>=≤≥≠".Contains);

    /// <summary>Null unless it names something in the file, and starts as a formula does.</summary>
    /// <param name="text">The cell.</param>
    /// <param name="find">The name that a word stands for, as the file spells it, or null.</param>
    /// <param name="operations">Those that a formula can call.</param>
    public static CellAsFormula? Of(string text, Func<string, string?> find, OperationTable operations)
    {
        if (find(RuleSyntax.Bare(text)) is { } whole)
            return new CellAsFormula(ValueWriter.Name(whole), [whole], IsName: true);
        var start = Start().Match(text);
        var called = start.Groups["called"];
        var startsWithCall = called.Success && operations.Find(called.Value) is not null;
        var startsWithName = start.Groups["name"].Success && find(RuleSyntax.Bare(start.Groups["name"].Value)) is not null;
        if (!startsWithCall && !startsWithName)
            return null;
        string[] names = [.. Words().Matches(text).Select(word => find(RuleSyntax.Bare(word.Value))).OfType<string>()];
        return names is [] ? null : new CellAsFormula(text, names, IsName: RuleSyntax.PathIn(text) is [_, ..]);
    }

    public OtherReading AsReading() => new(Advice) { Formula = this, SettledBy = IsName ? SettledBy.NamingRow : SettledBy.RivalRow };

    [GeneratedRegex($@"^(not ?)?\(*((?<called>\w+) ?\(|{NumberAndSign}?(?<name>{Name}){SignOrEnd})", RegexOptions.ExplicitCapture)]
    private static partial Regex Start();

    [GeneratedRegex(Name)]
    private static partial Regex Words();
}
