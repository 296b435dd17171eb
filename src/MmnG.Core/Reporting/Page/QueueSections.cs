using static MmnG.Figure;

namespace MmnG;

/// <summary>A section for each queue: its staffing, shifts, forecast, callers' patience and back-test.</summary>
internal sealed class QueueSections
{
    // The name of whatever belongs to no one queue.
    private static readonly QueueName NoQueue = "";

    private readonly ReportModel model;
    private readonly QueueName[] queues;

    public QueueSections(ReportModel model, QuietQueues quiet)
    {
        this.model = model;
        IEnumerable<QueueName> ofTeams = model.Teams.Queues.Select(line => new QueueName(line.Name));
        queues = [.. model.QueueNames().Where(queue => !quiet.Contains(queue))];
        AreMany =
            queues.Union(ofTeams).Count(queue => queue != NoQueue && !quiet.Contains(queue)) > Limits.DetailedQueues;
    }

    /// <summary>Whether a section for each would be too much to read.</summary>
    public bool AreMany { get; }

    public Html ToHtml(CancellationToken cancellation)
    {
        List<Html> sections = AreMany ? [ManyQueuesSection.Of(model, queues)] : [];
        foreach (
            QueueName queue in queues.Where(queue => !AreMany || queue == NoQueue).OrderBy(queue => queue == NoQueue)
        )
        {
            cancellation.ThrowIfCancellationRequested();
            sections.Add(Html.Section(Heading(queue), Html.Join(Parts(queue))));
        }
        return Html.Join(sections);
    }

    private static Html Staffing(StaffedSeries series, QueueName queue)
    {
        string heading = queue == series.Name ? "Staffing" : $"Staffing: {series.Name}";
        return Html.Subsection(heading, Html.Grid([.. DayCharts.Of(series), .. PeakCharts.Of(series)]));
    }

    private string Heading(QueueName queue)
    {
        if (queue != NoQueue)
            return queue.Text;
        return queues.Length > 1 ? "All queues" : "In detail";
    }

    private IEnumerable<Html> Parts(QueueName queue)
    {
        foreach (StaffedSeries series in model.Staffed.Where(series => queue == series.Peak.Queue))
            yield return Staffing(series, queue);
        foreach (QueueShifts own in model.Shifts.Queues.Where(own => queue == own.Queue))
            yield return Html.Subsection(ShiftSection.Heading(own.IsRoster), ShiftSection.Of(own));
        foreach (QueueForecast own in model.Forecasts.Where(own => queue == own.Queue))
            yield return Html.Subsection("Forecast", ForecastSection.Of(own));
        ForecastAccuracy[] accuracy = [.. model.Input.Accuracy.Where(row => queue == row.Queue)];
        yield return Html.Subsection("How far to trust the forecast", AccuracySection.Of(accuracy));
        foreach (Patience patience in model.Patiences.Where(patience => queue == patience.Queue))
            yield return Html.Subsection("Callers' patience", PatienceSection.Of(patience));

        FitRow[] ownFits = [.. model.Input.Fits.Where(row => queue == row.Queue)];
        yield return Html.Subsection("Back-test", BackTestSection.Of(ownFits, withCharts: true));
    }
}

/// <summary>How one queue's forecast, and its two simple rivals, would have done on past weeks.</summary>
internal static class AccuracySection
{
    private const string Caption = "Each past week, forecast from the days before it";
    private const string Explanation =
        "An error is the distance between forecast and actual, as a share of the actual. Chance alone is the error by "
        + "interval that a perfect forecast would leave. A bias above 0 means too many calls. The two bands should "
        + "hold about 80% and 95% of the intervals. The typical week is the mean of the last four like weekdays, and "
        + "last week is the last one.";

    private static readonly (string, Func<ForecastAccuracy, string>)[] Columns =
    [
        ("Model", row => PlainWords.Model(row.Model)),
        ("Weeks", row => Count(row.Weeks)),
        ("Error by interval", row => Share(row.IntervalError)),
        ("Chance alone", row => Share(row.NoiseFloor)),
        ("Error by day", row => Share(row.DayError)),
        ("Bias", row => Share(row.Bias)),
        ("In the 80% band", row => Share(row.Coverage80)),
        ("In the 95% band", row => Share(row.Coverage95)),
        ("Error of handle time", row => Share(row.HandleTimeError)),
    ];

    /// <summary>Without the rivals.</summary>
    public static Html ByQueue(ForecastAccuracy[] rows, IEnumerable<QueueName> queues)
    {
        const string OfQueues =
            "The busiest queues: how far past weeks were from their forecasts, as a share of the calls";
        ForecastAccuracy[] own =
        [
            .. queues.SelectMany(queue => rows.Where(row => queue == row.Queue && row.Model == "MmnG")),
        ];
        (string, Func<ForecastAccuracy, string>)[] columns =
        [
            ("Queue", row => NameOf(row.Queue)),
            ("Error by interval", row => Share(row.IntervalError)),
            ("Error by day", row => Share(row.DayError)),
        ];
        return own.Length == 0 ? Html.Empty : Html.Grid(Html.Table(OfQueues, own, columns));
    }

    public static Html Of(ForecastAccuracy[] rows) =>
        rows.Length == 0
            ? Html.Empty
            : Html.Join([Html.Table(Caption, rows, Columns).Wide(), Html.Paragraph(Explanation)]);
}
