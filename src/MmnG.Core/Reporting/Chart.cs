using System.Text.RegularExpressions;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace MmnG;

/// <summary>How a series is drawn. The colours are Okabe and Ito's, and each has its own dash, for colour-blind readers and for print.</summary>
internal sealed record Pen(string Colour, double[]? Dashes, string Css)
{
    public static readonly Pen Main = new("#0072B2", null, "solid");
    public static readonly Pen Second = new("#D55E00", [6, 3], "dashed");
    public static readonly Pen Guide = new("#333333", [1.5, 3], "dotted");
}

/// <summary>One chart as inline SVG, sized for a phone. Its caption and legend are HTML, which wraps where SVG text would be cut off.</summary>
internal sealed class Chart
{
    private const int Width = 368,
        Height = 240;
    private const string Pale = "#BBDAEC";

    private readonly PlotModel model = new()
    {
        Culture = CultureInfo.InvariantCulture,
        DefaultFont = "Arial",
        Padding = new(0),
        PlotMargins = new(60, 8, 18, 42),
        PlotAreaBorderThickness = new(1, 0, 0, 1),
        PlotAreaBorderColor = OxyColors.Gray,
    };

    private readonly string caption;
    private readonly List<Html> legend = [];

    public Chart(string caption, string across, string up)
    {
        this.caption = caption;
        model.Axes.Add(X = NewAxis(AxisPosition.Bottom, across));
        model.Axes.Add(Y = NewAxis(AxisPosition.Left, up));
        (Y.Minimum, Y.MaximumPadding, Y.IntervalLength, Y.MajorGridlineStyle, Y.MajorGridlineColor) = (
            0,
            0.05,
            32,
            LineStyle.Solid,
            OxyColor.Parse("#E6E6E6")
        );
    }

    public Axis X { get; }

    public Axis Y { get; }

    /// <summary>A point that is not a number breaks the line.</summary>
    public Chart Line(string name, Pen pen, IEnumerable<(double X, double Y)> points)
    {
        var series = new LineSeries
        {
            Color = OxyColor.Parse(pen.Colour),
            Dashes = pen.Dashes,
            StrokeThickness = pen == Pen.Guide ? 1.5 : 2,
            MinimumSegmentLength = 1,
        };
        series.Points.AddRange(points.Select(Point));
        return Add(series, name, $"border-top:3px {pen.Css} {pen.Colour};height:0");
    }

    public Chart Band(string name, IReadOnlyList<(double X, double Low, double High)> points)
    {
        var series = new AreaSeries
        {
            Fill = OxyColor.Parse(Pale),
            Color = OxyColors.Transparent,
            StrokeThickness = 0,
        };
        series.Points.AddRange(points.Select(point => new DataPoint(point.X, point.Low)));
        series.Points2.AddRange(points.Select(point => new DataPoint(point.X, point.High)));
        return Add(series, name, $"background:{Pale}");
    }

    /// <summary>A cloud of small, faint dots, or a few bold ones.</summary>
    public Chart Dots(string name, bool bold, IEnumerable<(double X, double Y)> points)
    {
        string colour = bold ? "#000000" : Pen.Main.Colour;
        var series = new ScatterSeries
        {
            MarkerType = MarkerType.Circle,
            MarkerSize = bold ? 3.5 : 2,
            MarkerFill = OxyColor.FromAColor((byte)(bold ? 255 : 110), OxyColor.Parse(colour)),
        };
        series.Points.AddRange(points.Select(point => new ScatterPoint(point.X, point.Y)));
        return Add(
            series,
            name,
            $"background:{colour};border-radius:50%;{(bold ? "width:9px;height:9px" : "width:6px;height:6px;opacity:.5")}"
        );
    }

    public Chart Cells(string name, string colour, IEnumerable<(double From, double To, double Row)> cells)
    {
        var series = new RectangleBarSeries
        {
            FillColor = OxyColor.Parse(colour),
            StrokeThickness = 0,
            LabelFormatString = "",
        };

        // Neighbours overlap a little, or hairlines would show between them.
        foreach ((double from, double to, double row) in cells)
            series.Items.Add(new(from, row - 0.46, to + 0.1 * (to - from), row + 0.46));
        return Add(series, name, $"background:{colour}");
    }

    public Html ToHtml() =>
        Html.Of(
            $"""
            <figure><figcaption>{caption}</figcaption>
            <svg viewBox="0 0 {Width} {Height}" role="img" aria-label="{caption}">{Html.Trusted(Drawing())}</svg>
            <p class="legend">{Html.Join(legend)}</p></figure>
            """
        );

    private static DataPoint Point((double X, double Y) point) => new(point.X, point.Y);

    private static LinearAxis NewAxis(AxisPosition position, string title) =>
        new()
        {
            Position = position,
            Title = title,
            MinorTickSize = 0,
            MajorTickSize = 4,
            TicklineColor = OxyColors.Gray,
            IntervalLength = 50,
            AxisTitleDistance = position == AxisPosition.Left ? 16 : 8,
            MinimumPadding = 0,
            MaximumPadding = 0,
        };

    private Chart Add(Series series, string name, string swatch)
    {
        model.Series.Add(series);
        legend.Add(Html.Of($"<span><i style=\"{swatch}\"></i>{name}</span> "));
        return this;
    }

    // The inside of OxyPlot's document, made small. Its clip paths go: their ids would clash on one page, and no series leaves its axes.
    private string Drawing()
    {
        string svg = SvgExporter.ExportToString(model, Width, Height, isDocument: false);
        svg = Regex.Replace(
            svg,
            """<\?xml.*?>|</?svg.*?>|<defs>.*?</defs>| clip-path=".*?"| font-(family|size|weight)=".*?"|\uFEFF""",
            "",
            RegexOptions.Singleline
        );
        return Regex.Replace(Regex.Replace(svg, @"(?<=\d\.\d\d)\d+(?![^<>]*</text>)", ""), @">\s+<", "><").Trim();
    }
}
