namespace MmnG;

/// <summary>Past intervals, laid out by queue, day and slot.</summary>
internal sealed class CallHistory
{
    private readonly long firstDay;
    private readonly bool[][] slotsByWeekday;
    private readonly HashSet<int> daysWithRows = [];
    private readonly List<MissingCalls> missing = [];

    /// <param name="rows">At least one.</param>
    public CallHistory(IReadOnlyList<PastInterval> rows)
    {
        Grid = DayGrid.Of(rows);
        firstDay = rows.Min(row => row.Day);
        Days = DayOf(new DateTime(rows.Max(row => row.Day))) + 1;
        slotsByWeekday = [.. Enumerable.Range(0, 7).Select(_ => new bool[Grid.Slots])];
        Whole = new(null, Days, Grid.Slots);

        var byQueue = Timeline.Queues(rows).ToList();
        RequireSize(byQueue.Count);
        Queues = [.. byQueue.OrderBy(queue => queue.Key).Select(SeriesOf)];
        missing.ForEach(queue => queue.FillIn(Whole));
    }

    public DayGrid Grid { get; }

    /// <summary>From the first row's day to the last row's.</summary>
    public int Days { get; }

    /// <summary>The day on which the user wants the forecast to start, if it was given.</summary>
    public DateTime? ForecastStart { get; init; }

    /// <summary>All queues together.</summary>
    public CallSeries Whole { get; }

    /// <summary>In order of name.</summary>
    public CallSeries[] Queues { get; }

    public DateTime DateOf(int day) => new(firstDay + day * TimeSpan.TicksPerDay);

    public int DayOf(DateTime date) => (int)((date.Date.Ticks - firstDay) / TimeSpan.TicksPerDay);

    /// <summary>0 for Monday, as the first day of the calendar was.</summary>
    public int WeekdayOf(int day) => (int)((firstDay / TimeSpan.TicksPerDay + day) % 7);

    public bool IsWeekend(int day) => WeekdayOf(day) >= 5;

    /// <summary>
    /// Whether this weekday has rows at this time. One without any rows takes the times of all others.
    /// </summary>
    public bool HasRows(int weekday, int slot) =>
        slotsByWeekday[weekday][slot]
        || (Array.IndexOf(slotsByWeekday[weekday], true) < 0 && slotsByWeekday.Any(day => day[slot]));

    public bool HasRowsOn(int day) => daysWithRows.Contains(day);

    // The grid has checked the lengths, so rows can overlap only where the clock shows the same time.
    private static void RequireNoOverlap(List<PastInterval> rows)
    {
        foreach ((PastInterval before, PastInterval after) in Timeline.StepsOf(rows))
        {
            if (before.Start == after.Start && before.Slot.Overlaps(after.Slot))
                throw Timeline.Overlap(Problem.OverlappingIntervals, before, after).At($"In the history");
        }
    }

    private void RequireSize(int queues)
    {
        if (queues <= Limits.Queues && (double)queues * Days <= Limits.HistoryQueueDays)
            return;

        throw Problem.LimitExceeded.Error(
            $"The history has {queues:N0} queues over {Days:N0} days, which is more than a forecast can take. Check "
                + $"that the Queue column holds queues, and look for a stray date."
        );
    }

    private CallSeries SeriesOf(IGrouping<QueueName, PastInterval> queue)
    {
        var series = new CallSeries(queue.First().Queue, Days, Grid.Slots);
        List<PastInterval> rows = [.. queue.OrderBy(row => row.Start).ThenBy(row => row.Slot.Instant)];
        RequireNoOverlap(rows);
        var unknown = new MissingCalls(series, Days);
        missing.Add(unknown);
        for (int i = 0; i < rows.Count; i++)
        {
            // An hour that came twice counts as one, at its mean.
            bool cameTwice =
                (i > 0 && rows[i - 1].Start == rows[i].Start)
                || (i + 1 < rows.Count && rows[i + 1].Start == rows[i].Start);
            int day = DayOf(new DateTime(rows[i].Start));
            int slot = Grid.SlotOf(rows[i].TimeOfDay);
            slotsByWeekday[WeekdayOf(day)][slot] = true;
            if ((cameTwice ? rows[i].Calls / 2 : rows[i].Calls) is not { } calls)
            {
                unknown.Add(day, slot);
                continue;
            }

            series.Add(day, slot, calls, rows[i].HandleTime);
            Whole.Add(day, slot, calls, rows[i].HandleTime);
            daysWithRows.Add(day);
        }
        return series;
    }
}
