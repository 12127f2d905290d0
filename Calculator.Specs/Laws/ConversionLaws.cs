using System.Globalization;
using System.Numerics;
using CsCheck;

namespace Calculator.Specs;

/// <summary>Numbers cross into .NET's own types and back with nothing lost, or not at all.</summary>
public sealed class ConversionLaws
{
    [Test]
    public void Every_whole_type_goes_both_ways_and_refuses_what_does_not_fit()
    {
        Holds<sbyte>(x => x, x => (sbyte)x);
        Holds<byte>(x => x, x => (byte)x);
        Holds<short>(x => x, x => (short)x);
        Holds<ushort>(x => x, x => (ushort)x);
        Holds<char>(x => x, x => (char)x);
        Holds<int>(x => x, x => (int)x);
        Holds<uint>(x => x, x => (uint)x);
        Holds<long>(x => x, x => (long)x);
        Holds<ulong>(x => x, x => (ulong)x);
        Holds<nint>(x => x, x => (nint)x);
        Holds<nuint>(x => x, x => (nuint)x);
        Holds<Int128>(x => x, x => (Int128)x);
        Holds<UInt128>(x => x, x => (UInt128)x);

        static void Holds<T>(Func<T, Number> from, Func<Number, T> to)
            where T : IBinaryInteger<T>, IMinMaxValue<T>
        {
            foreach (var (end, outward) in new[] { (T.MinValue, -1), (T.MaxValue, 1) })
            {
                from(end).ShouldBe(BigInteger.CreateChecked(end));
                to(from(end) + (outward * 0.9m)).ShouldBe(end);
                Should.Throw<OverflowException>(() => to(from(end) + outward));
            }
        }
    }

    [Test]
    public void A_float_means_the_digits_it_prints_as_and_comes_back_unchanged() => Gen.Float.Where(float.IsFinite).Check(1_000, x =>
    {
        ((Number)x).ShouldBe(Number.Parse(x.ToString(CultureInfo.InvariantCulture)));
        ((float)(Number)x).ShouldBe(x);
    });

    [Test]
    public void A_hair_beside_a_tie_decides_it() => Gen.Select(Gen.Long[1L << 52, (1L << 53) - 2], Gen.Int[-1074, 900], Gen.Int[1, 3000]).Check(300, given =>
    {
        var (units, power, depth) = given;
        var tie = (units + (Number)0.5m) * Number.Pow(2, power);
        var hair = tie * Number.Pow(10, -20 - depth);
        ((double)(tie - hair), (double)(tie + hair), (double)tie).ShouldBe((Math.ScaleB(units, power), Math.ScaleB(units + 1, power), Math.ScaleB(units + (units & 1), power)));
    });

    [Test]
    public void Each_type_is_rounded_to_once()
    {
        var hair = Number.Parse("1e-90");
        ((double)(Number.Pow(2, 53) + 1 + hair)).ShouldBe(9007199254740994);
        ((float)(Number.Pow(2, 24) + 1 + hair)).ShouldBe(16777218f);
        ((Half)(2049 + hair), (Number)(Half)0.1).ShouldBe(((Half)2050, 0.1m));
        ((decimal)(1 + Number.Parse("5e-29") + hair)).ShouldBe(1.0000000000000000000000000001m);
        ((float)Number.Parse("19.99"), (double)Number.Exp(-1e6)).ShouldBe((19.99f, 0));
        Should.Throw<OverflowException>(() => (float)Number.Pow(10, 39));
    }

    [Test]
    public void A_short_fraction_becomes_the_decimal_that_dividing_gives() => Gen.Select(Gen.OneOf(Gen.Long[-2000, 2000], Gen.Long[1, long.MaxValue]), Gen.Int[0, 18]).Check(2_000, given =>
    {
        var unit = (long)Math.Pow(10, given.Item2);
        ((decimal)((Number)given.Item1 / unit)).ToString(CultureInfo.InvariantCulture).ShouldBe(((decimal)given.Item1 / unit).ToString(CultureInfo.InvariantCulture));
    });

    [Test]
    public void Convert_and_each_way_of_rounding_work_as_for_a_decimal() => Gen.Select(Gen.Int[0, 1_200], Gen.Enum<MidpointRounding>()).Check(500, given =>
    {
        var (x, mode) = (given.Item1 / 20m, given.Item2);
        foreach (var type in Enum.GetValues<TypeCode>().Where(code => code is TypeCode.Boolean or (>= TypeCode.SByte and <= TypeCode.Decimal)))
            Convert.ChangeType((Number)x, type, CultureInfo.InvariantCulture).ShouldBe(Convert.ChangeType(x, type, CultureInfo.InvariantCulture));
        (Number.Round(-x, 1, mode), Number.Round(x, mode)).ShouldBe((Math.Round(-x, 1, mode), Math.Round(x, mode)));
    });

    [Test]
    public void Generic_code_and_LINQ_take_numbers()
    {
        Number[] thirds = [(Number)1 / 3, (Number)2 / 3];
        (thirds.Sum(), thirds.Sum(x => x * 3), Total<Number>("0.1", "0.2"), Number.Min(Number.Zero, Number.One)).ShouldBe((1, 3, 0.3m, 0));
        thirds.Sum(_ => 2m).ShouldBeOfType<decimal>();

        static T Total<T>(params string[] numerals)
            where T : ISpanParsable<T>, IAdditionOperators<T, T, T>, IAdditiveIdentity<T, T> =>
            numerals.Aggregate(T.AdditiveIdentity, (total, numeral) => total + T.Parse(numeral.AsSpan(), null));
    }
}
