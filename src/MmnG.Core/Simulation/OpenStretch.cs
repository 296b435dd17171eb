namespace MmnG;

/// <summary>
/// Intervals of one queue that follow each other without a break. The queue starts empty, and at the end the last
/// agents stay until it is empty again.
/// </summary>
/// <param name="intervals">In order of time.</param>
/// <param name="number">Its place among its queue's stretches, which gives it random numbers of its own.</param>
internal sealed class OpenStretch(ScheduledInterval[] intervals, int number)
{
    public ScheduledInterval[] Intervals => intervals;

    public double ExpectedCalls => intervals.Sum(interval => interval.ExpectedCalls);

    public bool IsPlain { get; } = intervals.All(interval => interval.Traffic.Rules.IsPlain);

    /// <summary>A gap in time, or an interval with neither calls nor agents, closes the queue.</summary>
    public static List<OpenStretch> Split(IEnumerable<ScheduledInterval> rows)
    {
        var runsByQueue = Timeline.ByQueue(rows).Select(queue => queue.Runs(row => row.IsClosed));
        return [.. runsByQueue.SelectMany(runs => runs.Select((run, i) => new OpenStretch(run.Rows, i)))];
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
    public RandomStream Random(int seed, int replication, bool forTuning = false) =>
        RandomOf(intervals[0].Queue ?? "", number, seed, replication, forTuning);

    /// <summary>The same for any stretch that has this name and number.</summary>
    public static RandomStream RandomOf(string name, int number, int seed, int replication, bool forTuning)
    {
        long queueAndSeed = (long)HashOf(name) << 32 | (uint)seed;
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

    // FNV-1a, because a string's own hash code differs from one process to the next.
    private static uint HashOf(string queue)
    {
        uint hash = 2166136261;
        foreach (char letter in queue.ToUpperInvariant())
            hash = (hash ^ letter) * 16777619;
        return hash;
    }

    public static void RequireAgentsWithinLimit(ScheduledInterval interval)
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
