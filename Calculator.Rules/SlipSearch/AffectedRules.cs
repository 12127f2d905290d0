using Calculator.Rules.Model;

namespace Calculator.Rules.SlipSearch;

/// <summary>
/// The rules that matter to a slip: the checked ones that depend on the slip's own, and all that those use. Binding only
/// these is what makes thousands of slips affordable.
/// </summary>
internal sealed class AffectedRules(RuleFile file, int[] positions, List<string> targets, CalculatorOptions options)
{
    public RuleFile File => file;

    public int[] Positions => positions;

    /// <summary>The checked rules. Those that use least come first, since there least can hide a slip.</summary>
    public List<string> Targets => targets;

    public RuleVariant Unchanged => field ??= Bind(file.Rules)!;

    /// <summary>Takes its own from a changed list of all the file's rules. Null if they have a mistake.</summary>
    public RuleVariant? Bind(List<Rule> all)
    {
        List<Rule> rules = [.. positions.Select(position => all[position])];
        var formulas = file.Language.Bind(rules, options);
        return formulas.Mistakes.Any() ? null : new RuleVariant(file with { Rules = rules, Formulas = formulas });
    }
}
