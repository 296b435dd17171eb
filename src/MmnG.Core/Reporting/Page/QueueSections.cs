namespace MmnG;

/// <summary>A section for each queue: its staffing, shifts, forecast, callers' patience and back-test.</summary>
internal sealed class QueueSections
{
    // The name of whatever belongs to no one queue.
    private const string NoQueue = "";

    private static readonly StringComparer Names = StringComparer.OrdinalIgnoreCase;

    private readonly IReadOnlyList<StaffedSeries> staffed;
    private readonly IReadOnlyList<Patience> patiences;
    private readonly ReportInput input;
    private readonly StaffingGaps gaps;
    private readonly IReadOnlyList<QueueShifts> shifts;
    private readonly ILookup<string, ForecastRow> forecasts;
    private readonly string[] queues;
    private readonly HashSet<string> charted;

    public QueueSections(
        IReadOnlyList<StaffedSeries> staffed,
        IReadOnlyList<Patience> patiences,
        ReportInput input,
        StaffingGaps gaps,
        IReadOnlyList<QueueShifts> shifts
    )
    {
        this.staffed = staffed;
        this.patiences = patiences;
        this.input = input;
        this.gaps = gaps;
        this.shifts = shifts;
        forecasts = input.Forecast.ToLookup(row => row.Queue ?? NoQueue, Names);
        queues = [.. BusiestFirst()];
        IEnumerable<string> busiest = queues.Where(queue => queue != NoQueue).Take(Limits.ChartedQueues);
        charted = new(busiest.Append(NoQueue), Names);
    }

    public bool AllHaveCharts => queues.All(charted.Contains);

    public Html ToHtml(CancellationToken cancellation)
    {
        List<Html> sections = [];
        foreach (string queue in queues.OrderBy(queue => queue == NoQueue))
        {
            cancellation.ThrowIfCancellationRequested();
            sections.Add(Html.Section(Heading(queue), Html.Join(Parts(queue))));
        }
        return Html.Join(sections);
    }

    private static bool IsNamed(string? name, string queue) => Names.Equals(name ?? NoQueue, queue);

    private static Html Staffing(StaffedSeries series, string queue)
    {
        string heading = IsNamed(series.Name, queue) ? "Staffing" : $"Staffing: {series.Name}";
        return Html.Subsection(heading, Html.Grid([.. DayCharts.Of(series), .. PeakCharts.Of(series)]));
    }

    private IEnumerable<string> BusiestFirst() =>
        staffed
            .OrderByDescending(series => series.Calls)
            .Select(series => series.Peak.Queue)
            .Concat(shifts.Select(queue => queue.Queue))
            .Concat(forecasts.OrderByDescending(queue => queue.Sum(row => row.Calls)).Select(queue => queue.Key))
            .Concat(input.Accuracy.Select(row => row.Queue))
            .Concat(input.Fits.Select(row => row.Queue))
            .Concat(patiences.Select(patience => patience.Queue))
            .Select(queue => queue ?? NoQueue)
            .Distinct(Names);

    private string Heading(string queue)
    {
        if (queue != NoQueue)
            return queue;
        return queues.Length > 1 ? "All queues" : "In detail";
    }

    private IEnumerable<Html> Parts(string queue)
    {
        bool hasCharts = charted.Contains(queue);
        if (hasCharts)
        {
            foreach (StaffedSeries series in staffed.Where(series => IsNamed(series.Peak.Queue, queue)))
                yield return Staffing(series, queue);
        }

        foreach (QueueShifts own in shifts.Where(own => IsNamed(own.Queue, queue)))
            yield return Html.Subsection("Shifts", ShiftSection.Of(own, hasCharts));
        yield return Html.Subsection("Forecast", ForecastSection.Of([.. forecasts[queue]], gaps.Of(queue), hasCharts));
        ForecastAccuracy[] accuracy = [.. input.Accuracy.Where(row => IsNamed(row.Queue, queue))];
        yield return Html.Subsection("How far to trust the forecast", AccuracySection.Of(accuracy));
        if (hasCharts)
        {
            foreach (Patience patience in patiences.Where(patience => IsNamed(patience.Queue, queue)))
                yield return Html.Subsection("Callers' patience", PatienceSection.Of(patience));
        }

        FitRow[] ownFits = [.. input.Fits.Where(row => IsNamed(row.Queue, queue))];
        yield return Html.Subsection("Back-test", BackTestSection.Of(ownFits, hasCharts));
    }
}
