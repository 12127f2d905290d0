using System.Text.RegularExpressions;

namespace Calculator.Rules;

/// <summary>
/// Finds the inputs and the rules in a file. What is inside their formulas is for the calculator to read.
/// </summary>
internal sealed class RuleReader
{
    private const string NotARule =
        "This is not a rule. Write a name, \"=\" and a formula, as in total = net + tax or fee(amount) = amount * 2%. "
        + "To go on with the rule above, indent the line.";

    private const string NotAnInput =
        "An input is a name, perhaps with a default, as in: input country, [Unit Price], coupon = null";

    public RuleReader(RuleText text)
    {
        Text = text;
        foreach (var entry in new Entries(text, Mistakes).All())
        {
            Read(entry);
            if (Rules.Count + Mistakes.Count > RuleSet.MaxRules)
                break;
        }
    }

    public RuleText Text { get; }
    public List<Rule> Rules { get; } = [];
    public List<CalculatorException> Mistakes { get; } = [];

    private void Read(Entry entry)
    {
        if (Match(RuleSyntax.Head(), entry) is { } head)
            ReadRule(head, entry);
        else if (Match(RuleSyntax.InputWord(), entry) is { } word)
            ReadInputs(entry with { Start = entry.Start + word.Length });
        else
            Mistakes.Add(Text.Mistake(ErrorKind.Syntax, NotARule, entry.Start, entry.Length));
    }

    private Match? Match(Regex pattern, Entry entry)
    {
        var match = pattern.Match(Text.Code, entry.Start, entry.Length);
        return match.Success ? match : null;
    }

    private void ReadRule(Match head, Entry entry)
    {
        var name = RuleSyntax.Bare(head.Groups["name"].Value);
        var written = head.Groups["parameter"].Captures.Select(parameter => RuleSyntax.Bare(parameter.Value));
        string[]? parameters = head.Groups["brackets"].Success ? [.. written] : null;
        var formulaStart = entry.Start + head.Length;
        var formula = new NamedFormula(name, Text.Code[formulaStart..entry.End], parameters);
        Rules.Add(new Rule(formula, entry.Start, formulaStart));
    }

    private void ReadInputs(Entry list)
    {
        var start = list.Start;
        foreach (var separator in Text.SeparatorsIn(list))
        {
            // A comma before a digit belongs to the number in a default.
            if (separator + 1 < list.End && char.IsDigit(Text.Code[separator + 1]))
                continue;
            ReadInput(list with { Start = start, End = separator });
            start = separator + 1;
        }

        ReadInput(list with { Start = start });
    }

    private void ReadInput(Entry entry)
    {
        if (Match(RuleSyntax.Input(), entry) is not { } input)
        {
            RefuseInput(entry);
            return;
        }

        var name = input.Groups["name"];
        var fallback = input.Groups["default"];
        var defaultText = fallback.Success ? fallback.Value : null;
        var formula = new NamedFormula(RuleSyntax.Bare(name.Value), defaultText, IsInput: true);
        Rules.Add(new Rule(formula, name.Index, fallback.Index));
    }

    // One line can hold millions of commas.
    private void RefuseInput(Entry entry)
    {
        if (Mistakes.Count > RuleSet.MaxRules)
            return;
        var start = entry.End - Text.Code.AsSpan(entry.Start, entry.Length).TrimStart().Length;
        Mistakes.Add(Text.Mistake(ErrorKind.Syntax, NotAnInput, start, length: 1));
    }
}
