using Calculator.Rules.Model;
using Calculator.Rules.Syntax;
using Calculator.Rules.Text;

namespace Calculator.Rules.Analysis;

/// <summary>Finds a <c>switch</c> with a case twice, and a <c>lookup</c> or a <c>marginal</c> whose lists do not fit.</summary>
internal sealed class HandMadeTables(Language language, Rule rule)
{
    public IEnumerable<Warning> Find() => rule.Tree?.Calls().SelectMany(FindIn) ?? [];

    private IEnumerable<Warning> FindIn(CallTerm call) => call.UsualName() switch
    {
        "switch" => RepeatedCases(Conditional.Of(call)!),
        "lookup" when FaultInLists(call, "result") is { } fault => [At(call, fault)],
        "marginal" when FaultInLists(call, "rate") is { } fault => [At(call, fault)],
        _ => [],
    };

    private Warning At(Term term, string message) => new(rule.PlaceOf(term.Outer), message);

    private IEnumerable<Warning> RepeatedCases(Conditional choice)
    {
        HashSet<Value> seen = [];
        foreach (var (written, _) in choice.Arms)
        {
            if (language.FixedValueOf(written, rule) is { } value && !seen.Add(value))
                yield return At(written, $"switch has the case {ValueWriter.InMessage(value)} twice. The first wins.");
        }
    }

    private string? FaultInLists(CallTerm call, string each)
    {
        var thresholds = call.Parts[1];
        var results = call.Parts[2];
        if (thresholds.Kind != TokenKind.List)
            return null;
        if (results.Kind == TokenKind.List && results.Parts.Length != thresholds.Parts.Length)
            return $"{call.UsualName()} needs a {each} for each threshold, but has {thresholds.Parts.Length} thresholds and {results.Parts.Length} {each}s.";
        if (language.FixedValueOf(thresholds, rule) is not { } list || list.AsList() is not [.., var highest])
            return null;

        // The operation itself knows what it takes for rising.
        return Try.Get(() => call.Operation!.Invoke(highest, list, list), out _, out var error) ? null : error.Explanation;
    }
}
