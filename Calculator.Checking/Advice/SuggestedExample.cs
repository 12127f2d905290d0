using System.Text.RegularExpressions;
using Calculator.Checking.Claims;
using Calculator.Checking.Features;
using Calculator.Checking.Sources;

namespace Calculator.Checking.Advice;

/// <summary>An example to add, with the one that it was made from.</summary>
internal sealed class SuggestedExample(Suggestion suggestion, Trial origin, RuleSource source)
{
    public RuleSource Source => source;

    public Trial Origin => origin;

    public IReadOnlyList<UnnoticedSlip> Slips => suggestion.Slips;

    public Value Inputs => suggestion.Inputs;

    /// <summary>Each rule that shows one of the slips by being refused.</summary>
    public IEnumerable<UnnoticedSlip> Refusals => Slips.Where(slip => slip.Gives.Refusal is not null).DistinctBy(slip => slip.Rule);

    /// <summary>The rules that show the others by their values.</summary>
    public IEnumerable<string> TellingRules => Slips.Where(slip => slip.Gives.Refusal is null).Select(slip => slip.Rule).Distinct();

    /// <summary>A comment that says what it is for.</summary>
    public string Reason
    {
        get
        {
            var first = source.Placed(Slips[0].Finding);
            var more = Slips.Count switch { 1 => "", 2 => " Nor 1 more slip.", var all => $" Nor {all - 1} more slips." };
            return $"# {first.File}:{first.Line}: {first.Message}{more}";
        }
    }

    /// <summary>The inputs that its origin gives, as the rules get them.</summary>
    public Value OriginalInputs => source.Rules!.CheckInputs(origin.Claim.Inputs);

    /// <summary>The inputs that it must leave out, and that the background of its origin gives. Empty if there are none.</summary>
    public string InTheWay
    {
        get
        {
            var background = origin.Scenario!.Background;
            var named = background.Select(step => Regex.Match(step.Text.TrimEnd(':'), StepPhrases.Input).Groups[1].Value).Where(name => name.Length > 0);
            var given = named.Select(name => Column.Of(Column.Bare(name), index: 0, source.Rules!)?.Name).OfType<string>();
            return string.Join(" and ", given.Except(GherkinWriter.KeysOf(Inputs)));
        }
    }

    /// <summary>Null if it is not there.</summary>
    public static Value? ValueAt(Value whole, IEnumerable<string> path) =>
        Try.Get(() => path.Aggregate(whole, (owner, name) => owner[name]), out var value, out _) ? value : default(Value?);

    /// <summary>What it gives, or gets, for an input or a rule or a field of one. Null if there is nothing.</summary>
    public Value? ValueFor(Column column)
    {
        if (column.IsInput)
            return ValueAt(Inputs, column.Path);
        return Try.Get(() => source.Rules!.Evaluate(column.Name, Inputs), out var whole, out _) ? ValueAt(whole, column.Fields) : default(Value?);
    }
}
