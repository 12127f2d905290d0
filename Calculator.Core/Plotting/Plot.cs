namespace Calculator.Core;

/// <summary>A point of a curve. Near a pole it may lie far outside the plot's vertical axis.</summary>
public readonly record struct PlotPoint(double X, double Y);

/// <summary>
/// A sampled curve, as plain data that a host can draw its own way. The text that <c>plot</c> gives carries it:
/// <c>result.GetData&lt;Plot&gt;()</c>. Immutable.
/// </summary>
public sealed class Plot
{
    private const int DefaultWidth = 80;
    private const int DefaultHeight = 24;
    private const int LeastWidth = 20;
    private const int LeastHeight = 6;

    // A little more than a double holds.
    private const int SampleDigits = 18;

    private Plot(string title, Axis x, Curve curve)
    {
        Title = title;
        Runs = curve.Runs;
        X = x;
        Y = Axis.Around(curve.Low, curve.High);
    }

    /// <summary><c>plot(formula, from, to)</c>, optionally with a width and a height in characters.</summary>
    public static Operation Operation { get; } = new(
        "plot",
        Arity.Between(3, 5),
        "A chart of a formula in x between two ends. A width and a height in characters may follow.",
        "plot(sin(x), -pi, pi)",
        Perform)
    { Variable = "x", IsBuiltIn = true };

    /// <summary>The formula, as it was written.</summary>
    public string Title { get; }

    /// <summary>The range that was asked for.</summary>
    public Axis X { get; }

    /// <summary>A range in round numbers that shows the curve's shape, without the far reaches of poles.</summary>
    public Axis Y { get; }

    /// <summary>The unbroken stretches from left to right. Between two, the curve jumps or has no value.</summary>
    public IReadOnlyList<IReadOnlyList<PlotPoint>> Runs { get; }

    /// <summary>Draws the plot in plain ASCII, within this many columns (20 to 1,000) and lines (6 to 1,000).</summary>
    public string ToText(int width = DefaultWidth, int height = DefaultHeight) =>
        TextChart.Draw(this, Size(width, "width", LeastWidth), Size(height, "height", LeastHeight));

    private static Value Perform(Arguments given)
    {
        var from = given.FormulaAt(1).AsNumber();
        var to = given.FormulaAt(2).AsNumber();
        if (from >= to)
        {
            throw Fail.InvalidParams(
                $"A plot needs a range from a lower to a higher number, not from {from.Brief} to {to.Brief}.");
        }

        var width = given.Count > 3 ? Size(given.NumberAt(3), "width", LeastWidth) : DefaultWidth;
        var height = given.Count > 4 ? Size(given.NumberAt(4), "height", LeastHeight) : DefaultHeight;

        var across = Axis.Between(from, to);
        var plot = new Plot(given.SourceAt(0), across, new Curve(given.FunctionAt(0, SampleDigits), from, to));
        return Value.WithData(plot.ToText(width, height), plot);
    }

    private static int Size(Number size, string what, int least) => size.IsInteger && size >= least && size <= 1000
        ? (int)size
        : throw Fail.InvalidParams($"A plot's {what} must be a whole number from {least} to 1000, not {size.Brief}.");
}
