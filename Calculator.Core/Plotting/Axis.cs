namespace Calculator.Core;

/// <summary>A round number on an axis, and how it is written.</summary>
public readonly record struct Tick(double Value, string Label);

/// <summary>The range of one side of a <see cref="Plot"/>.</summary>
public sealed class Axis
{
    /// <summary>Past this, differences between doubles could overflow.</summary>
    internal const double Largest = 1e300;

    private const double Smallest = 1e-300;

    // Doubles closer than this share of their size leave too few steps between them to draw.
    private const double Resolution = 1e-12;

    private readonly string _decimalMark = Calculation.Current.Options.DecimalComma ? "," : ".";

    private Axis(double low, double high)
    {
        Low = low;
        High = high;
    }

    /// <summary>The left or bottom end.</summary>
    public double Low { get; }

    /// <summary>The right or top end.</summary>
    public double High { get; }

    /// <summary>
    /// Evenly spaced round numbers within the range, 1, 2 or 5 times a power of ten apart, with at most this many gaps
    /// between them.
    /// </summary>
    public IReadOnlyList<Tick> Ticks(int mostGaps)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(mostGaps, 1);
        var step = Step(Low, High, mostGaps);
        List<Tick> ticks = [];
        for (var tick = Number.Ceiling(Low / step) * step; tick <= High; tick += step)
            ticks.Add(new Tick((double)tick, Label(tick)));
        return ticks;
    }

    /// <summary>How far along a value lies: 0 at the low end and 1 at the high.</summary>
    public double Share(double value) => (value - Low) / (High - Low);

    internal static Axis Between(Number from, Number to)
    {
        if (Number.Abs(from) > Largest || Number.Abs(to) > Largest)
            throw Fail.InvalidParams($"A plot's ends must lie within ±1e300, unlike {from.Brief} to {to.Brief}.");
        if (!IsFlat((double)from, (double)to))
            return new((double)from, (double)to);
        const string Advice = "Plot the distance from its start instead.";
        throw Fail.InvalidParams($"The range from {from.Brief} to {to.Brief} is too narrow to draw. {Advice}");
    }

    /// <summary>The range widened to round ends. A constant gets room above and below.</summary>
    internal static Axis Around(double low, double high)
    {
        if (IsFlat(low, high))
        {
            var room = Math.Abs(low) < Smallest ? 1 : Math.Abs(low) / 2;
            low -= room;
            high += room;
        }

        // A hair's overshoot is not worth a whole step.
        var step = Step(low, high, 6);
        var hair = (high - low) * 1e-9;
        var roundLow = Number.Floor((low + hair) / step) * step;
        var roundHigh = Number.Ceiling((high - hair) / step) * step;
        return new((double)roundLow, (double)roundHigh);
    }

    internal static bool IsFlat(double low, double high)
    {
        var size = Math.Max(Math.Abs(low), Math.Abs(high));
        return high - low <= Math.Max(Smallest, Resolution * size);
    }

    // Round numbers such as 2e30 are far shorter with an exponent.
    private string Label(Number tick)
    {
        var rounded = Rounded.ToDigits(tick, CalculatorOptions.DefaultDigits);
        var hasManyZeros = rounded.Exponent - rounded.Digits.Length >= 6;
        return (hasManyZeros ? rounded with { Width = 0 } : rounded).Layout(_decimalMark);
    }

    private static Number Step(double low, double high, int mostGaps)
    {
        var least = (high - low) / mostGaps * (1 - 1e-6);
        var power = Number.Pow(10, (int)Math.Floor(Math.Log10(least)));
        return new[] { power, 2 * power, 5 * power, 10 * power }.First(step => (double)step >= least * (1 - 1e-9));
    }
}
