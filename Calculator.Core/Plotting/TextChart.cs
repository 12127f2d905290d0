namespace Calculator.Core;

/// <summary>Draws a plot in plain ASCII: the curve over a grid of characters, labelled on the left and below.</summary>
internal sealed class TextChart(Plot plot, int columns, int rows)
{
    private readonly char[][] _cells = [.. Enumerable.Range(0, rows).Select(_ => new string(' ', columns).ToCharArray())];

    public static string Draw(Plot plot, int width, int height)
    {
        // Two lines go to the lower axis. The rows are then cut to a multiple of the gaps, so that labels sit on them evenly.
        var rows = height - 2;
        var ticks = plot.Y.Ticks(Math.Clamp((rows - 1) / 2, 2, 8));
        var gaps = ticks.Count - 1;
        if (gaps > 0 && ticks[0].Value == plot.Y.Low && ticks[^1].Value == plot.Y.High)
            rows -= (rows - 1) % gaps;

        var margin = ticks.Select(tick => tick.Label.Length).DefaultIfEmpty().Max() + 1;
        if (margin + 6 > width)
            throw Fail.InvalidParams($"This plot's labels need a width of at least {margin + 6}.");
        Calculation.Current.Spend((long)width * height * 10);
        var chart = new TextChart(plot, width - margin - 1, rows);
        chart.DrawZeroLines();
        foreach (var run in plot.Runs)
        {
            foreach (var (from, to) in run.Zip([.. run.Skip(1), run[^1]]))
                chart.DrawLine(from, to);
        }

        return chart.Frame(ticks, margin);
    }

    private double Column(double x) => plot.X.Share(x) * (columns - 1);

    private double Row(double y) => (1 - Math.Clamp(plot.Y.Share(y), -1e6, 1e6)) * (_cells.Length - 1);

    private static int Cell(double position) => (int)Math.Floor(position + 0.5 + 1e-9);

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
        double x0 = Column(from.X), y0 = Row(from.Y), x1 = Column(to.X), y1 = Row(to.Y);
        if (from == to)
            Mark(x0, y0);
        for (var x = Math.Ceiling(x0 - 1e-9); x <= x1 + 1e-9 && x1 > x0; x++)
            Mark(x, y0 + ((y1 - y0) * (x - x0) / (x1 - x0)));
        if (Math.Abs(y1 - y0) <= x1 - x0)
            return;
        for (var y = Math.Max(0, Math.Ceiling(Math.Min(y0, y1))); y <= Math.Min(_cells.Length - 1, Math.Max(y0, y1)); y++)
            Mark(x0 + ((x1 - x0) * (y - y0) / (y1 - y0)), y);
    }

    private void Mark(double column, double row)
    {
        if (Cell(row) >= 0 && Cell(row) < _cells.Length)
            _cells[Cell(row)][Math.Clamp(Cell(column), 0, columns - 1)] = '*';
    }

    private string Frame(IReadOnlyList<Tick> ticks, int margin)
    {
        var labels = new string?[_cells.Length];
        foreach (var tick in ticks)
            labels[Cell(Row(tick.Value))] = tick.Label;

        var lines = _cells.Select((row, i) => (labels[i] is { } label ? label.PadLeft(margin - 1) + " +" : "|".PadLeft(margin + 1)) + new string(row));
        return string.Join('\n', lines.Concat(LowerAxis(margin + 1)).Select(line => line.TrimEnd()));
    }

    private string[] LowerAxis(int indent)
    {
        var ticks = plot.X.Ticks(Math.Max(2, columns / 8));
        var rule = new StringBuilder("+".PadLeft(indent)).Append('-', columns);
        var labels = new StringBuilder();
        foreach (var tick in ticks)
        {
            var (label, column) = (tick.Label, indent + Cell(Column(tick.Value)));
            var start = Math.Min(Math.Max(0, column - (label.Length / 2)), rule.Length - label.Length);
            if (start < 0 || (labels.Length > 0 && start <= labels.Length))
                continue;
            rule[column] = '+';
            labels.Append(' ', start - labels.Length).Append(label);
        }

        return [rule.ToString(), labels.ToString()];
    }
}
