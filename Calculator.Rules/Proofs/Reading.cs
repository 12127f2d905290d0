using Calculator.Rules.Conditions;
using Calculator.Rules.Syntax;
using Calculator.Rules.Text;

namespace Calculator.Rules.Proofs;

/// <summary>
/// Works one formula out with unknowns in the place of their inputs, under some facts. It stops at the first test that those leave open.
/// </summary>
internal sealed class Reading(Prover prover, Facts facts)
{
    // Anything deeper or larger is an unknown.
    private const int Deepest = 100;
    private const int LargestProduct = 400;

    private int _depth;

    /// <summary>If set, what has been worked out means nothing.</summary>
    public Question? OpenQuestion { get; private set; }

    /// <summary>The divisions, calls and rules that it has met, any of which might be refused.</summary>
    public HashSet<char> Risks { get; } = [];

    private Unknowns Unknowns => prover.Unknowns;

    public Polynomial Of(Formula formula) => Of(formula.Term, formula.Text);

    /// <summary>Null if the comparison is no question of a kind that facts can answer.</summary>
    public Question? QuestionOf(Polynomial left, Sign sign, Polynomial right)
    {
        var (leftValue, rightValue) = (Unknowns.ValueOf(left), Unknowns.ValueOf(right));
        if (leftValue is not null)
            return rightValue is null ? QuestionOf(right, sign.TurnedRound(), left) : null;
        if (rightValue is { Kind: not ValueKind.Number } operand)
            return Questions.Against(sign, operand) is { } against ? new Question(left, against, prover.DomainOf(left)) : null;
        var (subject, condition) = Questions.OfDifference(left - right, sign);
        return new Question(subject, condition, prover.DomainOf(subject)) { IsDirect = left.Unknown is not null && right.Unknown is not null };
    }

    private Polynomial Of(Term term, string text)
    {
        if (OpenQuestion is not null || !prover.Afford(1))
            return Polynomial.Of((Number)0);
        _depth++;
        var value = _depth > Deepest ? Whole(term, text) : OfKind(term, text);
        _depth--;
        return value;
    }

    private Polynomial OfKind(Term term, string text)
    {
        return term switch
        {
            ConstantTerm { Value.Kind: ValueKind.Number } number when ValueWriter.IsHuge(number.Value.AsNumber()) => Whole(term, text),
            ConstantTerm constant => Unknowns.Of(constant.Value),
            _ when term.IsName() => OfName(term),
            _ when Conditional.Of(term) is { } choice => OfChoice(choice, text),
            _ when term.IsComparison() => Truth(Holds(Part(0), term.Kind.AsSign(), Part(1))),
            _ when term.IsNegation() => Polynomial.Of((Number)0) - Part(0),
            { Kind: TokenKind.And } => Truth(Array.TrueForAll(term.Parts, part => IsTrue(part, text))),
            { Kind: TokenKind.Or } => Truth(Array.Exists(term.Parts, part => IsTrue(part, text))),
            { Kind: TokenKind.Not } => Truth(!IsTrue(term.Parts[0], text)),
            { Kind: TokenKind.Plus } => Part(0) + Part(1),
            { Kind: TokenKind.Minus } => Part(0) - Part(1),
            { Kind: TokenKind.Times or TokenKind.SideBySide or TokenKind.Of or TokenKind.Positive } => Product(Part(0), Part(1)),
            { Kind: TokenKind.Divide or TokenKind.Percent } => Product(Part(0), Inverse(Part(1))),

            // These give names another meaning, have keys beside their parts, or hide a refusal.
            { Kind: TokenKind.Loop or TokenKind.Record } or CallTerm { Operation.DefersArguments: true } => Whole(term, text),
            _ => OfCall(term, Array.ConvertAll(term.Parts, part => Of(part, text))),
        };

        Polynomial Part(int index) => Of(term.Parts[index], text);
    }

    private Polynomial Unknown(string what, params Polynomial[] parts) => facts.ValueOf(Unknowns.Name(what, parts));

    private Polynomial Risky(string what, params Polynomial[] parts)
    {
        var name = Unknowns.Name(what, parts);
        Risks.Add(name);
        return facts.ValueOf(name);
    }

    /// <summary>A name, a field or a call, of which the file may say what it can be.</summary>
    private Polynomial UnknownFor(Term term, Polynomial[] parts, bool isRisky)
    {
        var name = Unknowns.Name($"{(term.IsName() ? TokenKind.Name : term.Kind)} {term.Name.ToUpperInvariant()}", parts);
        prover.NoteDomain(term, name);
        if (isRisky)
            Risks.Add(name);
        return facts.ValueOf(name);
    }

    private Polynomial Whole(Term term, string text) => Risky($"formula {term.Extent.In(text)}");

    private Polynomial Truth(bool holds) => Unknowns.Of(holds);

    private Polynomial OfName(Term name)
    {
        if (name.Kind == TokenKind.Name && bool.TryParse(name.Name, out var truth))
            return Truth(truth);
        return name.IsWord("null") ? Unknowns.Of(Value.Nothing) : UnknownFor(name, parts: [], prover.MayBeRefused(name.Name));
    }

    // So the rounding of (hours - 40) * rate is 0 at 40 hours.
    private Polynomial OfCall(Term term, Polynomial[] arguments)
    {
        var isSure = Refusals.IsSureCall(term);
        if (!isSure || !Array.TrueForAll(arguments, argument => argument.IsConstant))
            return UnknownFor(term, arguments, isRisky: !isSure && term.Kind is not (TokenKind.Field or TokenKind.OptionalField or TokenKind.Coalesce));
        return Unknowns.Of(((CallTerm)term).Operation!.Invoke([.. arguments.Select(argument => (Value)argument.Constant)]));
    }

    private Polynomial Product(Polynomial a, Polynomial b) => a.Size * b.Size > LargestProduct ? Unknown("product", a, b) : a * b;

    private Polynomial Inverse(Polynomial divisor) =>
        divisor is { IsConstant: true, Constant.Sign: not 0 } ? Polynomial.Of(1 / divisor.Constant) : Risky("inverse", divisor);

    private Polynomial OfChoice(Conditional choice, string text)
    {
        var subject = choice.Subject is null ? null : Of(choice.Subject, text);
        foreach (var (test, branch) in choice.Arms)
        {
            if (subject is null ? IsTrue(test, text) : Holds(subject, Sign.Equal, Of(test, text)))
                return Of(branch, text);
        }

        return choice.Otherwise is null ? Risky("no branch") : Of(choice.Otherwise, text);
    }

    private bool IsTrue(Term test, string text)
    {
        var outcome = Of(test, text);
        return Unknowns.ValueOf(outcome) is { Kind: ValueKind.Truth } known ? known.AsTruth() : Holds(outcome, Sign.Equal, Truth(true));
    }

    private bool Holds(Polynomial left, Sign sign, Polynomial right)
    {
        if (OpenQuestion is not null || !prover.Afford(Prover.StepsForQuestion))
            return false;
        var mayBeTimes = facts.MayConfuseTimes && left.Unknown is not null && right.Unknown is not null && Unknowns.ValueOf(right) is null;
        if (!mayBeTimes && left - right is { IsConstant: true } difference)
            return sign.HoldsFor(difference.Constant.Sign);

        var question = mayBeTimes ? null : QuestionOf(left, sign, right);
        question ??= QuestionOf(Unknown($"test {sign}", left, right), Sign.Equal, Truth(true));
        var answer = facts.Answer(question!);
        OpenQuestion = answer is null ? question : null;
        return answer ?? false;
    }
}
