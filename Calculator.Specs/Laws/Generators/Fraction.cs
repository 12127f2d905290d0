using System.Numerics;

namespace Calculator.Specs;

/// <summary>The plainest possible exact number, for the library to agree with.</summary>
public sealed record Fraction(BigInteger Top, BigInteger Bottom)
{
    public Number Number => (Number)Top / Bottom;

    public int Sign => Top.Sign * Bottom.Sign;

    public static Fraction operator +(Fraction a, Fraction b) => new((a.Top * b.Bottom) + (b.Top * a.Bottom), a.Bottom * b.Bottom);

    public static Fraction operator -(Fraction a, Fraction b) => a + new Fraction(-b.Top, b.Bottom);

    public static Fraction operator *(Fraction a, Fraction b) => new(a.Top * b.Top, a.Bottom * b.Bottom);

    public static Fraction operator /(Fraction a, Fraction b) => new(a.Top * b.Bottom, a.Bottom * b.Top);

    public static Fraction Of(Number number) =>
        number.TryGetFraction(out var top, out var bottom) ? new(top, bottom) : throw new ShouldAssertException($"{number} is not exact.");

    /// <summary>The ends of an approximation, from its lossless form.</summary>
    public static (Fraction Low, Fraction High) Bounds(Number number)
    {
        if (number.IsExact)
            return (Of(number), Of(number));
        var parts = number.ToString("R").Split('±', 'p').Select(BigInteger.Parse).ToArray();
        var unit = parts[2] < 0 ? new Fraction(1, BigInteger.One << (int)-parts[2]) : new Fraction(BigInteger.One << (int)parts[2], 1);
        return (new Fraction(parts[0] - parts[1], 1) * unit, new Fraction(parts[0] + parts[1], 1) * unit);
    }

    public Fraction Lowest()
    {
        var common = BigInteger.GreatestCommonDivisor(Top, Bottom) * Bottom.Sign;
        return new(Top / common, Bottom / common);
    }

    public Fraction Floor() => new((Top / Bottom) - (Sign < 0 && !(Top % Bottom).IsZero ? 1 : 0), 1);

    public override string ToString() => $"{Top}/{Bottom}";
}
