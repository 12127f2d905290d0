using Calculator.Rules.Analysis;
using Calculator.Rules.Conditions;
using Calculator.Rules.Kinds;
using Calculator.Rules.Model;

namespace Calculator.Rules.Proofs;

/// <summary>Tries to show that one small change leaves a rule's values as they are.</summary>
internal sealed class SlipProof(RuleFile file, FileKinds kinds)
{
    private const int MostPairs = 12;
    private const int UnitsPerStep = 20;

    private readonly Domains _domains = new();
    private readonly Refusals _refusals = new(file);

    /// <summary>The work so far.</summary>
    public long Units { get; private set; }

    /// <summary>False if that could not be shown.</summary>
    public bool AreAlike(Rule original, Rule slipped)
    {
        // The kinds fill themselves in as they are asked.
        lock (kinds)
        {
            var (one, other) = (new Formula(original.Tree!, original.Formula.Text!), new Formula(slipped.Tree!, slipped.Formula.Text!));
            var own = kinds.Of(original);
            var subjects = own.Tests.DistinctBy(test => test.Subject).ToDictionary(test => test.Subject, test => test.Origins);
            if (original.Table is null)
                return DifferingParts(one, other).Reverse().Take(MostPairs).Any(pair => Prove(prover => prover.AreAlike(pair.One, pair.Other, Facts.None)));
            Domain[] domains = [.. kinds.SubjectsOf(original.Table.Table).Select(_domains.WithNullOf)];
            return Prove(prover => new TableProof(original, slipped, prover).Holds(domains));

            bool Prove(Func<Prover, bool> proof)
            {
                var prover = new Prover(term => subjects.TryGetValue(term, out var origins) ? DomainEverywhere(own.Followed(origins)) : null, _refusals);
                var holds = Try.Get(() => proof(prover), out var isShown, out _) && isShown;
                Units += UnitsPerStep * prover.Steps;
                return holds;
            }
        }
    }

    /// <summary>A test for null may guard the place where a name stands, but not its other places.</summary>
    private Domain DomainEverywhere(Origins origins) => _domains.WithNullOf(Origins.Either(origins.All.Select(Origins.Of)));

    /// <summary>
    /// The two trees, and then each smaller pair of terms that holds all of their difference. If any pair is alike, so are the trees.
    /// </summary>
    private static IEnumerable<(Formula One, Formula Other)> DifferingParts(Formula one, Formula other)
    {
        var sameAtStart = one.Text.AsSpan().CommonPrefixLength(other.Text);
        var sameAtEnd = one.Text.Reverse().Zip(other.Text.Reverse()).TakeWhile(pair => pair.First == pair.Second).Count();
        var growth = other.Text.Length - one.Text.Length;
        var (a, b) = (one.Term, other.Term);
        while (true)
        {
            yield return (one with { Term = a }, other with { Term = b });
            var hasSameShape = a.Kind == b.Kind && a.Name == b.Name && a.Parts.Length == b.Parts.Length;
            if (!hasSameShape || a.Parts.Zip(b.Parts).Where(Differ).Take(2).ToList() is not [var only])
                yield break;
            (a, b) = only;
        }

        bool Differ((Term First, Term Second) parts)
        {
            var (first, second) = (parts.First.Outer, parts.Second.Outer);
            var isBefore = first == second && first.End <= sameAtStart;
            var isAfter = first.MovedBy(growth) == second && first.Start >= one.Text.Length - sameAtEnd;
            return !isBefore && !isAfter;
        }
    }
}
