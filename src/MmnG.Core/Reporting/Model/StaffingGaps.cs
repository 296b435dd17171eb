namespace MmnG;

/// <summary>
/// Which queues and intervals were not staffed. A row that failed never arrives, so this is told from the forecast and
/// from the rows around it. Holes that a filter on calls or on opening hours would leave are let be.
/// </summary>
internal sealed class StaffingGaps(IReadOnlyList<StaffedSeries> staffed, IEnumerable<ForecastRow> forecast)
{
    // Between two intervals with so many calls, one without any is too unlikely to explain a hole.
    private const double BusyCalls = 20;

    private readonly ILookup<QueueName, ForecastRow> forecasts = forecast.ToLookup(row => new QueueName(row.Queue));
    private readonly ILookup<QueueName, Timeline<StaffedRow>> timelines = staffed
        .Where(series => series.IsTimed)
        .ToLookup(series => series.Queue, series => series.Timeline!);

    /// <summary>Each series with what it lacks, and then the queues that only the forecast knows.</summary>
    public List<QueueStaffing> Queues() =>
        [.. staffed.Select(one => new QueueStaffing(one.Name, one, one.Totals, MissingFrom(one))), .. Absent()];

    private static IEnumerable<MissingInterval> WithCalls(IEnumerable<ForecastRow> rows) =>
        rows.Where(row => row.Calls > 0).Select(row => new MissingInterval(row.Slot, row));

    private static MissingInterval[] InOrder(IEnumerable<MissingInterval> gaps) =>
        [.. gaps.GroupBy(gap => gap.Slot.Instant, (_, same) => same.First()).OrderBy(gap => gap.Slot.Instant)];

    // A forecast by queue says nothing of a staffing of all calls, nor the other way round.
    private IEnumerable<QueueStaffing> Absent()
    {
        if (timelines.Count == 0 || staffed.Any(series => series.Peak.Queue is null))
            return [];
        HashSet<QueueName> present = ["", .. staffed.Select(series => series.Queue)];
        return forecasts
            .Where(queue => !present.Contains(queue.Key))
            .Select(queue => new QueueStaffing(queue.Key.Text, Series: null, new([]), InOrder(WithCalls(queue))))
            .Where(queue => queue.HasGaps);
    }

    private MissingInterval[] MissingFrom(StaffedSeries series)
    {
        if (series.Timeline is not { } own)
            return [];

        // A forecast that shares no time with a staffing is not what that was made from.
        IEnumerable<ForecastRow> ofQueue = forecasts[series.Queue];
        bool hasCalls = series.Totals.Calls > 0;
        bool isOfForecast = !hasCalls || ofQueue.Any(row => own.Overlaps(row.Slot));
        MissingInterval[] expected = isOfForecast ? [.. WithCalls(ofQueue)] : [];

        IEnumerable<TimeSlot> guessed = hasCalls ? Holes(own) : [];
        if (!hasCalls && expected.Length == 0)
            guessed = SlotsOfAnyQueue(own);
        HashSet<long> known = [.. ofQueue.Select(row => row.Slot.Instant)];
        var unknown = guessed.Where(slot => !known.Contains(slot.Instant)).Select(slot => new MissingInterval(slot));

        // Days and nights may have their own targets, and then complete each other. Series that overlap are what-ifs.
        var parts = timelines[series.Queue]
            .Where(one => one == own || !one.Any(row => own.Overlaps(row.Slot)))
            .ToList();
        return InOrder(expected.Concat(unknown).Where(gap => !parts.Any(part => part.Overlaps(gap.Slot))));
    }

    /// <summary>The timelines of any queue that have this kind of time and length of interval.</summary>
    private IEnumerable<Timeline<StaffedRow>> Alike(Timeline<StaffedRow> own) =>
        timelines
            .SelectMany(queue => queue)
            .Where(other => other[0].Slot.Start.Kind == own[0].Slot.Start.Kind && other[0].Hours == own[0].Hours);

    // Rows without calls need no patience, so they are all that is left of a queue that has none.
    private IEnumerable<TimeSlot> SlotsOfAnyQueue(Timeline<StaffedRow> own) =>
        own.Gaps().Select(gap => gap.Slot).Concat(Alike(own).SelectMany(rows => rows, (_, row) => row.Slot));

    // Only within a day's run: before and after it, the queue may be closed.
    private IEnumerable<TimeSlot> Holes(Timeline<StaffedRow> own)
    {
        HashSet<TimeSpan> openTimes = [.. own.Select(row => row.Slot.Start.Clock.TimeOfDay)];
        bool isOneDay = own[0].Slot.Day == own[^1].Slot.Day;
        bool keepsEmptyRows = own.Any(row => row.Calls == 0);
        foreach ((TimeSlot slot, StaffedRow before, StaffedRow after) in own.Gaps())
        {
            // A time that is missing on every day is a break. With one day, only other queues can tell.
            bool isOpen = isOneDay
                ? Alike(own).Any(other => other.At(slot) is not null)
                : openTimes.Contains(slot.Start.Clock.TimeOfDay);
            bool hadCalls = keepsEmptyRows || Math.Min(before.Calls, after.Calls) >= BusyCalls;
            if (isOpen && hadCalls)
                yield return slot;
        }
    }
}
