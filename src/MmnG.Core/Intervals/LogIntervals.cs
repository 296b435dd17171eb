namespace MmnG;

/// <summary>Lays a log's counts out as dated or typical rows, and warns of what looks wrong in them.</summary>
internal sealed class LogIntervals
{
    // A centre may close for a season, but a gap of over a year is more likely a mistyped date.
    private const int StrayGapDays = 366;

    // Fewer answered calls may all lack a handle time by chance.
    private const int ManyAnswered = 10;

    private readonly CountedLog log;
    private readonly IRunObserver observer;

    public LogIntervals(
        IntervalTallies tallies,
        ZoneClock? zone,
        IRunObserver observer,
        CallSelection? selection = null
    )
    {
        this.observer = observer;
        log = new(tallies, zone, selection ?? CallSelection.Everything);
        WarnOfMissingHandleTimes();
        WarnOfStrayDate();
    }

    public IEnumerable<IntervalSummary> Intervals() => DatedRows.Of(log);

    public IEnumerable<TypicalInterval> Typical(AverageBy by) => TypicalRows.Of(log, by, observer);

    private void WarnOfMissingHandleTimes()
    {
        if (log.MeanHandleTime is null)
        {
            observer.Warn(
                "The log gives no handle time, so HandleTimeSeconds is empty. "
                    + "Name its column with -HandleTimeColumn, or give -HandleTime to the next cmdlet."
            );
            return;
        }
        WarnOfDaysWithoutHandleTimes();
        foreach (QueueCounts queue in log.Queues.Where(queue => queue.Total.MeanHandleTime is null))
        {
            observer.Warn(
                $"Queue {Wording.Quote(queue.Name ?? "")} has no answered call with a handle time, "
                    + $"and takes that of the whole log."
            );
        }
    }

    // One of many daily files may have been exported without that column.
    private void WarnOfDaysWithoutHandleTimes()
    {
        bool IsUntimed(long day) =>
            log.CountsOn(day).Sum(counts => counts.Answered) >= ManyAnswered
            && log.CountsOn(day).All(counts => counts.MeanHandleTime is null);

        string[] days = [.. log.Days.Where(IsUntimed).Select(day => Invariant($"{new DateTime(day):yyyy-MM-dd}"))];
        if (days.Length == 0)
            return;
        observer.Warn(
            $"No answered call has a handle time on {Wording.List(days)}. Those intervals take the handle time of "
                + "the other days, and any Agents in them are too low. Export those days again with that column."
        );
    }

    private void WarnOfStrayDate()
    {
        for (int i = 1; i < log.Days.Length; i++)
        {
            var earlier = new DateTime(log.Days[i - 1]);
            var later = new DateTime(log.Days[i]);
            if ((later - earlier).Days <= StrayGapDays)
                continue;
            string gap = Invariant($"between {earlier:yyyy-MM-dd} and {later:yyyy-MM-dd}");
            observer.Warn($"The log has no calls {gap}. Check for a stray date.");
            return;
        }
    }
}

/// <summary>A row for each interval of each day on which a queue had calls, by time and then by queue.</summary>
internal static class DatedRows
{
    public static IEnumerable<IntervalSummary> Of(CountedLog log)
    {
        // Every day is laid out once before the first row, so that a refusal comes before any output.
        foreach (long day in log.Days)
            log.SlotsOf(day);
        return log.Days.SelectMany(day => RowsOn(log, day));
    }

    private static IEnumerable<IntervalSummary> RowsOn(CountedLog log, long day)
    {
        List<QueueCounts> present = log.Queues.FindAll(queue => queue.Days.Contains(day));
        foreach (Slot slot in log.SlotsOf(day))
        {
            foreach (QueueCounts queue in present)
                yield return Row(log, slot, queue);
        }
    }

    private static IntervalSummary Row(CountedLog log, Slot slot, QueueCounts queue)
    {
        double? agents = log.HasAgents ? queue.AgentsIn(slot) : null;
        return new(slot, queue.Name, queue.CountsIn(slot), log.UsualHandleTime(queue), agents, log.Options.Within)
        {
            LoggedInAgents = queue.LoggedInAgentsIn(slot),
        };
    }
}
