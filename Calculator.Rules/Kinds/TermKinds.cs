using Calculator.Rules.Conditions;
using Calculator.Rules.Syntax;

namespace Calculator.Rules.Kinds;

/// <summary>Says what a sign or a call gives, from what its parts give, and notes what it needs of them.</summary>
internal sealed class TermKinds(RuleKinds own, Term term, Origins[] parts, Guard guard)
{
    public Origins Result()
    {
        // This also notes what the parts must be, so it is needed either way.
        var result = ResultByKinds();
        return WholeResult.From(term, parts) is { } whole ? Origins.Of(whole) : result;
    }

    private Origins ResultByKinds() => term.Kind switch
    {
        TokenKind.List => Origins.Of(new ListOf(Origins.Either(parts))),
        TokenKind.Record => Origins.Of(new RecordOf(((RecordTerm)term).Keys, parts)),
        TokenKind.Field or TokenKind.OptionalField => Want(0, KindSet.Record | KindSet.List).Field(term.Name),
        TokenKind.Where => Want(0, KindSet.YesOrNo),
        TokenKind.Plus => OfSum(),
        TokenKind.Minus when parts.Length == 2 => OfDifference(),
        TokenKind.In or TokenKind.NotIn => OfMembership(),
        TokenKind.Coalesce => FirstNotNull(),
        _ when term.IsComparison() => OfComparison(),
        _ when Conditional.Of(term) is { } choice => OfChoice(choice),
        _ => OfOperation(Signature.Of(term)),
    };

    private static Origins OneOf(IEnumerable<Origins> branches) => Origins.Either(branches).Guarded;

    private static KindSet ComparableWith(Origins other) => other.All.Aggregate(KindSet.None, (kinds, origin) =>
        kinds | (origin is Literal written ? KindSets.ComparableWith(written.Value) : origin.Kinds));

    private Origins OfOperation(Signature signature)
    {
        for (var i = 0; i < parts.Length; i++)
            Want(i, signature.TakenAt(i));
        return term.UsualName() switch
        {
            "coalesce" => FirstNotNull(),
            "iferror" => OneOf(parts),
            "distinct" or "sort" => Origins.Of(new ListOf(parts[0].Items)),
            "index" => parts[0].Items.Guarded,
            "lookup" => parts[2].Items.Guarded,
            _ when signature.Gives == KindSet.Ordered && !parts.Any(MayHoldDate) => Origins.Of(KindSet.Number),
            _ => Origins.Of(signature.Gives),
        };

        static bool MayHoldDate(Origins part) => part.Flattened.Kinds.Meets(KindSet.Date | KindSet.List);
    }

    private Origins FirstNotNull() => OneOf(parts.Select((part, i) => i < parts.Length - 1 ? part.WithoutNull : part));

    // A date moves by a number of days, and two dates do not add up.
    private Origins OfSum()
    {
        var (left, right) = (OrderedAt(0), OrderedAt(1));
        Want(0, right == KindSet.Date && left != KindSet.Date ? KindSet.Number : KindSet.Ordered);
        Want(1, left == KindSet.Date ? KindSet.Number : KindSet.Ordered);
        return Origins.Of(left == KindSet.Date || right == KindSet.Date ? KindSet.Date : left | right);
    }

    // Only a date can have a date taken from it, which gives a number.
    private Origins OfDifference()
    {
        var (left, right) = (OrderedAt(0), OrderedAt(1));
        Want(0, right == KindSet.Date && left != KindSet.Number ? KindSet.Date : KindSet.Ordered);
        Want(1, left == KindSet.Number ? KindSet.Number : KindSet.Ordered);
        if (left == KindSet.Number || right == KindSet.Date)
            return Origins.Of(KindSet.Number);
        return Origins.Of(right == KindSet.Number ? left : KindSet.Ordered);
    }

    private Origins OfComparison()
    {
        var isOrder = term.Kind is not (TokenKind.Equal or TokenKind.NotEqual);
        var sign = isOrder ? term.Kind.AsSign() : Sign.Equal;
        for (var side = 0; side < 2; side++)
        {
            var other = 1 - side;
            NoteTest(side, side == 0 ? sign : sign.TurnedRound(), term.Parts[other]);

            // A written value is what the other side is held against.
            var isYardstick = parts[side].All is [Literal] && parts[other].All is not [Literal];
            if (isOrder)
                Want(side, isYardstick ? KindSet.Ordered : OrderedAt(other));
            else if (!isYardstick)
                WantEqual(side, parts[other]);
        }

        return Origins.Of(KindSet.YesOrNo);
    }

    private Origins OfMembership()
    {
        WantEqual(0, parts[1].Flattened);
        foreach (var candidate in term.Parts[1].Kind == TokenKind.List ? term.Parts[1].Parts : [])
            NoteTest(0, Sign.Equal, candidate);
        return Origins.Of(KindSet.YesOrNo);
    }

    private Origins OfChoice(Conditional choice)
    {
        var positions = term.Parts.Index().ToDictionary(part => part.Item, part => part.Index);
        foreach (var (test, _) in choice.Arms)
        {
            if (choice.Subject is null)
                Want(positions[test], KindSet.YesOrNo);
            else
                NoteTest(0, Sign.Equal, test);
        }

        if (choice.Subject is not null)
            WantEqual(0, Origins.Either(choice.Arms.Select(arm => parts[positions[arm.Test]])));
        return OneOf(choice.Branches.Select(branch => parts[positions[branch]]));
    }

    /// <summary>Whether a part is a number, a date, or may be either. One that is neither is at fault itself.</summary>
    private KindSet OrderedAt(int part) => parts[part].Kinds.Meets(KindSet.Ordered) ? parts[part].Kinds & KindSet.Ordered : KindSet.Ordered;

    /// <summary>Gives the part back. Where a list would do as well as one value, it is its items that count.</summary>
    private Origins Want(int part, KindSet wanted)
    {
        var standsForItems = wanted.Meets(KindSet.List) && wanted.Meets(KindSet.Ordered | KindSet.YesOrNo);
        var origins = standsForItems ? parts[part].Flattened : parts[part];
        if (wanted != KindSet.Any)
            own.Uses.Add(new Use(term.Parts[part], origins, wanted, guard.OfPart(term, part)) { TakesCodes = true });
        return parts[part];
    }

    // Null can be compared with anything.
    private void WantEqual(int part, Origins others)
    {
        var wanted = ComparableWith(others);
        var written = others.All.OfType<Literal>().Select(literal => literal.Value);
        var hasCodes = written.Any(value => value.Kind == ValueKind.Text && CellSyntax.HasDigit(value.AsText()));
        if (wanted is not (KindSet.None or KindSet.Any))
            own.Uses.Add(new Use(term.Parts[part], parts[part], wanted, guard) { IsEquality = true, TakesCodes = hasCodes });
    }

    private void NoteTest(int subject, Sign sign, Term operand)
    {
        if (operand is ConstantTerm written && term.Parts[subject] is not ConstantTerm)
            own.Tests.Add(new WrittenTest(term.Parts[subject], parts[subject], sign, written));
    }
}
