using Calculator.Cli.Cases;

namespace Calculator.Cli.Comparing;

/// <summary>What the new and the old rules give for one case.</summary>
internal sealed class Comparison
{
    private readonly Sides _sides;
    private readonly CancellationToken _cancellation;

    public Comparison(Case next, Answer now, Sides sides, CancellationToken cancellation)
    {
        Case = next;
        Now = now;
        _sides = sides;
        _cancellation = cancellation;
        Before = sides.Before.Ask(OldInputs, cancellation);
        if (Now.Error is null && Before.Error is null)
            Rules = [.. Names.Select((name, i) => new RulePair(name, Now.Values[i], Before.Values[i]))];
        if (!IsRefusedByBoth)
            return;

        Rules = [.. Names.Select(AskEachSide)];
        var changes = Rules.FindAll(rule => rule.Differs);
        Now = Partial(Rules.Select(rule => rule.Now), changes.Select(rule => rule.Now.Refusal), Now.Error!);
        Before = Partial(Rules.Select(rule => rule.Before), changes.Select(rule => rule.Before.Refusal), Before.Error!);
    }

    public Case Case { get; }
    public string[] Names => _sides.Now.Names;

    /// <summary>If both sides refuse the case, it has its error and also the values of the rules that are not refused.</summary>
    public Answer Now { get; }

    /// <inheritdoc cref="Now"/>
    public Answer Before { get; }

    /// <summary>Empty if just one side refused, which is difference enough.</summary>
    public List<RulePair> Rules { get; } = [];

    public bool IsRefusedByBoth => Now.Error is not null && Before.Error is not null;

    public bool Differs => (Now.Error is null) != (Before.Error is null) || Rules.Exists(rule => rule.Differs);

    private Value OldInputs => Case.Row?.OtherInputs ?? Case.Inputs;

    /// <summary>Of the rules that differ, the one that was worked out first, even if it was not asked for.</summary>
    public RulePair? Earliest()
    {
        try
        {
            var now = _sides.Now.WorkedOutFor(Answered(Names), Case.Inputs, _cancellation);
            var before = _sides.Before.WorkedOutFor(Answered(_sides.Before.Names), OldInputs, _cancellation);
            return _sides.Paired(now, before).Where(rule => rule.Differs).Select(AsAsked).FirstOrDefault(rule => rule.Differs);
        }
        catch (CalculatorException error) when (error.Kind == ErrorKind.Limit || IsRefusedByBoth)
        {
            return Rules.Find(rule => rule.Differs);
        }
    }

    // A refusal that is news matters more than one that both sides share.
    private static Answer Partial(IEnumerable<Verdict> rules, IEnumerable<CalculatorException?> changed, CalculatorException first) =>
        new(Value.From(rules.Select(rule => rule.Value)), changed.OfType<CalculatorException>().FirstOrDefault(first));

    // An approximation is settled only where it is asked for.
    private RulePair AsAsked(RulePair rule) => Rules.Find(asked => asked.Name == rule.Name) ?? rule;

    private string[] Answered(string[] names) => IsRefusedByBoth ? [.. names.Where((_, i) => Rules[i].IsAnswered)] : names;

    private RulePair AskEachSide(string name, int rule) =>
        new(name, _sides.Now.AskOnly(rule, Case.Inputs, _cancellation), _sides.Before.AskOnly(rule, OldInputs, _cancellation));
}
