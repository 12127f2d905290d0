using Calculator.Rules.Model;

namespace Calculator.Rules.SlipSearch;

/// <summary>Some rules, as they stand or with a change.</summary>
internal sealed class RuleVariant(RuleFile file, CalculatorOptions options)
{
    private readonly Dictionary<string, int> _positions = file.Positions();

    public RuleFile File => file;

    /// <summary>Other rules, under the same limits. Null if they have a mistake.</summary>
    public RuleVariant? With(List<Rule> rules)
    {
        var formulas = file.Language.Bind(rules, options);
        List<Rule> withTrees = [.. rules.Zip(formulas.Formulas, (rule, read) => ReferenceEquals(rule.Formula, read) ? rule : rule with { Formula = read })];
        return formulas.Mistakes.Any() ? null : new RuleVariant(file with { Rules = withTrees, Formulas = formulas }, options);
    }

    /// <summary>The same rules, each at its position, but run as these are.</summary>
    public RuleVariant Running(List<Rule> rules) => new(file with { Formulas = file.Language.Bind(rules, options) }, options);

    /// <summary>For inputs that have passed their requirements.</summary>
    public Verdict Ask(string rule, Value inputs)
    {
        try
        {
            return new Verdict(file.Formulas.Evaluate(_positions[rule], inputs), Refusal: null);
        }
        catch (CalculatorException error)
        {
            return new Verdict(Value.Nothing, file.Failure(error, _positions[rule]));
        }
    }
}
