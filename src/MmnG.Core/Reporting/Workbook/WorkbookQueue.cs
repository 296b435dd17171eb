namespace MmnG;

/// <summary>What the workbook shows of one queue, or of one of its days.</summary>
/// <param name="Name">Never empty.</param>
/// <param name="Staffed">Null for a forecast alone, or where nothing could be staffed.</param>
/// <param name="Unstaffed">The intervals that have no staffed row.</param>
/// <param name="IsForecast">Whether no staffing was asked for, so that none is missing.</param>
internal sealed record WorkbookQueue(string Name, StaffedSeries? Staffed, ForecastRow[] Unstaffed, bool IsForecast)
{
    public StaffedRow[] Rows => Staffed?.Rows ?? [];

    public bool HasGaps => !IsForecast && Unstaffed.Length > 0;

    public bool IsTimed => Staffed?.IsTimed ?? true;

    public bool AddsUp => Staffed?.AddsUp ?? true;

    public double Calls => (Staffed?.Calls ?? 0) + Unstaffed.Sum(row => row.Calls);

    public double? ScheduledHours => Staffed?.Hours(row => People(row));

    /// <summary>Only for a queue that <see cref="IsTimed"/>.</summary>
    public IEnumerable<GridEntry> Entries =>
        Rows.Select(row => new GridEntry(row.Time!.Value, row.Hours, People(row)))
            .Concat(
                Unstaffed.Select(row => new GridEntry(
                    row.Time,
                    row.IntervalSeconds / 3600,
                    IsForecast ? row.Calls : null
                ))
            );

    /// <summary>The people to schedule. Rows whose agents were given know of no shrinkage.</summary>
    public static double People(StaffedRow row) => row.ScheduledAgents ?? row.Agents;

    public static string NameOf(string? queue) => string.IsNullOrEmpty(queue) ? "All calls" : queue!;

    public static List<WorkbookQueue> BusiestFirst(ReportInput input, IReadOnlyList<StaffedSeries> staffed)
    {
        var forecast = input.Forecast.ToLookup(row => row.Queue ?? "", StringComparer.OrdinalIgnoreCase);
        List<WorkbookQueue> queues = [];
        foreach (StaffedSeries series in staffed)
        {
            HashSet<long?> times = [.. series.Rows.Select(row => row.Time?.Instant)];
            var unstaffed = forecast[series.Peak.Queue ?? ""]
                .Where(row =>
                    row.Calls > 0 && row.Time.Kind == series.Peak.Time?.Kind && !times.Contains(row.Time.Instant)
                );
            queues.Add(new(NameOf(series.Name), series, [.. unstaffed], IsForecast: false));
        }

        var others = forecast.Where(queue => !staffed.Any(series => CellText.Is(series.Peak.Queue ?? "", queue.Key)));
        queues.AddRange(
            others.Select(queue => new WorkbookQueue(
                NameOf(queue.Key),
                null,
                [.. queue],
                IsForecast: staffed.Count == 0
            ))
        );
        return [.. queues.OrderByDescending(queue => queue.Calls)];
    }

    /// <summary>Only for a queue that <see cref="IsTimed"/>.</summary>
    public IEnumerable<(IntervalTime Day, WorkbookQueue Part)> ByDay()
    {
        var staffed = Rows.ToLookup(row => row.Time?.Clock.Date);
        var unstaffed = Unstaffed.ToLookup(row => row.Time.Clock.Date);
        foreach (var day in Entries.GroupBy(entry => entry.Time.Clock.Date).OrderBy(day => day.Key))
        {
            StaffedSeries? ofDay = StaffedSeries.Split(staffed[day.Key]).SingleOrDefault();
            yield return (day.First().Time, this with { Staffed = ofDay, Unstaffed = [.. unstaffed[day.Key]] });
        }
    }

    public GridSheet Grid() => IsForecast ? GridSheet.OfCalls(Name, Entries) : GridSheet.OfPeople(Name, Entries);
}
