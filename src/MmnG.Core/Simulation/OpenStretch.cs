namespace MmnG;

/// <summary>
/// Intervals of one queue that follow each other without a break. The queue starts empty, and at the end the last
/// agents stay until it is empty again.
/// </summary>
/// <param name="intervals">In order of time.</param>
/// <param name="number">Its place among its queue's stretches, which gives it random numbers of its own.</param>
internal sealed class OpenStretch(ScheduledInterval[] intervals, int number)
{
    private const long Tolerance = TimeSpan.TicksPerMillisecond;

    public ScheduledInterval[] Intervals => intervals;

    public double ExpectedCalls => intervals.Sum(interval => interval.ExpectedCalls);

    /// <summary>A gap in time, or an interval with neither calls nor agents, closes the queue.</summary>
    public static List<OpenStretch> Split(IEnumerable<ScheduledInterval> rows)
    {
        List<OpenStretch> stretches = [];
        foreach (IEnumerable<ScheduledInterval> queue in ScheduledInterval.ByQueue(rows))
        {
            List<List<ScheduledInterval>> runs = UnbrokenRuns(queue);
            if (runs.Count > 1 && WrapsRound(runs[^1][^1], runs[0][0]))
            {
                runs[^1].AddRange(runs[0]);
                runs.RemoveAt(0);
            }
            stretches.AddRange(runs.Select((run, i) => new OpenStretch([.. run], i)));
        }
        return stretches;
    }

    /// <summary>The same stretch, with the same random numbers, and these agents in its intervals.</summary>
    public OpenStretch WithAgents(int[] agents) =>
        new([.. intervals.Select((interval, i) => interval with { Agents = agents[i] })], number);

    /// <summary>
    /// The random numbers of one replication. They depend on the queue's name, not on which other queues are there.
    /// </summary>
    /// <param name="seed">The user's seed.</param>
    /// <param name="replication">From 0.</param>
    /// <param name="forTuning">Whether these are a plan's own numbers, which no report may use.</param>
    public RandomStream Random(int seed, int replication, bool forTuning = false)
    {
        long queueAndSeed = (long)HashOf(intervals[0].Queue ?? "") << 32 | (uint)seed;
        long purpose = forTuning ? 1 : 0;
        long stream = (long)number << 32 | (long)replication << 1 | purpose;
        return new(queueAndSeed, stream);
    }

    /// <summary>A fraction of an agent is one agent for that fraction of the interval, at its end.</summary>
    /// <param name="options">How handle times are drawn.</param>
    /// <param name="alwaysInPairs">Whether whole agents too get a second period, of no length.</param>
    public Period[] Periods(SimulationOptions options, bool alwaysInPairs = false)
    {
        RequireQueueToEmpty();
        List<Period> periods = [];
        double start = 0;
        for (int i = 0; i < intervals.Length; i++)
        {
            ScheduledInterval interval = intervals[i];
            RequireAgentsWithinLimit(interval);

            var duty = Duty.Of(interval.Traffic, interval.Agents);
            var rate = UncertainRate.Of(interval.Traffic);
            double seconds = interval.Seconds / interval.Turns;
            for (int turn = 0; turn < interval.Turns; turn++)
            {
                double end = start + seconds;
                double extraAgentFrom = duty.ExtraAgentFrom(end, seconds);
                periods.Add(new(start, extraAgentFrom, interval.Traffic, duty.Whole, i, rate, options));
                if (duty.Fraction > 0 || alwaysInPairs)
                    periods.Add(new(extraAgentFrom, end, interval.Traffic, duty.AtEnd, i, rate, options));
                start = end;
            }
        }
        return [.. periods];
    }

    private static List<List<ScheduledInterval>> UnbrokenRuns(IEnumerable<ScheduledInterval> queue)
    {
        List<List<ScheduledInterval>> runs = [];
        ScheduledInterval? previous = null;
        foreach (ScheduledInterval row in queue.OrderBy(row => row.Time.Instant))
        {
            bool opensAfresh = previous is null || GapInTicks(previous, row) > Tolerance || previous.IsClosed;
            previous = row;
            if (row.IsClosed)
                continue;
            if (opensAfresh)
                runs.Add([]);
            runs[^1].Add(row);
        }
        return runs;
    }

    // Refuses rows that overlap.
    private static double GapInTicks(ScheduledInterval previous, ScheduledInterval row)
    {
        double gap = row.Time.Instant - previous.Time.Instant - previous.Seconds * TimeSpan.TicksPerSecond;
        if (gap < -Tolerance)
        {
            throw Problem.InvalidSchedule.Error(
                $"{row.Place} overlaps {previous.Place}, which lasts {previous.Seconds} s. "
                    + $"Give each queue one row for each time, and check -Interval."
            );
        }

        return gap;
    }

    // A typical day or week repeats, so a shift that is open at its end runs on into its start.
    private static bool WrapsRound(ScheduledInterval last, ScheduledInterval first)
    {
        if (last.Time.Kind == TimeKind.Dated || last.Time.Kind != first.Time.Kind)
            return false;
        double end = last.Time.Ticks + last.Seconds * TimeSpan.TicksPerSecond;
        double overrun = end - first.Time.Ticks - last.Time.CycleTicks;
        return Math.Abs(overrun) <= Tolerance;
    }

    // FNV-1a, because a string's own hash code differs from one process to the next.
    private static uint HashOf(string queue)
    {
        uint hash = 2166136261;
        foreach (char letter in queue.ToUpperInvariant())
            hash = (hash ^ letter) * 16777619;
        return hash;
    }

    private static void RequireAgentsWithinLimit(ScheduledInterval interval)
    {
        double counted = Math.Max(interval.Agents, interval.Traffic.InModel(interval.Agents));
        if (counted > Limits.Agents)
        {
            throw Problem.LimitExceeded.Error(
                $"{interval.Place} has {counted:N0} agents, above the limit of {Limits.Agents:N0}. "
                    + $"Check the number."
            );
        }
    }

    private void RequireQueueToEmpty()
    {
        ScheduledInterval last = intervals[^1];
        if (last.Agents == 0 && intervals.Any(interval => interval.Traffic.Patience.Law.NeverLeave > 0))
        {
            throw Problem.InvalidSchedule.Error(
                $"{last.Place} has calls but no agents, none come after it, and callers never hang up. "
                    + $"Add agents, or give a finite -Patience."
            );
        }
    }
}
