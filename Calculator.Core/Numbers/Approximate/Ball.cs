namespace Calculator.Core;

/// <summary>
/// An approximation with a proven bound: the true value lies within (Middle ± Radius) × 2^Exponent.
/// Every operation gives a ball that holds the true result for any values in its operands.
/// </summary>
internal sealed class Ball
{
    private const int RadiusBits = 30;

    /// <summary>Keeps at most <paramref name="bits"/> of the middle, and none that the radius makes useless.</summary>
    public Ball(BigInteger middle, BigInteger radius, int exponent, int bits)
    {
        var excessOfMiddle = Integers.Bits(middle) - bits;
        var excessOfRadius = radius.GetBitLength() - RadiusBits;
        var excess = (int)Math.Max(0, Math.Max(excessOfMiddle, excessOfRadius));

        // Each of the two shifts drops less than one unit.
        Middle = excess == 0 ? middle : middle >> excess;
        Radius = excess == 0 ? radius : (radius >> excess) + 2;
        Exponent = exponent + excess;
        Bits = bits;
    }

    public BigInteger Middle { get; }
    public BigInteger Radius { get; }
    public int Exponent { get; }

    /// <summary>The working precision. A result takes the higher of its operands'.</summary>
    public int Bits { get; }

    /// <summary>
    /// Set on a ball around zero that stands for a value too small to hold, such as exp(-1e12): its sign, or 0 if that
    /// is lost too. Such a value is never taken for zero.
    /// </summary>
    public int? TinySign { get; init; }

    /// <summary>The sign of every value in the ball, or 0 if it holds zero.</summary>
    public int Sign => BigInteger.Abs(Middle) > Radius ? Middle.Sign : 0;

    /// <summary>Every value in the ball is less than 2^Top in magnitude.</summary>
    public int Top => Exponent + (int)Math.Max(Integers.Bits(Middle), Radius.GetBitLength()) + 1;

    /// <summary>The radius is less than 2^ErrorTop.</summary>
    public int ErrorTop => Radius.IsZero ? int.MinValue : Exponent + (int)Radius.GetBitLength();

    /// <summary>How many leading bits are right, to within one.</summary>
    public int Accuracy => Radius.IsZero ? int.MaxValue : (int)(Integers.Bits(Middle) - Radius.GetBitLength());

    /// <summary>The radius is below the 20th decimal place, so a boundary inside the ball may stand for it.</summary>
    public bool IsNarrow => ErrorTop <= -67;

    public double Log10 => BigInteger.Log10(BigInteger.Abs(Middle)) + (Exponent * 0.30102999566398120);
    public Ball Centre => new(Middle, 0, Exponent, Bits);
    private bool IsZero => Middle.IsZero && Radius.IsZero;

    public static implicit operator Ball(int n) => new(n, 0, 0, 32);

    public static Ball From(Rational x, int bits)
    {
        var numerator = new Ball(x.Numerator, 0, 0, bits);
        return x.Denominator.IsOne ? numerator : numerator / new Ball(x.Denominator, 0, 0, bits);
    }

    /// <summary>All values up to 2^<paramref name="top"/> in magnitude.</summary>
    public static Ball AroundZero(int top, int bits, int? tinySign = null) =>
        new(0, 1, top, bits) { TinySign = tinySign };

    public static Ball operator -(Ball x) => new(-x.Middle, x.Radius, x.Exponent, x.Bits) { TinySign = -x.TinySign };

    public static Ball operator +(Ball a, Ball b)
    {
        var bits = Math.Max(a.Bits, b.Bits);
        Calculation.Current.Spend(4 * Cost.Add(bits));
        if (a.IsZero || b.IsZero)
            return (a.IsZero ? b : a).At(bits);

        // Units finer than a little past the working precision would only be dropped again.
        var finestUseful = Math.Max(a.Top, b.Top) - bits - 8;
        var exponent = Math.Max(Math.Min(a.Exponent, b.Exponent), finestUseful);
        var (middleA, radiusA) = a.InUnitsOf(exponent);
        var (middleB, radiusB) = b.InUnitsOf(exponent);
        return new(middleA + middleB, radiusA + radiusB, exponent, bits);
    }

