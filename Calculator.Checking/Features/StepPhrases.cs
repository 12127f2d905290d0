using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Text.RegularExpressions;

namespace Calculator.Checking;

/// <summary>The pattern of each step in <see cref="ScenarioSteps"/>, for any runner of feature files to bind.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class StepPhrases
{
    /// <summary><c>Given the rules in "pricing.rules"</c></summary>
    [StringSyntax(StringSyntaxAttribute.Regex)]
    public const string RulesIn = "^the rules in [\"'](.*)[\"']$";

    /// <summary><c>Given the rules:</c></summary>
    public const string Rules = "^the rules:$";

    /// <summary><c>the input qty is 10</c>, after any keyword.</summary>
    public const string Input = "^the input (.+?) is( .*|)$";

    /// <summary><c>the input lines is:</c>, after any keyword.</summary>
    public const string InputTable = "^the input (.+) is:$";

    /// <summary><c>Then the rule total gives 50.78</c></summary>
    public const string Gives = "^the rule ([^\"]+?|\"[^\"]+\") gives( .*|)$";

    /// <summary><c>Then the rule breakdown gives:</c></summary>
    public const string GivesTable = "^the rule ([^\"]+?|\"[^\"]+\") gives:$";

    /// <summary><c>Then the rule tax is refused with "IT"</c></summary>
    public const string IsRefused = "^the rule (.+?) is refused with [\"'](.+)[\"']$";

    /// <summary><c>Then the rules give:</c></summary>
    public const string RulesGive = "^the rules give:$";

    /// <summary><c>Then the rules give the cases in "cases.csv"</c></summary>
    public const string CasesIn = "^the rules give the cases in [\"'](.*)[\"']$";

    /// <summary><c>Then every rule and branch has been tried</c></summary>
    public const string AllTried = "^every rule and branch has been tried$";

    /// <summary><c>Then the tables have no gaps</c></summary>
    public const string NoGaps = "^the tables have no gaps$";

    /// <summary><c>Then the rules have no warnings</c></summary>
    internal const string NoWarnings = "^the rules have no warnings$";

    /// <summary><c>Then the examples in this file would notice any slip</c></summary>
    public const string NoSlips = "^the examples in this file would notice any slip$";

    internal static readonly string[] All =
        [RulesIn, Rules, Input, InputTable, Gives, GivesTable, IsRefused, RulesGive, CasesIn, AllTried, NoGaps, NoWarnings, NoSlips];

    private static readonly string[] WithoutInputs = [RulesIn, Rules, AllTried, NoGaps, NoWarnings, NoSlips];

    /// <summary>The input that a step gives. Null for any other step.</summary>
    internal static string? InputOf(string text) =>
        new[] { Input, InputTable }.Select(phrase => Regex.Match(text, phrase)).FirstOrDefault(match => match.Success)?.Groups[1].Value;

    /// <summary>Whether it starts as those with a value do, even if it goes on wrongly.</summary>
    internal static bool MayBeOurs(string text) => text.StartsWith("the input ", StringComparison.Ordinal) || text.StartsWith("the rule", StringComparison.Ordinal);

    internal static bool HasCases(string text) => Regex.IsMatch(text, RulesGive);

    /// <summary>True for a check of a value, and for any step of the team's own.</summary>
    internal static bool MayUseInputs(string text) => !Array.Exists(WithoutInputs, phrase => Regex.IsMatch(text, phrase));
}
