namespace Calculator.Core;

// Joining an operator that has waited to its operands.
internal ref partial struct Parser
{
    /// <summary>Applies the waiting operators that bind at least this tightly: their operands are complete.</summary>
    private void ApplyWaiting(Precedence least)
    {
        while (_waiting.Last.Precedence >= least)
        {
            ref readonly var next = ref _waiting.Pop();
            var isPlainArithmetic = next.Precedence is Precedence.Sum or Precedence.Product && !Latest.IsPercent;
            if (isPlainArithmetic)
                ApplyBinary(next.Sign, next.Place);
            else
                Apply(next);
        }
    }

    private void Apply(Waiting next)
    {
        var (sign, precedence, place) = next;
        var staysPercent = StaysPercent(next);
        switch (sign, precedence)
        {
            case (TokenKind.Question, _):
                throw Mistake(
                    "This \"?\" needs a \":\" and a value for when the test fails, as in test ? a : b.", place);
            case (_, Precedence.Ambiguous):
                throw AmbiguousProduct();
            case (_, Precedence.Sum) when !staysPercent:
                ApplyShare(sign, place);
                break;
            case (TokenKind.Plus, Precedence.Prefix):
                ApplyWith(TokenKind.Positive, 1, place);
                break;
            case (TokenKind.Minus, Precedence.Prefix):
                Negate(place);
                break;
            case (TokenKind.Root or TokenKind.Not or TokenKind.Where, _):
                Push(new Term(sign, place), parts: 1);
                break;
            case (TokenKind.Colon, _):
                Push(new Term(sign, place), parts: 3);
                break;
            default:
                ApplyBinary(sign, place);
                break;
        }

        Latest.IsPercent = staysPercent;
    }

    // 10% + 20% is a plain sum, and still a percentage, as is -10%.
    private readonly bool StaysPercent(Waiting next)
    {
        if (!Latest.IsPercent || next.Sign is not (TokenKind.Plus or TokenKind.Minus))
            return false;
        return next.Precedence == Precedence.Prefix || BeforeLatest.IsPercent;
    }

    // Plain arithmetic on written numbers is quicker to do than to keep.
    private void ApplyBinary(TokenKind sign, Place place)
    {
        ref var left = ref BeforeLatest;
        ref var right = ref Latest;
        var areBareNumbers = left.Term is null && right.Term is null;
        var folded = areBareNumbers ? Fold(left.Number, sign, right.Number) : SmallFraction.NoFit;
        if (folded.Fits)
            ReplaceBothWith(folded);
        else
            ApplyToTerms(sign, place);
    }

    // Apart, so that its temporaries cost plain arithmetic nothing.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void ApplyToTerms(TokenKind sign, Place place)
    {
        var areNumbers = BeforeLatest.IsNumber && Latest.IsNumber;
        var folded = areNumbers ? Fold(BeforeLatest.Number, sign, Latest.Number) : SmallFraction.NoFit;
        if (!folded.Fits)
            Push(new Term(sign, place), parts: 2);
        else if (set?.KeepsMoreArithmetic() == true)
            PushWrittenOut(sign, place, folded, parts: 2, isFolded: true);
        else
            ReplaceBothWith(folded);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ReplaceBothWith(SmallFraction folded)
    {
        var right = _operands.Pop().Text;
        Latest = new Piece(Latest.Text.With(right)) { Number = folded, IsFolded = true };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static SmallFraction Fold(SmallFraction a, TokenKind sign, SmallFraction b) => sign switch
    {
        TokenKind.Plus => a + b,
        TokenKind.Minus => a - b,
        TokenKind.Times or TokenKind.SideBySide or TokenKind.Of or TokenKind.Positive => a * b,
        TokenKind.Divide or TokenKind.Percent => a / b,
        _ => SmallFraction.NoFit,
    };

    /// <summary>Applies a sign to the latest operand and a number that the text implies.</summary>
    private void ApplyWith(TokenKind sign, Number right, Place place)
    {
        PushImplied(right, place);
        ApplyBinary(sign, place);
    }

    private void Negate(Place place)
    {
        if (Latest.IsNumber && set?.KeepsMoreArithmetic() == true)
            PushWrittenOut(TokenKind.Minus, place, Latest.Number.Negated, parts: 1, Latest.IsFolded);
        else if (Latest.IsNumber)
            Latest = Latest with { Number = Latest.Number.Negated, Term = null, IsWrittenOut = false };
        else if (set is null && Latest.Term is ConstantTerm { Kind: TokenKind.Number } large)
            Latest.Term = new ConstantTerm(large.Kind, large.Place, -large.Value.AsNumber());
        else
            Push(new Term(TokenKind.Minus, place), parts: 1);
        Latest.Text = place.With(Latest.Text);
    }

    // 200 + 10% is 200 * (10% + 1). So 1 + 10% is a plain sum.
    private void ApplyShare(TokenKind sign, Place place)
    {
        if (BeforeLatest.IsWrittenOne)
        {
            ApplyBinary(sign, place);
            return;
        }

        if (scope.Options.Strict)
        {
            var whole = BeforeLatest.Text;
            var share = Latest.Text;
            throw Misreadings.Share(Typed(whole), Typed(place), Typed(share)).At(_source.Text, whole.With(share));
        }

        if (sign == TokenKind.Minus)
            Negate(place);
        ApplyWith(TokenKind.Plus, 1, place);
        ApplyBinary(TokenKind.Times, place);
    }

    private readonly CalculatorException AmbiguousProduct()
    {
        var dividend = _operands.Items[^3].Text;
        var sign = _waiting.Last.Sign == TokenKind.Divide ? "/" : " mod ";
        var divisor = BeforeLatest.Text;
        var factor = Latest.Text;
        var whole = dividend.With(factor);
        var error = Misreadings.Product(whole.In(_source.Text), Typed(dividend) + sign, Typed(divisor), Typed(factor));
        return error.At(_source.Text, whole);
    }
}
