using Calculator.Rules.Text;

namespace Calculator.Checking.Claims;

/// <summary>One thing that an example says about one rule.</summary>
/// <param name="Rule">As the rule file spells it.</param>
/// <param name="Inputs">A record.</param>
/// <param name="Subject">The rule, with any field of it.</param>
/// <param name="Wish">What that should be, such as €5.</param>
/// <param name="Fault">What the rule did instead, or null if the claim holds.</param>
internal sealed record Claim(string Rule, Value Inputs, string Subject, string Wish, Func<Verdict, string?> Fault)
{
    private const int MostLinesOfWorking = 8;

    /// <summary>The columns of the table that it stands in. Empty if it is a step of its own.</summary>
    public IReadOnlyList<Column> Columns { get; init; } = [];

    /// <summary>The notes in its row, each with its heading.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public static Claim Gives(Column rule, Expected expected, Value inputs) =>
        new(rule.Name, inputs, rule.Heading, expected.Written, verdict => verdict.Refusal switch
        {
            null => expected.FaultIn(verdict.Value, rule.Fields) is { } actual ? $"is {actual}." : null,
            var refusal => $"was refused: {refusal.Message}",
        });

    public static Claim IsRefused(string rule, string words, Value inputs) =>
        new(rule, inputs, rule, $"refused with \"{words}\"", verdict => verdict.Refusal switch
        {
            null => $"is {ValueWriter.AsUnexpected(verdict.Value)}.",
            var refusal when Says(refusal, words) => null,
            var refusal => $"was refused with: {refusal.Message}",
        });

    /// <summary>Null if the claim holds.</summary>
    public Problem? Try(RuleSet rules, Coverage coverage)
    {
        var verdict = Verdict.Of(() => coverage.Evaluate(Rule, Inputs));
        if (Fault(verdict) is not { } fault)
            return null;
        var working = verdict.Refusal is null ? WorkingOf(rules) : null;
        return new Problem($"{Subject} should be {Wish}, but {fault}", working);
    }

    // A team's example may quote the opening that the calculator's own errors have, and those of rules once had.
    private static bool Says(CalculatorException refusal, string words)
    {
        var opening = refusal.Kind == ErrorKind.InvalidParams ? Fail.InvalidOpening : "";
        return (opening + refusal.Message).Contains(words, StringComparison.Ordinal);
    }

    private string WorkingOf(RuleSet rules)
    {
        var lines = Verdict.Of(() => rules.Explain(Rule, Inputs).ToString()).Value.ToString().Split('\n');
        var shown = lines.Take(MostLinesOfWorking);
        if (lines.Length > MostLinesOfWorking)
            shown = shown.Append($"… and {lines.Length - MostLinesOfWorking} more lines");
        return string.Join('\n', shown.Select(line => "    " + line));
    }
}
