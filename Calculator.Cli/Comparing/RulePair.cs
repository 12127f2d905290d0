namespace Calculator.Cli.Comparing;

/// <summary>What one rule gives for a case on each side.</summary>
internal sealed record RulePair(string Name, Verdict Now, Verdict Before)
{
    public RulePair(string name, Value now, Value before)
        : this(name, new Verdict(now, Refusal: null), new Verdict(before, Refusal: null))
    {
    }

    public bool IsAnswered => Now.Refusal is null && Before.Refusal is null;

    // Only the words of "refuse" are the rules' own. Any other message changes with the rule's line.
    public bool Differs { get; } = (Now.Refusal, Before.Refusal) switch
    {
        (null, null) => Now.Value.IsExact && Before.Value.IsExact ? Now.Value != Before.Value : $"{Now.Value}" != $"{Before.Value}",
        ({ Kind: ErrorKind.Refused } now, { Kind: ErrorKind.Refused } before) => now.Message != before.Message,
        var (now, before) => now is null || before is null,
    };
}
