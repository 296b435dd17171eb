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

    /// <summary>NaN if an interval is missing and no forecast gives its calls.</summary>
    public double Calls => (Staffed?.Calls ?? 0) + Unstaffed.Sum(row => row.Calls);

    private double KnownCalls => (Staffed?.Calls ?? 0) + Unstaffed.Where(row => row.Calls > 0).Sum(row => row.Calls);

    public double? ScheduledHours => Staffed?.Hours(row => row.People);

    /// <summary>Only for a queue that <see cref="IsTimed"/>.</summary>
    public IEnumerable<GridEntry> Entries =>
        Rows.Select(row => new GridEntry(row.Time!.Value, row.Hours, row.People))
            .Concat(
                Unstaffed.Select(row => new GridEntry(
                    row.Time,
                    row.IntervalSeconds / 3600,
                    IsForecast ? row.Calls : null
                ))
            );

    public static List<WorkbookQueue> BusiestFirst(ReportInput input, IReadOnlyList<StaffedSeries> staffed)
    {
        var forecast = input.Forecast.ToLookup(row => row.Queue ?? "", StringComparer.OrdinalIgnoreCase);
        var gaps = new StaffingGaps(staffed, input.Forecast);
        List<WorkbookQueue> queues = [];
        foreach (StaffedSeries series in staffed)
        {
            ForecastRow[] unstaffed = Missing(series, forecast[series.Peak.Queue ?? ""], gaps.Of(series.Name));
            queues.Add(new(Figure.QueueName(series.Name), series, unstaffed, IsForecast: false));
        }

        HashSet<string> present = new(
            staffed.Select(series => series.Peak.Queue ?? ""),
            StringComparer.OrdinalIgnoreCase
        );
        foreach (var queue in forecast.Where(queue => !present.Contains(queue.Key)))
        {
            if (staffed.Count == 0)
                queues.Add(new(Figure.QueueName(queue.Key), null, [.. queue], IsForecast: true));
            else if (gaps.IsUnstaffed(queue.Key))
                queues.Add(new(queue.Key, null, [.. queue.Where(row => row.Calls > 0)], IsForecast: false));
        }
        return [.. queues.OrderByDescending(queue => queue.KnownCalls)];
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

    private static ForecastRow[] Missing(StaffedSeries series, IEnumerable<ForecastRow> forecast, StaffingGap? gap)
    {
        HashSet<long?> seen = [.. series.Rows.Select(row => row.Time?.Instant)];
        var expected = forecast.Where(row => row.Calls > 0 && row.Time.Kind == series.Peak.Time?.Kind);
        double seconds = 3600 * series.Peak.Hours;
        var holes = (gap?.Times ?? []).Select(time => new ForecastRow(series.Peak.Queue, time, seconds, double.NaN));
        return [.. expected.Concat(holes).Where(row => seen.Add(row.Time.Instant))];
    }
}
