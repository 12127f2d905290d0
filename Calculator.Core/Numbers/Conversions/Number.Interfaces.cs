namespace Calculator.Core;

public readonly partial struct Number :
    IConvertibleNumber,
    IAdditionOperators<Number, Number, Number>,
    ISubtractionOperators<Number, Number, Number>,
    IMultiplyOperators<Number, Number, Number>,
    IDivisionOperators<Number, Number, Number>,
    IModulusOperators<Number, Number, Number>,
    IAdditiveIdentity<Number, Number>,
    IMultiplicativeIdentity<Number, Number>,
    IUnaryNegationOperators<Number, Number>,
    IUnaryPlusOperators<Number, Number>,
    IIncrementOperators<Number>,
    IDecrementOperators<Number>,
    IComparisonOperators<Number, Number, bool>
{
    /// <summary>Exactly 0, which is also the default. There is no negative zero.</summary>
    public static Number Zero => default;

    /// <summary>Exactly 1, as the seed of a product.</summary>
    public static Number One => 1;

    static Number IAdditiveIdentity<Number, Number>.AdditiveIdentity => Zero;
    static Number IMultiplicativeIdentity<Number, Number>.MultiplicativeIdentity => One;
    Number IConvertibleNumber.Number => this;
}

/// <summary>LINQ's <c>Sum</c> for numbers.</summary>
public static class NumberSequences
{
    /// <summary>The total, which is 0 for none.</summary>
    public static Number Sum(this IEnumerable<Number> numbers) =>
        numbers.Aggregate(Number.Zero, (total, x) => total + x);

    /// <summary>
    /// The total of a number from each item. Only <see cref="Number"/> fits the constraint, so sums of decimals stay
    /// LINQ's own.
    /// </summary>
    public static Number Sum<TItem, TNumber>(this IEnumerable<TItem> items, Func<TItem, TNumber> selector)
        where TNumber : IAdditionOperators<TNumber, Number, Number> =>
        items.Aggregate(Number.Zero, (total, item) => selector(item) + total);
}
