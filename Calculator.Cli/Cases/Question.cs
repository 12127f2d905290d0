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
            var workings = rules.Explain(names, WithGiven(inputs), cancellation);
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

    /// <summary>Some rules and those that they need, by position, in the order in which they get their values.</summary>
    public List<(int Rule, Value Value)> WorkedOutFor(string[] some, Value inputs, CancellationToken cancellation)
    {
        List<(int, Value)> workedOut = new(some.Length);
        rules.Run(rules.PositionsOf(some), WithGiven(inputs), Note, cancellation);
        return workedOut;

        void Note(FormulaEvent report)
        {
            if (report.Kind == FormulaEventKind.Start)
                workedOut.Clear();
            else if (report.Kind == FormulaEventKind.End && rules.File.Rules[report.Formula].IsResult)
                workedOut.Add((report.Formula, report.Value));
        }
    }

    /// <summary>An input on the command line takes the place of the case's own.</summary>
    public Value WithGiven(Value inputs) => given.Count == 0
        ? inputs
        : Value.From(inputs.AsRecord().Where(field => !given.ContainsKey(field.Key)).Concat(given));
}
