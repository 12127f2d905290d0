namespace Calculator.Core;

/// <summary>Draws a plot in plain ASCII: the curve over a grid of characters, labelled on the left and below.</summary>
internal sealed class TextChart(Plot plot, int columns, int rows)
{
    private const int LinesOfLowerAxis = 2;
    private const int LeastColumns = 5;

    // Lets a point that rounding has put a hair outside a cell count as inside it.
    private const double Hair = 1e-9;

    private readonly char[][] _cells =
        [.. Enumerable.Range(0, rows).Select(_ => new string(' ', columns).ToCharArray())];

    public static string Draw(Plot plot, int width, int height)
    {
        // The rows are cut to a multiple of the gaps, so that labels sit on them evenly.
        var rows = height - LinesOfLowerAxis;
        var ticks = plot.Y.Ticks(Math.Clamp((rows - 1) / 2, 2, 8));
        var gaps = ticks.Count - 1;
        if (gaps > 0 && ticks[0].Value == plot.Y.Low && ticks[^1].Value == plot.Y.High)
            rows -= (rows - 1) % gaps;

        // The margin holds the labels, a space and the left axis.
        var margin = ticks.Select(tick => tick.Label.Length).DefaultIfEmpty().Max() + 2;
        if (width < margin + LeastColumns)
            throw Fail.InvalidParams($"This plot's labels need a width of at least {margin + LeastColumns}.");
        Calculation.Current.Spend((long)width * height * Cost.Step);

        var chart = new TextChart(plot, width - margin, rows);
        chart.DrawZeroLines();
        foreach (var run in plot.Runs)
        {
            foreach (var (from, to) in run.Zip([.. run.Skip(1), run[^1]]))
                chart.DrawLine(from, to);
        }

        return chart.WithAxes(ticks, margin);
    }

    private static int Cell(double position) => (int)Math.Floor(position + 0.5 + Hair);

    private double Column(double x) => plot.X.Share(x) * (columns - 1);

    private double Row(double y) => (1 - Math.Clamp(plot.Y.Share(y), -1e6, 1e6)) * (_cells.Length - 1);

    private void DrawZeroLines()
    {
        if (plot.Y.Low < 0 && plot.Y.High > 0)
            Array.Fill(_cells[Cell(Row(0))], '-');
        if (plot.X.Low < 0 && plot.X.High > 0)
        {
            var column = Cell(Column(0));
            foreach (var row in _cells)
                row[column] = row[column] == '-' ? '+' : '|';
        }
    }

    // Marks where the line crosses the middle of each column, and of each row, which keeps it one character thick.
    private void DrawLine(PlotPoint from, PlotPoint to)
    {
        var (x0, y0) = (Column(from.X), Row(from.Y));
        var (x1, y1) = (Column(to.X), Row(to.Y));
        var run = x1 - x0;
        var rise = y1 - y0;
        if (from == to)
            Mark(x0, y0);
        for (var x = Math.Ceiling(x0 - Hair); x <= x1 + Hair && run > 0; x++)
            Mark(x, y0 + (rise * (x - x0) / run));

        var isSteep = Math.Abs(rise) > run;
        var firstRow = Math.Max(0, Math.Ceiling(Math.Min(y0, y1)));
        var lastRow = Math.Min(_cells.Length - 1, Math.Max(y0, y1));
        for (var y = firstRow; isSteep && y <= lastRow; y++)
            Mark(x0 + (run * (y - y0) / rise), y);
    }

    private void Mark(double column, double row)
    {
        if (Cell(row) >= 0 && Cell(row) < _cells.Length)
            _cells[Cell(row)][Math.Clamp(Cell(column), 0, columns - 1)] = '*';
    }

    private string WithAxes(IReadOnlyList<Tick> ticks, int margin)
    {
        var leftAxis = Enumerable.Repeat("|", _cells.Length).ToArray();
        foreach (var tick in ticks)
            leftAxis[Cell(Row(tick.Value))] = tick.Label + " +";

        var lines = leftAxis.Zip(_cells, (axis, row) => axis.PadLeft(margin) + new string(row));
        return string.Join('\n', lines.Concat(LowerAxis(margin)).Select(line => line.TrimEnd()));
    }

    private string[] LowerAxis(int margin)
    {
        var rule = new StringBuilder("+".PadLeft(margin)).Append('-', columns);
        var labels = new StringBuilder();
        foreach (var (value, label) in plot.X.Ticks(Math.Max(2, columns / 8)))
        {
            var column = margin + Cell(Column(value));
            var centred = Math.Max(0, column - (label.Length / 2));
            var start = Math.Min(centred, rule.Length - label.Length);
            var touchesPrevious = labels.Length > 0 && start <= labels.Length;
            if (start < 0 || touchesPrevious)
                continue;
            rule[column] = '+';
            labels.Append(' ', start - labels.Length).Append(label);
        }

        return [rule.ToString(), labels.ToString()];
    }
}
