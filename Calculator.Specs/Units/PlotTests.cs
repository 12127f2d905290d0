namespace Calculator.Specs;

public sealed class PlotTests
{
    private static Plot Draw(string arguments) => new ExtensibleCalculator().Evaluate($"plot({arguments})").GetData<Plot>()!;

    [TestCase("x^3, -2, 2", 1)]
    [TestCase("atan(1000x), -1, 1.01", 1)]
    [TestCase("abs(x), -1, 1.01", 1)]
    [TestCase("1/x, -1, 1.01", 2)]
    [TestCase("1/x^2, -1, 1", 2)]
    [TestCase("tan(x), -10, 10", 7)]
    [TestCase("floor(x), 0.1, 49.9", 50)]
    [TestCase("x + floor(x), 0.1, 4.9", 5)]
    [TestCase("sqrt(x^2 - 1), -2, 2.1", 2)]
    [TestCase("x!, 0, 4", 5)]
    [TestCase("sin(x)^2 + cos(x)^2, 0, 1", 1)]
    [TestCase("exp(-x^2), -1000, 1000", 1)]
    [TestCase("\"x^2\", \"-pi\", 1", 1)]
    public void A_curve_breaks_where_it_should_and_nowhere_else(string arguments, int pieces) => Draw(arguments).Runs.Count.ShouldBe(pieces);

    [Test]
    public void Points_lie_on_the_curve_from_left_to_right_and_reach_its_edge()
    {
        var points = Draw("sqrt(x), -1, 2.1").Runs.ShouldHaveSingleItem();
        points.ShouldAllBe(point => Math.Abs(point.Y - Math.Sqrt(point.X)) < 1e-12);
        points.Select(point => point.X).ShouldBeInOrder();
        (points[0].Y < 0.001, points[^1].X).ShouldBe((true, 2.1));
    }

    [Test]
    public void Values_too_small_to_show_are_drawn_at_zero() =>
        (Draw("exp(-x^2), -1000, 1000").Runs[0] is var run ? (run[0], run[^1]) : default).ShouldBe((new PlotPoint(-1000, 0), new PlotPoint(1000, 0)));

    [TestCase("0, 0, 1", -1, 1)]
    [TestCase("-40, 0, 1", -60, -20)]
    [TestCase("exp(x), 0, 10", 0, 25000)]
    [TestCase("tan(x), -pi/2, pi/2", -10, 10)]
    [TestCase("-1/x, 0, 1", -20, 0)]
    [TestCase("if(abs(x) < 0.01, 100, x), -1, 1", -20, 100)]
    public void The_vertical_axis_suits_the_curve(string arguments, double low, double high) => (Draw(arguments).Y is var y ? (y.Low, y.High) : default).ShouldBe((low, high));

    [TestCase("x, 0, 3e30", "0 1e30 2e30 3e30")]
    [TestCase("x, 0, 3e6", "0 1000000 2000000 3000000")]
    [TestCase("x, -0.25, 0.5", "-0.2 0 0.2 0.4")]
    public void Ticks_are_round(string arguments, string labels) => string.Join(' ', Draw(arguments).X.Ticks(4).Select(tick => tick.Label)).ShouldBe(labels);

    [Test]
    public void A_chart_is_plain_ASCII_within_its_size([Values("1/x, -2, 2", "x * 1e-200, 1e6, 2e6", "x^2, -1e100, 1e100")] string arguments)
    {
        var plot = Draw(arguments);
        foreach (var (width, height) in new[] { (20, 6), (33, 7), (80, 24), (200, 61) })
        {
            var lines = plot.ToText(width, height).Split('\n');
            lines.Length.ShouldBeInRange(height / 2, height);
            lines.ShouldAllBe(line => line.Length <= width && line.All(c => c >= ' ' && c <= '~'));
            lines.ShouldContain(line => line.Contains('*'));
        }
    }

    [TestCase("x, 0, 1e301", "within ±1e300")]
    [TestCase("x, -1e301, 0", "within ±1e300")]
    [TestCase("x, 1e20, 1e20 + 1", "too narrow")]
    [TestCase("1e400 * x, 1, 2", "beyond ±1e300")]
    [TestCase("9^9^9 * x, 1, 2", "size limit")]
    [TestCase("x > 0, 0, 1", "A number is wanted")]
    [TestCase("x, 0, 1, 80, 5", "height must be a whole number from 6")]
    [TestCase("x, 0, 1, 1001", "width must be")]
    [TestCase("x, 0, 1, 40.5", "width must be")]
    [TestCase("1e-100 * (1 + x * 1e-10), 0, 1, 20", "labels need a width of at least")]
    public void A_plot_that_cannot_be_drawn_says_why(string arguments, string words) => Should.Throw<CalculatorException>(() => Draw(arguments)).Message.ShouldContain(words);

    [Test]
    public void Labels_follow_the_decimal_comma() =>
        new ExtensibleCalculator(new CalculatorOptions { DecimalComma = true }).Evaluate("plot(0,5x; 0; 1)").AsText().ShouldStartWith("0,5 +");
}
