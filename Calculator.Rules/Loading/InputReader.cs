using Calculator.Rules.Model;
using Calculator.Rules.Syntax;
using Calculator.Rules.Text;

namespace Calculator.Rules.Loading;

/// <summary>Reads the list that follows the word <c>input</c>.</summary>
internal sealed class InputReader(RuleText text, FileContents found)
{
    private const string NotAnInput =
        "An input is a name, perhaps with a default, as in: input country, [Unit Price], coupon = null";

    public void Read(Place list)
    {
        var start = list.Start;
        foreach (var separator in text.SeparatorsIn(list))
        {
            // A comma before a digit belongs to the number in a default.
            if (separator + 1 < list.End && char.IsDigit(text.Code[separator + 1]))
                continue;
            ReadInput(list with { Start = start, End = separator });
            start = separator + 1;
        }

        ReadInput(list with { Start = start });
    }

    private void ReadInput(Place entry)
    {
        if (text.Match(RuleSyntax.Input(), entry) is not { } input)
        {
            RefuseInput(entry);
            return;
        }

        var written = input.Groups["name"];
        var name = RuleSyntax.Bare(written.Value);
        var fallback = input.Groups["default"];
        var formula = new NamedFormula(name, fallback.Success ? fallback.Value : null, IsInput: true);
        Add(new Rule(formula, text, text.PlaceAt(written.Index, name.Length), fallback.Index));
    }

    // Two files may each say that they need an input, as long as they agree about it.
    private void Add(Rule input)
    {
        if (found.Inputs.TryAdd(input.Name, input) || found.Inputs[input.Name].Text == text)
        {
            found.Rules.Add(input);
            return;
        }

        var earlier = found.Inputs[input.Name];
        if (earlier.Formula.Text?.Trim() == input.Formula.Text?.Trim())
            return;
        var message = $"The input {ValueWriter.InMessage(input.Name)} is also on {earlier.Place.InFull}, with another default.";
        found.Mistakes.Add(input.Place.Mistake(ErrorKind.InvalidDefinition, $"{message} Make them agree.", input.Name));
    }

    // One line can hold millions of commas.
    private void RefuseInput(Place entry)
    {
        if (found.Mistakes.Count > RuleFile.MostRules)
            return;
        var start = entry.End - text.Code.AsSpan(entry.Start, entry.Length).TrimStart().Length;
        var typed = text.Code.AsSpan(entry.Range);
        var hasDemand = typed.Contains(" is ", StringComparison.Ordinal);
        var advice = hasDemand ? "What it must be goes on a line of its own." : RuleSyntax.AdviceOnBlanks(typed);
        found.Mistakes.Add(text.Mistake(ErrorKind.Syntax, advice is null ? NotAnInput : $"{advice} {NotAnInput}", start, length: 1));
    }
}
