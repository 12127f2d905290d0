using Calculator.Rules.Model;
using Calculator.Rules.Slips;

namespace Calculator.Rules.SlipSearch;

/// <summary>The rules with one slip made in them. It belongs to one thread at a time.</summary>
internal sealed class SlippedRules
{
    private const int UnitsToReadRule = 20;
    private const int UnitsToReadCell = 15;
    private const int UnitsToAsk = 5;
    private const int SlipsPerSetting = 4;

    // An evaluation that runs into the work limit takes as long as this many others.
    private const int TriesForRunaway = 50;
    private const int UnitsForRunaway = 10_000;

    private readonly Workbench _bench;
    private readonly List<Rule> _rules;
    private readonly LoneRule? _lone;
    private readonly RuleVariant _first;
    private RuleVariant? _whole;

    // The rules that one example checks are asked one after another.
    private (Value Inputs, Value? Own)? _latest;

    private SlippedRules(Slip slip, Workbench bench, List<Rule> rules, LoneRule? lone, RuleVariant first)
    {
        Slip = slip;
        Affected = bench.AffectedBy(slip);
        _bench = bench;
        _rules = rules;
        _lone = lone;
        _first = first;
        _whole = lone is null ? first : null;
    }

    public Slip Slip { get; }

    public AffectedRules Affected { get; }

    /// <summary>The work of asking so far. A unit is about one rule worked out once.</summary>
    public long Units { get; private set; }

    /// <summary>How often it has been asked.</summary>
    public long Tries { get; private set; }

    /// <summary>The rules that the slip is in, with their trees.</summary>
    public IEnumerable<Rule> Changed => Slip.Positions.Select(position => _first.File.Rules.Find(rule => rule.Name == _rules[position].Name)!);

    /// <summary>Null if the rules would not load with the slip.</summary>
    public static SlippedRules? Of(Slip slip, Workbench bench)
    {
        if (slip.Apply() is not { } rules)
            return null;
        var lone = bench.LoneRuleFor(slip);
        var first = lone is null ? Whole(rules, bench.AffectedBy(slip), bench) : lone.With(rules[slip.Positions[0]]);
        return first is null ? null : new SlippedRules(slip, bench, rules, lone, first);
    }

    public static long UnitsToRead(Slip slip, Workbench bench)
    {
        var rules = bench.LoneRuleFor(slip)?.Size ?? bench.AffectedBy(slip).Positions.Length;
        return ((long)UnitsToReadRule * rules) + ((long)UnitsToReadCell * slip.Cells) + bench.File.Rules[slip.Positions[0]].Formula.Text!.Length;
    }

    /// <summary>Null if the slip surely changes nothing in this case.</summary>
    public Verdict? Ask(string rule, Value inputs)
    {
        Tries++;
        Units += UnitsToAsk;
        if (_lone?.SettingFor(inputs) is not { } setting || OwnValue(inputs, setting) is not { } own)
            return Counted(WholeFile().Ask(rule, inputs));
        if (own.Kind == setting.Own.Kind && own == setting.Own)
            return null;
        var withOwn = inputs.AsRecord().Append(KeyValuePair.Create(_lone.Name, own));
        return Counted(_bench.Open.Ask(rule, Value.From(withOwn)));
    }

    private static RuleVariant? Whole(List<Rule> rules, AffectedRules affected, Workbench bench) =>
        bench.Unchanged.With([.. affected.Positions.Select(position => rules[position])]);

    private RuleVariant WholeFile()
    {
        Units += _whole is null ? UnitsToReadRule * Affected.Positions.Length : 0;
        return _whole ??= Whole(_rules, Affected, _bench)!;
    }

    /// <summary>Null if it is refused or approximate, and so cannot be handed on.</summary>
    private Value? OwnValue(Value inputs, LoneRule.Setting setting)
    {
        if (_latest is { } latest && latest.Inputs == inputs)
            return latest.Own;
        var verdict = _first.Ask(_lone!.Name, setting.Used);

        // The setting is worked out once for several slips, but which of them pays for it depends on the threads.
        Units += _lone.Size + (Affected.Positions.Length / SlipsPerSetting);
        _latest = (inputs, verdict is { Refusal: null, Value.IsExact: true } ? verdict.Value : default(Value?));
        return _latest.Value.Own;
    }

    private Verdict Counted(Verdict verdict)
    {
        Tries += verdict.IsOverLimit ? TriesForRunaway : 0;
        Units += Affected.Positions.Length + (verdict.IsOverLimit ? UnitsForRunaway : 0);
        return verdict;
    }
}
