using Calculator.Rules.Model;
using Calculator.Rules.Syntax;

namespace Calculator.Rules.SlipSearch;

/// <summary>What the trees of some rules show about the ways in which their inputs matter.</summary>
internal sealed class Clues
{
    private const int MostRules = 50;
    private const int MostWindows = 6;

    /// <param name="file">The rules.</param>
    /// <param name="own">The slip's own rule, or all the results of its table.</param>
    /// <param name="nearestFirst">All that matter to it.</param>
    public Clues(RuleFile file, int[] own, IEnumerable<int> nearestFirst)
    {
        var rules = nearestFirst.Take(MostRules).Select(position => file.Rules[position]).ToList();
        OwnMentions = [.. own.Take(MostRules).SelectMany(position => Mentions.In(file.Rules[position], file.Language)).Distinct()];
        OtherMentions = [.. rules.SelectMany(rule => Mentions.In(rule, file.Language)).Distinct()];

        var terms = rules.SelectMany(rule => rule.Tree?.Terms() ?? []).ToList();
        Windows = [.. terms.OfType<CallTerm>().Select(TextWindow.Of).OfType<TextWindow>().Distinct().Take(MostWindows)];
        MeasuresText = terms.Exists(term => term.UsualName() == "len");
        ReadsTimes = terms.Exists(term => term.UsualName() is "hour" or "hours" or "minute") || OtherMentions.Exists(Scale.HasTime);
        Optional = terms.SelectMany(TestedForNull).Select(term => term.Name).ToHashSet(NameMatching.Comparer);
    }

    public List<Value> OwnMentions { get; }

    public List<Value> OtherMentions { get; }

    public List<TextWindow> Windows { get; }

    public bool MeasuresText { get; }

    public bool ReadsTimes { get; }

    /// <summary>The inputs and fields for which the rules are ready to meet a null.</summary>
    public HashSet<string> Optional { get; }

    private static Term[] TestedForNull(Term term)
    {
        if (term.Kind == TokenKind.Coalesce || term.UsualName() == "coalesce")
            return term.Parts[..^1];
        return term.IsComparison() && Array.Exists(term.Parts, side => side.IsWord("null")) ? term.Parts : [];
    }
}
