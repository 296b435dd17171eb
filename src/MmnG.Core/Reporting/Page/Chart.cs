using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace MmnG;

/// <summary>
/// One chart as inline SVG, sized for a phone. Its caption and legend are HTML, which wraps where SVG text would be cut
/// off.
/// </summary>
internal sealed class Chart
{
    private const int Width = 368;
    private const int Height = 240;
    private const string Pale = "#BBDAEC";

    // A little under half a row, which leaves a white line between rows.
    private const double HalfCellHeight = 0.46;

    // Neighbours overlap by this share of their width, or hairlines would show between them.
    private const double CellOverlap = 0.1;

    // The page gives the frame and the font. Clip paths' ids would clash on one page, and no series leaves its axes.
    private const string UnwantedSvg =
        """<\?xml.*?>|</?svg.*?>|<defs>.*?</defs>| clip-path=".*?"| font-(family|size|weight)=".*?"|\uFEFF""";

    // Decimals after the second, except in a label.
    private const string SpareDecimals = @"(?<=\d\.\d\d)\d+(?![^<>]*</text>)";
    private const string SpaceBetweenTags = @"(?<=>)\s+(?=<)";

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

    public Chart(string caption, string xTitle, string yTitle)
    {
        this.caption = caption;
        X = NewAxis(AxisPosition.Bottom, xTitle);
        Y = NewAxis(AxisPosition.Left, yTitle);
        Y.Minimum = 0;
        Y.MaximumPadding = 0.05;
        Y.IntervalLength = 32;
        Y.MajorGridlineStyle = LineStyle.Solid;
        Y.MajorGridlineColor = OxyColor.Parse("#E6E6E6");
        model.Axes.Add(X);
        model.Axes.Add(Y);
    }

    public Axis X { get; }

    public Axis Y { get; }

    /// <summary>Lays the X axis over these hours of one day.</summary>
    public void MarkHours(double first, double last, Func<double, string> label)
    {
        double step = (last - first) switch
        {
            > 14 => 4,
            > 6 => 2,
            _ => 1,
        };
        MarkX(first, step, label);
        X.Maximum = last;
    }

    /// <summary>For an X axis in hours since the first midnight.</summary>
    public void MarkDays(Func<double, string> label) => MarkX(0, TimeSpan.FromDays(1).TotalHours, label);

    public void MarkX(double first, double step, Func<double, string> label)
    {
        X.Minimum = first;
        X.MajorStep = step;
        X.MinorStep = step;
        X.LabelFormatter = label;
    }

    /// <summary>A point that is not a number breaks the line.</summary>
    public void Line(string name, Pen pen, IEnumerable<(double X, double Y)> points)
    {
        var series = new LineSeries
        {
            Color = OxyColor.Parse(pen.Colour),
            Dashes = pen.Dashes,
            StrokeThickness = pen == Pen.Guide ? 1.5 : 2,
            MinimumSegmentLength = 1,
        };
        series.Points.AddRange(points.Select(Point));
        Add(series, name, $"border-top:3px {pen.Css} {pen.Colour};height:0");
    }

    public void Band(string name, IReadOnlyList<(double X, double Low, double High)> points)
    {
        var series = new AreaSeries
        {
            Fill = OxyColor.Parse(Pale),
            Color = OxyColors.Transparent,
            StrokeThickness = 0,
        };
        series.Points.AddRange(points.Select(point => new DataPoint(point.X, point.Low)));
        series.Points2.AddRange(points.Select(point => new DataPoint(point.X, point.High)));
        Add(series, name, $"background:{Pale}");
    }

    /// <summary>A cloud of small, faint dots, or a few bold ones.</summary>
    public void Dots(string name, bool bold, IEnumerable<(double X, double Y)> points)
    {
        string colour = bold ? "#000000" : Pen.Main.Colour;
        var series = new ScatterSeries
        {
            MarkerType = MarkerType.Circle,
            MarkerSize = bold ? 3.5 : 2,
            MarkerFill = OxyColor.FromAColor((byte)(bold ? 255 : 110), OxyColor.Parse(colour)),
        };
        series.Points.AddRange(points.Select(point => new ScatterPoint(point.X, point.Y)));
        string size = bold ? "width:9px;height:9px" : "width:6px;height:6px;opacity:.5";
        Add(series, name, $"background:{colour};border-radius:50%;{size}");
    }

    public void Cells(string name, string colour, IEnumerable<(double From, double To, double Row)> cells)
    {
        var series = new RectangleBarSeries
        {
            FillColor = OxyColor.Parse(colour),
            StrokeThickness = 0,
            LabelFormatString = "",
        };
        foreach ((double from, double to, double row) in cells)
        {
            double overlap = CellOverlap * (to - from);
            series.Items.Add(new(from, row - HalfCellHeight, to + overlap, row + HalfCellHeight));
        }
        Add(series, name, $"background:{colour}");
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

    private void Add(Series series, string name, string swatch)
    {
        model.Series.Add(series);
        legend.Add(Html.Of($"<span><i style=\"{swatch}\"></i>{name}</span> "));
    }

    // The inside of OxyPlot's document, made small.
    private string Drawing()
    {
        string svg = SvgExporter.ExportToString(model, Width, Height, isDocument: false);
        svg = Regex.Replace(svg, UnwantedSvg, "", RegexOptions.Singleline);
        svg = Regex.Replace(svg, SpareDecimals, "");
        svg = Regex.Replace(svg, SpaceBetweenTags, "");
        return svg.Trim();
    }
}

/// <summary>
/// How a series is drawn. The colours are Okabe and Ito's, and each has its own dash, for colour-blind readers and for
/// print.
/// </summary>
internal sealed record Pen(string Colour, double[]? Dashes, string Css)
{
    public static readonly Pen Main = new("#0072B2", null, "solid");
    public static readonly Pen Second = new("#D55E00", [6, 3], "dashed");
    public static readonly Pen Guide = new("#333333", [1.5, 3], "dotted");
}
