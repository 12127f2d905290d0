namespace Calculator.Cli.Cases;

/// <summary>A rule set, the rules that are asked for, and the inputs that the command line gives every case.</summary>
internal sealed class Question(RuleSet rules, string[] names, Dictionary<string, Value> given, bool explains)
{
    public RuleSet Rules => rules;
    public string[] Names => names;
    public IReadOnlyDictionary<string, Value> Given => given;

    public Answer Ask(Value inputs, CancellationToken cancellation)
    {
        try
        {
            if (!explains)
                return new Answer(rules.EvaluateAsList(names, WithGiven(inputs), cancellation), Error: null);
            var workings = Explain(names, inputs, cancellation);
            var values = Value.From(workings.Select(rule => rule.Value));
            return new Answer(values, Error: null, workings);
        }
        catch (CalculatorException error)
        {
            return new Answer(Value.Nothing, error);
        }
    }

    /// <summary>One of the rules by itself, for a case in which some rule is refused.</summary>
    public Verdict AskOnly(int rule, Value inputs, CancellationToken cancellation) =>
        Verdict.Of(() => rules.Evaluate(names[rule], WithGiven(inputs), cancellation));

    public IReadOnlyList<Working> Explain(IEnumerable<string> some, Value inputs, CancellationToken cancellation) =>
        rules.Explain(some, WithGiven(inputs), cancellation);

    /// <summary>An input on the command line takes the place of the case's own.</summary>
    public Value WithGiven(Value inputs) => given.Count == 0
        ? inputs
        : Value.From(inputs.AsRecord().Where(field => !given.ContainsKey(field.Key)).Concat(given));
}
