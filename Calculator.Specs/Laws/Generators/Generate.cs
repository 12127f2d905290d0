using System.Numerics;
using CsCheck;

namespace Calculator.Specs;

public static class Generate
{
    private static readonly string[] Functions = "sqrt cbrt exp ln log sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh abs".Split(' ');

    /// <summary>Mostly near the sizes at which the fast path must hand over.</summary>
    public static Gen<BigInteger> Whole { get; } = Gen.OneOf(
        Gen.Int[-12, 12].Select(n => (BigInteger)n),
        Gen.Long.Select(n => (BigInteger)n),
        Gen.Select(Gen.OneOf(30, 31, 32, 61, 62, 63, 64, 65, 127, 128), Gen.Int[-2, 2], Gen.Bool, (bits, off, minus) => ((BigInteger.One << bits) + off) * (minus ? -1 : 1)),
        Gen.Select(Gen.Int[1, 999], Gen.Int[0, 24], (digits, zeros) => digits * BigInteger.Pow(10, zeros)));

    public static Gen<Fraction> Fraction { get; } = Gen.Select(Whole, Gen.OneOf(Gen.Const(BigInteger.One), Whole.Where(n => !n.IsZero)), (n, d) => new Fraction(n, d));

    public static Gen<string> Numeral { get; } = Gen.OneOf(
        Gen.Int[0, 20].Select(n => $"{n}"),
        Gen.Select(Gen.Int[0, 99], Gen.Int[0, 9999], (whole, part) => $"{whole}.{part}"),
        Whole.Select(n => $"{BigInteger.Abs(n)}"));

    public static Gen<string> Arithmetic { get; } = Nested(Gen.OneOf(Numeral, Gen.OneOf("a", "b")), ["+", "-", "*", "/"], ["-", ""]);

    public static Gen<string> Scientific { get; } =
        Nested(Gen.OneOf(Gen.Int[1, 3000].Select(n => $"{n}e-3"), Gen.OneOf("pi", "e", "1e-25", "1e22")), ["+", "-", "*", "/", "^"], Functions);

    /// <summary>What a first attempt in hardware numbers covers, with choices among it.</summary>
    public static Gen<string> Estimable { get; } = Nested(
        Gen.OneOf("a", "b", "c", "0", "2", "0.1", "pi", "1e-9", "if(a > b, c, 0.5)", "if(c > 0 and a > 5 or c = 2, a, 3)", "switch(c, 1, a, 2, b, 7)"),
        ["+", "-", "*", "/", "^"], ["sqrt", "exp", "ln", "abs", "-", "floor", "round", "log"]);

    private static Gen<string> Nested(Gen<string> leaf, string[] signs, string[] functions) => Gen.Recursive<string>((depth, inner) => depth >= 4 ? leaf : Gen.OneOf(
        leaf,
        Gen.Select(Gen.OneOf(functions), inner, (function, x) => $"{function}({x})"),
        Gen.Select(inner, Gen.OneOf(signs), inner, (a, sign, b) => $"({a}{sign}{b})")));
}
