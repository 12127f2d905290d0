using System.Xml;
using System.Xml.Linq;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace Calculator.Cli;

/// <summary>Draws a plot as SVG, through OxyPlot.</summary>
internal static class SvgChart
{
    // OxyPlot reads ^{ and _{ in a title as markup, so it lays out this stand-in and the formula is put in afterwards.
    private const string StandIn = "formula";

    /// <summary>Refuses a path that is one of the command's other files, or by whatever name holds saved state.</summary>
    public static void RequireOwnFile(string path, IEnumerable<string?> others)
    {
        if (others.OfType<string>().Any(other => Resolved(other) == Resolved(path)) || FileFormat.IsDatabase(path))
            throw new SetupException($"--svg would overwrite \"{path}\", which holds your state or your script. Give the drawing a file of its own.");
    }

    public static void Write(Plot plot, string path)
    {
        RequireOwnFile(path, []);
        var svg = XDocument.Parse(SvgExporter.ExportToString(Model(plot), 800, 500, isDocument: true, useVerticalTextAlignmentWorkaround: true));
        svg.DocumentType?.Remove();
        svg.DescendantNodes().OfType<XText>().Single(text => text.Value == StandIn).Value = Title(plot);
        try
        {
            File.WriteAllText(path, $"{svg}\n");
        }
        catch (Exception error) when (SetupException.IsAboutAFile(error))
        {
            throw SetupException.ForFile("write", path, error);
        }
    }

    private static string Resolved(string path) => new FileInfo(path) is var file && file.LinkTarget is { } target
        ? Path.GetFullPath(target, file.DirectoryName!)
        : file.FullName;

    private static string Title(Plot plot) => string.Concat(Visible.Text(plot.Title).EnumerateRunes()
        .Select(rune => rune.IsBmp && !XmlConvert.IsXmlChar((char)rune.Value) ? "\uFFFD" : rune.ToString()));

    // OxyPlot mishandles very large and very small ranges, so it is given each axis as 0 to 1, with our own ticks.
    private static PlotModel Model(Plot plot)
    {
        var model = new PlotModel { Title = StandIn, DefaultFont = "sans-serif", Background = OxyColors.White, Padding = new OxyThickness(28, 16, 28, 12) };
        model.Axes.Add(new TickAxis(plot.X, 10) { Position = AxisPosition.Bottom });
        model.Axes.Add(new TickAxis(plot.Y, 10) { Position = AxisPosition.Left });
        foreach (var run in plot.Runs)
        {
            var line = new LineSeries { Color = OxyColors.RoyalBlue, MarkerFill = OxyColors.RoyalBlue, MarkerType = run.Count == 1 ? MarkerType.Circle : MarkerType.None };
            line.Points.AddRange(run.Select(point => new DataPoint(plot.X.Share(point.X), Math.Clamp(plot.Y.Share(point.Y), -100, 100))));
            model.Series.Add(line);
        }

        return model;
    }

    private sealed class TickAxis : LinearAxis
    {
        private readonly Dictionary<double, string> _labels;

        public TickAxis(Core.Axis axis, int mostGaps)
        {
            _labels = axis.Ticks(mostGaps).DistinctBy(tick => axis.Share(tick.Value)).ToDictionary(tick => axis.Share(tick.Value), tick => tick.Label);
            (Minimum, Maximum, MajorGridlineStyle) = (-0.02, 1.02, LineStyle.Solid);
            LabelFormatter = share => _labels.GetValueOrDefault(share, "");
        }

        public override void GetTickValues(out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues) =>
            (majorLabelValues, majorTickValues, minorTickValues) = ([.. _labels.Keys], [.. _labels.Keys], []);
    }
}
