using System.Text;
using System.Xml;
using System.Xml.Linq;
using Calculator.Cli.Options;
using Calculator.Cli.State;
using Calculator.Cli.Streams;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace Calculator.Cli.Printing;

/// <summary>Draws a plot as SVG, through OxyPlot.</summary>
internal static class SvgChart
{
    // OxyPlot reads ^{ and _{ in a title as markup, so it lays out this stand-in and the formula is put in afterwards.
    private const string StandIn = "formula";
    private const int MostGaps = 10;

    /// <summary>Refuses a path that holds saved state, whether or not this run uses it.</summary>
    public static void RequireNoState(NamedFile file)
    {
        if (FileFormat.IsDatabase(file.Path))
            throw Outputs.DrawingOverOwnFile(file);
    }

    public static void Write(Plot plot, NamedFile file)
    {
        RequireNoState(file);
        var drawn = SvgExporter.ExportToString(
            Model(plot), width: 800, height: 500, isDocument: true, useVerticalTextAlignmentWorkaround: true);
        var svg = XDocument.Parse(drawn);
        svg.DocumentType?.Remove();
        svg.DescendantNodes().OfType<XText>().Single(text => text.Value == StandIn).Value = Title(plot);
        try
        {
            File.WriteAllText(file.Path, $"{svg}\n");
        }
        catch (Exception error) when (SetupException.IsAboutAFile(error))
        {
            throw SetupException.ForFile("write", file, error);
        }
    }

    private static string Title(Plot plot) => string.Concat(Visible.Text(plot.Title).EnumerateRunes().Select(ForXml));

    private static Rune ForXml(Rune rune) =>
        rune.IsBmp && !XmlConvert.IsXmlChar((char)rune.Value) ? Rune.ReplacementChar : rune;

    // OxyPlot mishandles very large and very small ranges, so it is given each axis as 0 to 1, with our own ticks.
    private static PlotModel Model(Plot plot)
    {
        var model = new PlotModel
        {
            Title = StandIn,
            DefaultFont = "sans-serif",
            Background = OxyColors.White,
            Padding = new OxyThickness(28, 16, 28, 12),
        };
        model.Axes.Add(new TickAxis(plot.X) { Position = AxisPosition.Bottom });
        model.Axes.Add(new TickAxis(plot.Y) { Position = AxisPosition.Left });
        foreach (var run in plot.Runs)
            model.Series.Add(Line(run, plot));
        return model;
    }

    private static LineSeries Line(IReadOnlyList<PlotPoint> run, Plot plot)
    {
        var line = new LineSeries
        {
            Color = OxyColors.RoyalBlue,
            MarkerFill = OxyColors.RoyalBlue,
            MarkerType = run.Count == 1 ? MarkerType.Circle : MarkerType.None,
        };
        foreach (var point in run)
            line.Points.Add(new DataPoint(plot.X.Share(point.X), Math.Clamp(plot.Y.Share(point.Y), -100, 100)));
        return line;
    }

    private sealed class TickAxis : LinearAxis
    {
        private readonly Dictionary<double, string> _labels = [];

        public TickAxis(Core.Axis axis)
        {
            foreach (var tick in axis.Ticks(MostGaps))
                _labels.TryAdd(axis.Share(tick.Value), tick.Label);
            Minimum = -0.02;
            Maximum = 1.02;
            MajorGridlineStyle = LineStyle.Solid;
            LabelFormatter = share => _labels.GetValueOrDefault(share, "");
        }

        public override void GetTickValues(
            out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues)
        {
            majorLabelValues = [.. _labels.Keys];
            majorTickValues = [.. _labels.Keys];
            minorTickValues = [];
        }
    }
}
