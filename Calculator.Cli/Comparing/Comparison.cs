using Calculator.Cli.Cases;

namespace Calculator.Cli.Comparing;

/// <summary>What the new and the old rules give for one case.</summary>
internal sealed class Comparison
{
    private readonly Question _new;
    private readonly Question _old;
    private readonly CancellationToken _cancellation;

    public Comparison(Case next, (Question Question, Answer Answer) now, Question old, CancellationToken cancellation)
    {
        Case = next;
        (_new, Now) = now;
        _old = old;
        _cancellation = cancellation;
        Before = old.Ask(OldInputs, cancellation);
        if (Now.Error is null && Before.Error is null)
            Rules = [.. _new.Names.Select((name, i) => new RulePair(name, Now.Values[i], Before.Values[i]))];
        if (!IsRefusedByBoth)
            return;

        Rules = [.. _new.Names.Select(AskEachSide)];
        var changes = Rules.FindAll(rule => rule.Differs);
        Now = Partial(Rules.Select(rule => rule.Now), changes.Select(rule => rule.Now.Refusal), Now.Error!);
        Before = Partial(Rules.Select(rule => rule.Before), changes.Select(rule => rule.Before.Refusal), Before.Error!);
    }

    public Case Case { get; }
    public string[] Names => _new.Names;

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
        var answered = Enumerable.Range(0, Rules.Count).Where(i => Rules[i].IsAnswered).ToList();
        try
        {
            var old = InOrder(_old.Explain(answered.Select(i => _old.Names[i]), OldInputs, _cancellation))
                .ToLookup(rule => rule.Name, NameMatching.Comparer);
            return InOrder(_new.Explain(answered.Select(i => _new.Names[i]), Case.Inputs, _cancellation))
                .SelectMany(rule => old[rule.Name], (rule, was) => new RulePair(rule.Name, rule.Value, was.Value))
                .FirstOrDefault(rule => rule.Differs);
        }
        catch (CalculatorException error) when (error.Kind == ErrorKind.Limit || IsRefusedByBoth)
        {
            return Rules.Find(rule => rule.Differs);
        }
    }

    // A refusal that is news matters more than one that both sides share.
    private static Answer Partial(IEnumerable<Verdict> rules, IEnumerable<CalculatorException?> changed, CalculatorException first) =>
        new(Value.From(rules.Select(rule => rule.Value)), changed.OfType<CalculatorException>().FirstOrDefault(first));

    /// <summary>Each rule after those that it uses.</summary>
    private static IEnumerable<Working> InOrder(IEnumerable<Working> asked)
    {
        HashSet<Working> seen = [];
        var left = new Stack<(Working Rule, bool IsReady)>(asked.Reverse().Select(rule => (rule, false)));
        while (left.TryPop(out var visit))
        {
            if (visit.IsReady)
                yield return visit.Rule;
            if (!seen.Add(visit.Rule))
                continue;
            left.Push((visit.Rule, IsReady: true));
            foreach (var used in visit.Rule.Uses.Reverse())
                left.Push((used, IsReady: false));
        }
    }

    private RulePair AskEachSide(string name, int rule) =>
        new(name, _new.AskOnly(rule, Case.Inputs, _cancellation), _old.AskOnly(rule, OldInputs, _cancellation));
}
