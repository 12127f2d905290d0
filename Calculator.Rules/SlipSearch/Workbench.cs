using System.Collections.Concurrent;
using Calculator.Rules.Model;
using Calculator.Rules.Slips;

namespace Calculator.Rules.SlipSearch;

/// <summary>What all the slips of one file share: its examples, and the copies of its rules that they are held against.</summary>
internal sealed class Workbench
{
    private const long LeastWork = 300_000;

    // With fewer, binding them all is as quick.
    private const int FewestRulesToCut = 20;
    private const int MostLoneRules = 128;

    private readonly Func<string, int> _positionOf;
    private readonly Dictionary<string, HashSet<int>> _reaches;
    private readonly ConcurrentDictionary<int, AffectedRules> _affectedByRule = [];
    private readonly ConcurrentDictionary<string, AffectedRules> _affectedByTargets = [];
    private readonly ConcurrentDictionary<int, LoneRule> _loneRules = [];
    private readonly Lazy<RuleVariant> _open;

    /// <param name="file">The rules.</param>
    /// <param name="examples">Those that pass.</param>
    /// <param name="positionOf">Finds a rule by the name that an example has for it.</param>
    public Workbench(RuleFile file, IEnumerable<Example> examples, Func<string, int> positionOf)
    {
        File = file;
        _positionOf = positionOf;
        Examples = [.. examples.Select(example => TrialCase.Of(example, example.Inputs, file)).OfType<TrialCase>()];
        var reaches = Examples.Select(example => example.Origin.Rule).Distinct().Select(rule => (Rule: rule, Reach: file.Reach([positionOf(rule)])));
        _reaches = reaches.OrderBy(each => each.Reach.Count).ToDictionary();
        Unchanged = WithLowWorkLimit();
        _open = new(AsInputs);
    }

    public RuleFile File { get; }

    public List<TrialCase> Examples { get; }

    public RuleVariant Unchanged { get; }

    /// <summary>The same, but a case may give a value for any rule.</summary>
    public RuleVariant Open => _open.Value;

    public AffectedRules AffectedBy(Slip slip) => _affectedByRule.GetOrAdd(slip.Positions[0], _ =>
    {
        List<string> targets = [.. _reaches.Where(reach => reach.Value.Overlaps(slip.Positions)).Select(reach => reach.Key)];
        return _affectedByTargets.GetOrAdd(string.Join('\n', targets), _ => new AffectedRules(AllUsedBy(targets), targets));
    });

    /// <summary>Null if the slip's rule cannot be cut out, or that would save nothing.</summary>
    public LoneRule? LoneRuleFor(Slip slip)
    {
        if (slip.Positions is not [var only] || !File.Rules[only].IsResult || AffectedBy(slip).Positions.Length < FewestRulesToCut)
            return null;
        if (_loneRules.Count > MostLoneRules)
            _loneRules.Clear();
        return _loneRules.GetOrAdd(only, position => new LoneRule(Unchanged, position));
    }

    private int[] AllUsedBy(List<string> targets) => [.. File.Reach(targets.Select(_positionOf)).Order()];

    private RuleVariant AsInputs()
    {
        var rules = File.Rules.ConvertAll(rule => rule.IsResult ? rule with { Formula = rule.Formula with { IsInput = true } } : rule);
        return Unchanged.Running(rules);
    }

    /// <summary>Ten times what the examples need, so that a slip that runs away is soon stopped.</summary>
    private RuleVariant WithLowWorkLimit()
    {
        for (var work = LeastWork; work < File.Options.MaxWork / 10; work *= 4)
        {
            var limited = Limited(work);
            if (Examples.TrueForAll(example => !limited.Ask(example.Origin.Rule, example.Checked).IsOverLimit))
                return Limited(10 * work);
        }

        return new RuleVariant(File, File.Options);

        RuleVariant Limited(long work) => new RuleVariant(File, File.Options with { MaxWork = work }).Running(File.Rules);
    }
}
