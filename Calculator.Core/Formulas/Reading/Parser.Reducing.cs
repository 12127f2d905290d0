namespace Calculator.Core;

internal ref partial struct Parser
{
    /// <summary>Applies the waiting operators that bind at least this tightly: their operands are complete.</summary>
    private void Reduce(Precedence least)
    {
        while (_waiting.Last.Precedence >= least)
        {
            ref readonly var last = ref _waiting.Pop();
            if (last.Precedence is Precedence.Sum or Precedence.Product && !Latest.IsPercent)
                ApplyBinary(last.Sign, last.Place);
            else
                Apply(last);
        }
    }

    private void Apply(Waiting last)
    {
        // 10% + 20% is a plain sum, and still a percentage, as is -10%.
        var (sign, precedence, place) = last;
        var staysPercent = Latest.IsPercent && sign is TokenKind.Plus or TokenKind.Minus && (precedence == Precedence.Prefix || _operands.Items[^2].IsPercent);
        if (sign == TokenKind.Question)
            throw Mistake("This \"?\" needs a \":\" and a value for when the test fails, as in test ? a : b.", place);
        else if (precedence == Precedence.Ambiguous)
            throw AmbiguousProduct(_operands.Items[^3].Text, _waiting.Last.Sign == TokenKind.Divide ? "/" : " mod ", _operands.Items[^2].Text, Latest.Text);
        else if (precedence == Precedence.Sum && !staysPercent)
            ApplyShare(sign, place);
        else if (precedence == Precedence.Prefix && sign == TokenKind.Plus)
            ApplyWith(1, TokenKind.Times, place);
        else if (precedence == Precedence.Prefix && sign == TokenKind.Minus)
            Negate(place);
        else if (sign is TokenKind.Root or TokenKind.Not or TokenKind.Where or TokenKind.Colon)
            Push(new Term(sign, place), parts: sign == TokenKind.Colon ? 3 : 1);
        else
            ApplyBinary(sign, place);
        Latest.IsPercent = staysPercent;
    }

    // Plain arithmetic on written numbers is quicker to do than to keep.
    private void ApplyBinary(TokenKind sign, Place place)
    {
        if (sign is TokenKind.Plus or TokenKind.Minus or TokenKind.Times or TokenKind.Divide
            && _operands.Items is [.., { Term: null, Number: var a }, { Term: null, Number: var b }]
            && (sign == TokenKind.Plus ? a + b : sign == TokenKind.Minus ? a - b : sign == TokenKind.Times ? a * b : a / b) is { Fits: true } folded)
        {
            var right = _operands.Pop().Text;
            Latest = new Piece(Latest.Text.With(right)) { Number = folded, IsFolded = true };
            return;
        }

        Push(new Term(sign, place), parts: 2);
    }

    private void ApplyWith(Number right, TokenKind sign, Place place)
    {
        Push(right, place);
        ApplyBinary(sign, place);
    }

    private void Negate(Place place)
    {
        if (Latest.Term is null)
            Latest.Number = Latest.Number.Negated;
        else if (Latest.Term is Literal { Kind: TokenKind.Number } large)
            Latest.Term = new Literal(large.Kind, large.Place, -large.Value.AsNumber());
        else
            Push(new Term(TokenKind.Minus, place), parts: 1);
        Latest.Text = place.With(Latest.Text);
    }

    // 200 + 10% is 200 * (10% + 1).
    private void ApplyShare(TokenKind sign, Place place)
    {
        var (whole, share) = (_operands.Items[^2], Latest.Text);
        if (scope.Options.Strict && !(whole is { Term: null, IsFolded: false } && whole.Number.Numerator == whole.Number.Denominator))
            throw Misreadings.Share(Typed(whole.Text), Typed(place), Typed(share)).At(_source.Text, whole.Text.With(share));
        if (sign == TokenKind.Minus)
            Negate(place);
        ApplyWith(1, TokenKind.Plus, place);
        ApplyBinary(TokenKind.Times, place);
    }

    private readonly CalculatorException AmbiguousProduct(Place dividend, string sign, Place divisor, Place factor) =>
        Misreadings.Product(dividend.With(factor).In(_source.Text), Typed(dividend) + sign, Typed(divisor), Typed(factor)).At(_source.Text, dividend.With(factor));

    /// <summary>An operator that waits for its right operand. Each bracket puts a default one on the stack, which nothing reduces.</summary>
    internal readonly record struct Waiting(TokenKind Sign, Precedence Precedence, Place Place);
}