    public static Ball operator -(Ball a, Ball b) => a + -b;

    // (a + δ)(b + ε) − ab = aε + bδ + δε
    public static Ball operator *(Ball a, Ball b)
    {
        var bits = Math.Max(a.Bits, b.Bits);
        Calculation.Current.Spend(4 * Cost.Add(bits));
        var radius = (BigInteger.Abs(a.Middle) * b.Radius) + ((BigInteger.Abs(b.Middle) + b.Radius) * a.Radius);
        return new(Integers.Multiply(a.Middle, b.Middle), radius, a.Exponent + b.Exponent, bits);
    }

    // |(a + δ)/(b + ε) − a/b| ≤ (|δ| + |a/b||ε|) / (|b| − |ε|), and each integer division drops less than one unit.
    public static Ball operator /(Ball a, Ball b)
    {
        if (b.Sign == 0)
            throw Calculation.Current.TooWide();
        var bits = Math.Max(a.Bits, b.Bits);
        Calculation.Current.Spend(6 * Cost.Add(bits));
        var shift = (int)(bits + Integers.Bits(b.Middle) - Integers.Bits(a.Middle)) + 2;
        var quotient = Integers.Divide(a.Middle << shift, b.Middle);
        var spread = (a.Radius << shift) + ((BigInteger.Abs(quotient) + 1) * b.Radius);
        var radius = Integers.Divide(spread, BigInteger.Abs(b.Middle) - b.Radius) + 2;
        return new(quotient, radius, a.Exponent - b.Exponent - shift, bits);
    }

    /// <summary>The same value at another working precision.</summary>
    public Ball At(int bits) => bits == Bits ? this : new(Middle, Radius, Exponent, bits) { TinySign = TinySign };

    /// <summary>Times 2^<paramref name="power"/>.</summary>
    public Ball Scale(int power) => new(Middle, Radius, Exponent + power, Bits);

    /// <summary>With 2^<paramref name="errorTop"/> more doubt.</summary>
    public Ball Widen(int errorTop) => this + AroundZero(errorTop, Bits);

    /// <summary>The lowest and the highest value.</summary>
    public (Rational Low, Rational High) Ends()
    {
        var up = BigInteger.One << Math.Max(Exponent, 0);
        var down = BigInteger.One << Math.Max(-Exponent, 0);
        var low = Rational.Reduce(Integers.Multiply(Middle - Radius, up), down);
        var high = Rational.Reduce(Integers.Multiply(Middle + Radius, up), down);
        return (low, high);
    }

    /// <summary>The middle and radius as multiples of 2^<paramref name="exponent"/>.</summary>
    public (BigInteger Middle, BigInteger Radius) InUnitsOf(int exponent)
    {
        var shift = Exponent - exponent;
        return shift >= 0 ? (Middle << shift, Radius << shift) : (Middle >> -shift, (Radius >> -shift) + 2);
    }

    // For a ball without negatives. |√(m + δ) − √m| ≤ |δ|/√m; the root and the division each drop under one unit.
    public Ball Sqrt()
    {
        var shift = (2 * Bits) - (int)Integers.Bits(Middle);

        // The exponent must be even, to be halved.
        shift += (Exponent - shift) & 1;
        var root = Integers.Root(Middle << shift, 2);
        return new(root, Integers.Divide(Radius << shift, root) + 2, (Exponent - shift) / 2, Bits);
    }

    /// <summary>The middle, to about 16 digits. Good for a first guess only.</summary>
    public double Estimate()
    {
        var excess = (int)Math.Max(0, Integers.Bits(Middle) - 62);
        return Math.ScaleB((long)(Middle >> excess), Exponent + excess);
    }
}
