namespace MmnG;

/// <summary>
/// Which queues and intervals were not staffed. A row that failed never arrives, so this is told from the rows around
/// it, and holes that a filter on calls or on opening hours would leave are let be.
/// </summary>
internal sealed class StaffingGaps
{
    // Between two intervals with so many calls, one without any is too unlikely to explain a hole.
    private const double BusyCalls = 20;

    private static readonly StringComparer Names = StringComparer.OrdinalIgnoreCase;

    private readonly Dictionary<string, StaffingGap> byQueue = new(Names);
    private readonly ILookup<string, ForecastRow> forecasts;
    private readonly Dictionary<(TimeKind, double), Dictionary<long, IntervalTime>> timesOfAnyQueue = [];

    public StaffingGaps(IReadOnlyList<StaffedSeries> staffed, IReadOnlyList<ForecastRow> forecast)
    {
        forecasts = forecast.ToLookup(row => row.Queue ?? "", Names);
        StaffedSeries[] timed = [.. staffed.Where(series => series.IsTimed)];
        foreach (var alike in timed.SelectMany(series => series.Rows).GroupBy(GridOf, TimeOf))
            timesOfAnyQueue[alike.Key] = Once(alike).ToDictionary(time => time.Instant);

        foreach (StaffedSeries series in timed)
        {
            bool hasCalls = series.Calls > 0;
            Add(series.Name, hasCalls ? Holes(series) : Lacking(series), isWholeQueue: !hasCalls);
        }

        // A forecast by queue says nothing of a staffing of all calls, nor the other way round.
        if (timed.Length == 0 || staffed.Any(series => series.Peak.Queue is null))
            return;
        HashSet<string> present = new(staffed.Select(series => series.Peak.Queue ?? ""), Names) { "" };
        foreach (var absent in forecasts.Where(queue => !present.Contains(queue.Key)))
            Add(absent.Key, absent.Where(row => row.Calls > 0).Select(row => row.Time), isWholeQueue: true);
    }

    /// <summary>By name. It includes queues that only the forecast knows.</summary>
    public IEnumerable<StaffingGap> All => byQueue.Values.OrderBy(gap => gap.Queue, Names);

    /// <summary>Null if nothing is missing from the series of this name.</summary>
    public StaffingGap? Of(string? queue) => byQueue.TryGetValue(queue ?? "", out StaffingGap? gap) ? gap : null;

    public bool IsUnstaffed(string? queue) => Of(queue) is { IsWholeQueue: true };

    private static IntervalTime TimeOf(StaffedRow row) => row.Time!.Value;

    private static (TimeKind, double) GridOf(StaffedRow row) => (TimeOf(row).Kind, row.Hours);

    private static IEnumerable<IntervalTime> Once(IEnumerable<IntervalTime> times) =>
        times.GroupBy(time => time.Instant, (_, same) => same.First());

    /// <summary>The intervals that fit between two rows of one day.</summary>
    private static IEnumerable<IntervalTime> Between(StaffedRow before, StaffedRow after)
    {
        IntervalTime first = TimeOf(before);
        IntervalTime last = TimeOf(after);
        long step = (long)Math.Round(before.Hours * TimeSpan.TicksPerHour);
        bool isOneRun = first.Clock.Date == last.Clock.Date && before.Hours == after.Hours;
        if (!isOneRun || step < TimeSpan.TicksPerSecond)
            yield break;
        for (long ahead = step; first.Instant + ahead + step <= last.Instant; ahead += step)
        {
            yield return first with
            {
                Ticks = first.Ticks + ahead,
            };
        }
    }

    private void Add(string queue, IEnumerable<IntervalTime> times, bool isWholeQueue)
    {
        IntervalTime[] inOrder = [.. Once(times).OrderBy(time => time.Instant)];
        if (inOrder.Length > 0)
            byQueue[queue] = new(queue, inOrder, isWholeQueue);
    }

    // Rows without calls need no patience, so they are all that is left of a queue that has none.
    private IEnumerable<IntervalTime> Lacking(StaffedSeries series)
    {
        HashSet<long> own = [.. series.Rows.Select(row => TimeOf(row).Instant)];
        ForecastRow[] forecast = [.. forecasts[series.Peak.Queue ?? ""].Where(row => row.Calls > 0)];
        IEnumerable<IntervalTime> expected = series
            .Rows.Zip(series.Rows.Skip(1), Between)
            .SelectMany(times => times)
            .Concat(timesOfAnyQueue[GridOf(series.Peak)].Values);
        if (forecast.Length > 0)
            expected = forecast.Select(row => row.Time);
        return expected.Where(time => !own.Contains(time.Instant));
    }

    // Only within a day's run: before and after it, the queue may be closed.
    private IEnumerable<IntervalTime> Holes(StaffedSeries series)
    {
        ILookup<long, double> forecast = forecasts[series.Peak.Queue ?? ""]
            .ToLookup(row => row.Time.Instant, row => row.Calls);
        HashSet<TimeSpan> openTimes = [.. series.Rows.Select(row => TimeOf(row).Clock.TimeOfDay)];
        bool isOneDay = TimeOf(series.Rows[0]).Clock.Date == TimeOf(series.Rows[^1]).Clock.Date;
        bool keepsEmptyRows = series.Rows.Any(row => row.Calls == 0);
        for (int i = 1; i < series.Rows.Length; i++)
        {
            StaffedRow before = series.Rows[i - 1];
            StaffedRow after = series.Rows[i];
            bool isNotForWantOfCalls = keepsEmptyRows || Math.Min(before.Calls, after.Calls) >= BusyCalls;
            foreach (IntervalTime time in Between(before, after))
            {
                // A time that is missing on every day is a break. With one day, only other queues can tell.
                bool isOpen = isOneDay
                    ? timesOfAnyQueue[GridOf(before)].ContainsKey(time.Instant)
                    : openTimes.Contains(time.Clock.TimeOfDay);
                bool hadCalls = forecast.Contains(time.Instant)
                    ? forecast[time.Instant].Sum() > 0
                    : isNotForWantOfCalls;
                if (isOpen && hadCalls)
                    yield return time;
            }
        }
    }
}
