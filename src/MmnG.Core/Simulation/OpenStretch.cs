namespace MmnG;

/// <summary>One row of a day or week to simulate.</summary>
/// <param name="Index">Its place in the input.</param>
/// <param name="Place">Its name in messages.</param>
/// <param name="Queue">Its queue.</param>
/// <param name="Time">Its start.</param>
/// <param name="Traffic">Its traffic, with an interval.</param>
/// <param name="Agents">Its agents; for a plan, the least allowed.</param>
internal sealed record ScheduledInterval(
    int Index,
    string Place,
    string? Queue,
    IntervalTime Time,
    Traffic Traffic,
    double Agents
)
{
    public double Seconds => Traffic.Interval ?? 0;

    public double ExpectedCalls => Traffic.ArrivalRate * Seconds;

    public bool IsClosed => Traffic.ArrivalRate == 0 && Agents == 0;
}

/// <summary>
/// Intervals of one queue that follow each other without a break. The queue starts empty, and at the end the last agents
/// stay until it is empty again.
/// </summary>
internal sealed class OpenStretch(ScheduledInterval[] intervals, int number)
{
    private const long Tolerance = TimeSpan.TicksPerMillisecond;

    public ScheduledInterval[] Intervals => intervals;

    public double ExpectedCalls => intervals.Sum(interval => interval.ExpectedCalls);

    /// <summary>A gap in time, or an interval with neither calls nor agents, closes the queue.</summary>
    public static List<OpenStretch> Split(IEnumerable<ScheduledInterval> rows)
    {
        List<OpenStretch> stretches = [];
        foreach (var queue in rows.GroupBy(row => row.Queue ?? "", StringComparer.OrdinalIgnoreCase))
        {
            List<List<ScheduledInterval>> runs = [];
            ScheduledInterval? previous = null;
            foreach (ScheduledInterval row in queue.OrderBy(row => row.Time.Instant))
            {
                double gap =
                    row.Time.Instant - previous?.Time.Instant - previous?.Seconds * TimeSpan.TicksPerSecond
                    ?? double.PositiveInfinity;
                if (gap < -Tolerance)
                    throw Problem.InvalidSchedule.Error(
                        $"{row.Place} overlaps {previous!.Place}, which lasts {previous.Seconds} s. Give each queue one row for each time, and check -Interval."
                    );
                if (!row.IsClosed && (gap > Tolerance || previous!.IsClosed))
                    runs.Add([]);
                if (!row.IsClosed)
                    runs[^1].Add(row);
                previous = row;
            }
            if (runs.Count > 1 && WrapsRound(runs[^1][^1], runs[0][0]))
            {
                runs[^1].AddRange(runs[0]);
                runs.RemoveAt(0);
            }
            stretches.AddRange(runs.Select((run, i) => new OpenStretch([.. run], i)));
        }
        return stretches;
    }

    /// <summary>The random numbers of one replication. They depend on the queue's name, not on which other queues are there.</summary>
    /// <param name="seed">The user's seed.</param>
    /// <param name="replication">From 0.</param>
    /// <param name="forTuning">Whether these are a plan's own numbers, which no report may use.</param>
    public RandomStream Random(int seed, int replication, bool forTuning = false)
    {
        uint name = (intervals[0].Queue ?? "")
            .ToUpperInvariant()
            .Aggregate(2166136261, (hash, c) => (hash ^ c) * 16777619);
        return new((long)name << 32 | (uint)seed, (long)number << 32 | (long)replication << 1 | (forTuning ? 1L : 0));
    }

    /// <summary>A fraction of an agent is one agent for that fraction of the interval, at its end.</summary>
    public Period[] Periods(SimulationOptions options)
    {
        if (
            intervals[^1] is { Agents: 0 } last
            && intervals.Any(interval => interval.Traffic.Patience.Law.NeverLeave > 0)
        )
            throw Problem.InvalidSchedule.Error(
                $"{last.Place} has calls but no agents, none come after it, and callers never hang up. Add agents, or give a finite -Patience."
            );

        List<Period> periods = [];
        double start = 0;
        foreach ((ScheduledInterval interval, int i) in intervals.Select((interval, i) => (interval, i)))
        {
            if (interval.Agents > Limits.Agents)
                throw Problem.LimitExceeded.Error(
                    $"{interval.Place} has {interval.Agents:N0} agents, above the limit of {Limits.Agents:N0}. Check the number."
                );
            int whole = (int)interval.Agents;
            double end = start + interval.Seconds,
                change = end - (interval.Agents - whole) * interval.Seconds;
            periods.Add(new(start, change, interval.Traffic, whole, i, options));
            if (interval.Agents > whole)
                periods.Add(new(change, end, interval.Traffic, whole + 1, i, options));
            start = end;
        }
        return [.. periods];
    }

    // A typical day or week repeats, so a shift that is open at its end runs on into its start.
    private static bool WrapsRound(ScheduledInterval last, ScheduledInterval first) =>
        last.Time.Kind != TimeKind.Dated
        && last.Time.Kind == first.Time.Kind
        && Math.Abs(
            last.Time.Ticks
                + last.Seconds * TimeSpan.TicksPerSecond
                - first.Time.Ticks
                - (last.Time.Kind == TimeKind.Weekly ? 7 : 1) * TimeSpan.TicksPerDay
        ) <= Tolerance;
}
