namespace MmnG;

internal enum AverageBy
{
    DayOfWeek,
    TimeOfDay,
}

/// <summary>Averages over the days on which the log has calls; on those, a queue without any counts as zero.</summary>
internal sealed class TypicalRows
{
    // Averaging keeps few rows, so the limit on the intervals that go into them bounds only the time taken.
    private const double MostIntervalsAveraged = 20.0 * Limits.Intervals;

    // A day is a spill only beside one with this many times its calls, so that a quiet line keeps its days.
    private const int SpillRatio = 20;

    private readonly CountedLog log;
    private readonly bool byWeekday;

    /// <summary>Each queue's sums, by days since Monday and time of day.</summary>
    private readonly SortedDictionary<(int Weekday, long Time), TypicalCounts[]> sums = [];

    private TypicalRows(CountedLog log, AverageBy by)
    {
        this.log = log;
        byWeekday = by switch
        {
            AverageBy.DayOfWeek => true,
            AverageBy.TimeOfDay => false,
            _ => throw new ArgumentOutOfRangeException(nameof(by), by, "Unknown way to average."),
        };
    }

    public static IEnumerable<TypicalInterval> Of(CountedLog log, AverageBy by, IRunObserver observer)
    {
        double intervals = (double)log.Queues.Count * log.Days.Length * log.SlotsPerDay;
        if (intervals > MostIntervalsAveraged)
            throw IntervalTallies.TooMany();

        var typical = new TypicalRows(log, by);
        long[] spills = Array.FindAll(log.Days, typical.IsSpill);
        if (spills.Length > 0)
            observer.Warn(SpillWarning(spills));
        foreach (long day in log.Days.Except(spills))
            typical.AddDay(day);
        return typical.Rows();
    }

    private static string SpillWarning(long[] spills)
    {
        string dates = Wording.List(spills.Select(day => Invariant($"{new DateTime(day):yyyy-MM-dd}")));
        return $"Days with only a few calls that spilled over midnight were left out of the average: {dates}.";
    }

    // A day's log often runs a few calls into a day that was closed or not exported, and which would count as a whole
    // quiet one.
    private bool IsSpill(long day)
    {
        long busy = SpillRatio * CallsOn(day);
        bool followsBusyDay = CallsOn(day - TimeSpan.TicksPerDay) > busy;
        bool precedesBusyDay = CallsOn(day + TimeSpan.TicksPerDay) > busy;
        foreach (IntervalCounts counts in log.CountsOn(day))
        {
            bool spilledForward = followsBusyDay && counts.LastArrival < day + TimeSpan.TicksPerHour;
            bool spilledBack = precedesBusyDay && counts.FirstArrival >= day + 23 * TimeSpan.TicksPerHour;
            if (!spilledForward && !spilledBack)
                return false;
        }
        return true;
    }

    private long CallsOn(long day) => log.CountsOn(day).Sum(counts => counts.Calls);

    private void AddDay(long day)
    {
        int weekday = byWeekday ? Weekdays.SinceMonday(new DateTime(day).DayOfWeek) : 0;
        foreach (IGrouping<long, Slot> slots in log.SlotsOf(day).GroupBy(slot => slot.Key.Start - day))
        {
            TypicalCounts[] byQueue = SumsAt(weekday, slots.Key);
            for (int i = 0; i < byQueue.Length; i++)
                byQueue[i].AddDay(log.Queues[i], slots, log.Options.Length);
        }
    }

    private TypicalCounts[] SumsAt(int weekday, long time)
    {
        if (sums.TryGetValue((weekday, time), out TypicalCounts[]? byQueue))
            return byQueue;
        if ((long)sums.Count * log.Queues.Count >= Limits.Intervals)
            throw IntervalTallies.TooMany();
        byQueue = [.. log.Queues.Select(_ => new TypicalCounts())];
        sums.Add((weekday, time), byQueue);
        return byQueue;
    }

    private IEnumerable<TypicalInterval> Rows()
    {
        foreach (var entry in sums)
        {
            DayOfWeek? day = byWeekday ? Weekdays.AfterMonday(entry.Key.Weekday) : null;
            for (int i = 0; i < log.Queues.Count; i++)
                yield return Row(day, entry.Key.Time, log.Queues[i], entry.Value[i]);
        }
    }

    private TypicalInterval Row(DayOfWeek? day, long time, QueueCounts queue, TypicalCounts counts)
    {
        double? agents = log.HasAgents ? counts.AgentSeconds / counts.Seconds : null;
        double? handleTime = log.UsualHandleTime(queue);
        return new(day, time, queue.Name, log.Options.Length, counts, handleTime, agents, log.Options.Within)
        {
            LoggedInAgents = queue.HasLogins ? counts.LoggedInSeconds / counts.Seconds : null,
        };
    }
}
