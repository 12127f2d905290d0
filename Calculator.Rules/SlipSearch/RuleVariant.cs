using Calculator.Rules.Model;

namespace Calculator.Rules.SlipSearch;

/// <summary>Some rules, as they stand or with a change.</summary>
internal sealed class RuleVariant(RuleFile file)
{
    private readonly Dictionary<string, int> _positions = file.Positions();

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
