namespace Calculator.Rules.Roots;

/// <summary>Evaluates a function for a root finder.</summary>
/// <param name="function">The function.</param>
/// <param name="isSmooth">
/// Whether it is known to have no pole, jump or test. Then an approximate argument will do wherever it shows the sign,
/// which saves working out (1 + rate)^7300 to its last digit.
/// </param>
internal sealed class Prober(Func<Number, Number> function, bool isSmooth)
{
    /// <summary>
    /// A point with this few digits is tried as an exact number, so that a root such as 10% comes out exact.
    /// </summary>
    public const int ShortDigits = 12;

    private Number? _blurred;

    public bool IsSmooth => isSmooth;

    public static Number Rounded(Number x, int digits) => Number.Parse(x.Bounds.Low.ToString($"E{digits - 1}"));

    /// <summary>Null where the function has no value.</summary>
    public Probe? At(Number x)
    {
        if (x.Sign == 0 || (!isSmooth && IsShort(x)))
            return Evaluate(x, x);
        var probe = Evaluate(x, Number.Between(x, x));
        return isSmooth && probe is { Sign: 0 } && IsShort(x) ? Evaluate(x, x) : probe;
    }

    /// <summary>
    /// For a search that found nothing: if a sign was hidden, the calculation tries again with more digits.
    /// </summary>
    public void DoubtIfBlurred() => _ = _blurred?.Sign;

    private static bool IsShort(Number x) => Rounded(x, ShortDigits) == x;

    private Probe? Evaluate(Number x, Number argument)
    {
        try
        {
            var y = function(argument);
            var (low, high) = y.Bounds;
            if (low.Sign != high.Sign)
                _blurred = y;
            return new Probe(x, low, high);
        }
        catch (CalculatorException error) when (error.Kind is ErrorKind.DivisionByZero or ErrorKind.Undefined)
        {
            return null;
        }
    }
}
