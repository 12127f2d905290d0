namespace Calculator.Rules;

/// <summary>
/// The part of a rule file that matters to a slip: the checked rules that depend on the slip's own, and all that those
/// use. Reading only that is what makes thousands of slips affordable.
/// </summary>
internal sealed class Part(RuleFile file, int[] positions, List<string> targets, CalculatorOptions options)
{
    public RuleFile File => file;
    public int[] Positions => positions;

    /// <summary>The checked rules. Those that use least come first, since there least can hide a slip.</summary>
    public List<string> Targets => targets;

    public Variant Plain => field ??= Read(file.Rules)!;
    public Gauges Gauges => field ??= new Gauges(this);

    /// <summary>Null if they have a mistake.</summary>
    public Variant? Read(List<Rule> all)
    {
        List<Rule> rules = [.. positions.Select(position => all[position])];
        var formulas = file.Language.Bind(rules, options);
        return formulas.Mistakes.Any() ? null : new Variant(file with { Rules = rules, Formulas = formulas });
    }
}

/// <summary>A part as it stands, or with a change.</summary>
internal sealed class Variant(RuleFile file)
{
    private readonly Dictionary<string, int> _positions =
        file.Rules.Index().ToDictionary(rule => rule.Item.Name, rule => rule.Index);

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
