using System.Collections.Immutable;
using Calculator.Rules.Analysis;
using Calculator.Rules.Conditions;

namespace Calculator.Rules.Proofs;

/// <summary>A test of some worked-out value against a fixed one.</summary>
/// <param name="Subject">What is tested.</param>
/// <param name="Condition">What it is held against.</param>
/// <param name="Domain">The values that the subject can have.</param>
internal sealed record Question(Polynomial Subject, Condition Condition, Domain Domain)
{
    /// <summary>Whether it compares two values as they are. Two times on one day have an order, though their difference is 0.</summary>
    public bool IsDirect { get; init; }

    /// <summary>Between them they cover each value that can be compared.</summary>
    public IEnumerable<Question> Cases()
    {
        Sign[] signs = Condition.IsOrder ? [Sign.Less, Sign.Equal, Sign.Greater] : [Sign.Equal, Sign.NotEqual];
        return signs.Select(sign => this with { Condition = new Condition(sign, Condition.Typed) { Operand = Condition.Operand } });
    }
}

/// <summary>What one case of a proof assumes. Immutable.</summary>
internal sealed record Facts(ImmutableList<Question> Holding, ImmutableList<(char Unknown, Polynomial Value)> Solved)
{
    public static Facts None { get; } = new([], []);

    /// <summary>Whether one unknown stands in for another only because their difference is 0.</summary>
    public bool MayConfuseTimes => Holding.Exists(fact => fact is { IsDirect: false, Condition.Sign: Sign.Equal, Subject.Unknown: null });

    /// <summary>Null if it can go either way.</summary>
    public bool? Answer(Question question)
    {
        var (possible, holds) = AtomsFor(question);
        if (!possible.Meets(holds))
            return false;
        return possible.Except(holds).IsEmpty ? true : null;
    }

    /// <summary>Null if it cannot hold.</summary>
    public Facts? With(Question fact)
    {
        if (Answer(fact) == false)
            return null;
        var isNumber = fact.Condition is { Sign: Sign.Equal, IsQuoted: false, Operand.Kind: ValueKind.Number };
        var solution = isNumber ? (fact.Subject - Polynomial.Of(fact.Condition.Operand.AsNumber())).Solve() : null;
        return new Facts(Holding.Add(fact), solution is { } found ? Solved.Add(found) : Solved);
    }

    public Polynomial ValueOf(char unknown) => Solved.Aggregate(Polynomial.Of(unknown), (value, known) => value.With(known.Unknown, known.Value));

    private (AtomSet Possible, AtomSet Holds) AtomsFor(Question question)
    {
        var about = Holding.Where(fact => fact.IsDirect == question.IsDirect && fact.Subject.IsSameAs(question.Subject)).ToList();
        var map = new AtomMap([question.Condition, .. about.Select(fact => fact.Condition)], mayNotOverlap: false, decimalComma: false);
        var possible = about.Aggregate(Domains.Reachable(map, question.Domain), (atoms, fact) => atoms.Intersect(map.Where(fact.Condition)));
        return (possible, map.Where(question.Condition));
    }
}
