namespace MmnG;

/// <summary>A section for each queue: its staffing, shifts, forecast, callers' patience and back-test.</summary>
internal sealed class QueueSections
{
    // The name of whatever belongs to no one queue.
    private static readonly QueueName NoQueue = "";

    private readonly ReportModel model;
    private readonly QueueName[] queues;
    private readonly HashSet<QueueName> charted;

    public QueueSections(ReportModel model)
    {
        this.model = model;
        queues = model.QueueNames();
        charted = [NoQueue, .. queues.Where(queue => queue != NoQueue).Take(Limits.ChartedQueues)];
    }

    public bool AllHaveCharts => queues.All(charted.Contains);

    public Html ToHtml(CancellationToken cancellation)
    {
        List<Html> sections = [];
        foreach (QueueName queue in queues.OrderBy(queue => queue == NoQueue))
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
        bool hasCharts = charted.Contains(queue);
        if (hasCharts)
        {
            foreach (StaffedSeries series in model.Staffed.Where(series => queue == series.Peak.Queue))
                yield return Staffing(series, queue);
        }

        foreach (QueueShifts own in model.Shifts.Queues.Where(own => queue == own.Queue))
            yield return Html.Subsection("Shifts", ShiftSection.Of(own, hasCharts));
        foreach (QueueForecast own in model.Forecasts.Where(own => queue == own.Queue))
            yield return Html.Subsection("Forecast", ForecastSection.Of(own, hasCharts));
        ForecastAccuracy[] accuracy = [.. model.Input.Accuracy.Where(row => queue == row.Queue)];
        yield return Html.Subsection("How far to trust the forecast", AccuracySection.Of(accuracy));
        if (hasCharts)
        {
            foreach (Patience patience in model.Patiences.Where(patience => queue == patience.Queue))
                yield return Html.Subsection("Callers' patience", PatienceSection.Of(patience));
        }

        FitRow[] ownFits = [.. model.Input.Fits.Where(row => queue == row.Queue)];
        yield return Html.Subsection("Back-test", BackTestSection.Of(ownFits, hasCharts));
    }
}
