using Calculator.Rules.Cells;
using Calculator.Rules.Model;

namespace Calculator.Rules.Kinds;

/// <summary>A table is read before any kind is known. This has its results read again, as the kind that is wanted of them.</summary>
internal static class ResultKinds
{
    /// <summary>Whether any cell now has another value.</summary>
    public static bool Tell(RuleFile file, FileKinds kinds)
    {
        var results = file.Rules.Where(rule => rule.Table is not null).ToDictionary(rule => rule.Name, _ => new UsesSeen());
        if (results.Count == 0)
            return false;

        // Comparing a result with text does not make its numbers text, so such a use counts as one of any kind.
        foreach (var (cells, use) in kinds.UsesOf<ResultCells>())
            results[cells.Rule.Name].Note(use is { IsEquality: true, Wanted: KindSet.Text } ? use with { Wanted = KindSet.Any } : use);

        var hasChanged = false;
        foreach (var rule in file.Rules.Where(rule => rule.Table is not null))
        {
            var isText = file.Requirements.Of(rule.Name).Any(line => line is { Kind: InputKind.Text, Fields: [] });
            hasChanged |= rule.Table!.ReadAgain(isText ? Wanted.Text : results[rule.Name].Wanted);
        }

        return hasChanged;
    }
}
