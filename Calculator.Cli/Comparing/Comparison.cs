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
            Rules = [.. _new.Names.Select((name, i) => new Pair(name, Now.Values[i], Before.Values[i]))];
    }

    public Case Case { get; }
    public Answer Now { get; }
    public Answer Before { get; }

    /// <summary>Empty if either side refused.</summary>
    public List<Pair> Rules { get; } = [];

    public bool Differs => (Now.Error is null) != (Before.Error is null) || Rules.Exists(rule => rule.Differs);

    private Value OldInputs => Case.Row?.OtherInputs ?? Case.Inputs;

    /// <summary>Of the rules that differ, the one that was worked out first, even if it was not asked for.</summary>
    public Pair? Earliest()
    {
        try
        {
            var old = InOrder(_old.Explain(OldInputs, _cancellation))
                .ToLookup(rule => rule.Name, NameMatching.Comparer);
            return InOrder(_new.Explain(Case.Inputs, _cancellation))
                .SelectMany(rule => old[rule.Name], (rule, was) => new Pair(rule.Name, rule.Value, was.Value))
                .FirstOrDefault(rule => rule.Differs);
        }
        catch (CalculatorException error) when (error.Kind == ErrorKind.Limit)
        {
            return Rules.Find(rule => rule.Differs);
        }
    }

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

    /// <summary>One rule's value on each side.</summary>
    internal sealed record Pair(string Name, Value Now, Value Before)
    {
        public bool Differs { get; } = Now.IsExact && Before.IsExact ? Now != Before : $"{Now}" != $"{Before}";
    }
}
