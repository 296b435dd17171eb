namespace MmnG;

/// <summary>Runs the replications of a steady queue or of a schedule.</summary>
internal sealed class Simulator(SimulationOptions options, IRunObserver observer)
{
    private const int SteadyReplications = 30;
    private const int ScheduleReplications = 200;

    /// <summary>A warm-up, which is discarded, and then the time that counts.</summary>
    public OpenStretch SteadyStretch(Traffic traffic, double agents, double duration, string? queue)
    {
        if (agents != Math.Floor(agents))
            throw Problem.InvalidValue.Error(
                $"A steady simulation needs whole agents, not {agents}. Round them, or use Get-MmnGPerformance."
            );
        if (duration <= 0)
            throw Problem.InvalidValue.Error($"-Duration is 0. Give the time to simulate, such as 8h.");
        double warmUp = traffic.ArrivalRate > 0 ? WarmUp(traffic.With(agents)) : 0;
        ScheduledInterval Part(int index, double seconds) =>
            new(
                index,
                "The queue",
                queue,
                new(IntervalTime.Monday, Stamp.NoOffset, TimeKind.Dated),
                traffic with
                {
                    Interval = seconds,
                },
                agents
            );
        return new([Part(-1, warmUp), Part(0, duration)], 0);
    }

    public SimulatedPerformance Steady(Traffic traffic, double agents, double duration, string? queue = null)
    {
        OpenStretch stretch = SteadyStretch(traffic, agents, duration, queue);
        SimulationOptions settled = options with { Replications = options.Replications ?? SteadyReplications };
        return new(traffic, agents, Run([stretch], settled)[0], settled);
    }

    /// <summary>In the order of the rows, whose indices count from 0.</summary>
    public IEnumerable<SimulatedPerformance> Schedule(IReadOnlyList<ScheduledInterval> rows)
    {
        SimulationOptions settled = options with { Replications = options.Replications ?? ScheduleReplications };
        Dictionary<int, ReplicationSums> sums = Run(OpenStretch.Split(rows), settled);
        return rows.Select(row => new SimulatedPerformance(row.Traffic, row.Agents, SumsOf(row, sums), settled));
    }

    public static ReplicationSums SumsOf(ScheduledInterval row, Dictionary<int, ReplicationSums> sums) =>
        sums.TryGetValue(row.Index, out ReplicationSums? own) ? own : new(row.Traffic.Definition, row.Seconds);

    /// <summary>By the index of each interval that is open.</summary>
    public Dictionary<int, ReplicationSums> Run(IReadOnlyList<OpenStretch> stretches, SimulationOptions settled)
    {
        int replications = settled.Replications ?? 1,
            blocks = ReplicationBatches.Count(replications);
        double Work(OpenStretch stretch) =>
            stretch.ExpectedCalls + stretch.Intervals.Length + stretch.Intervals.Max(interval => interval.Agents);
        double work = stretches.Sum(Work),
            done = 0;
        SimulationOptions.RequireWithin(Limits.SimulatedCalls, work, replications);

        Dictionary<int, ReplicationSums> all = [];
        foreach (OpenStretch stretch in stretches)
        {
            Period[] periods = stretch.Periods(settled);
            ReplicationSums[] total = EmptySums(stretch);

            // Progress is written between waves, on the caller's thread.
            int wave = Math.Max(
                settled.Threads,
                (int)Math.Min(blocks, 5e6 * blocks / (replications * (Work(stretch) + 100.0 * total.Length)))
            );
            for (int first = 0; first < blocks; first += wave)
            {
                observer.Progress("Simulating", (done + Work(stretch) * first / blocks) / work);
                foreach (
                    ReplicationSums[] block in ReplicationBatches.Run(
                        first,
                        Math.Min(wave, blocks - first),
                        settled.Threads,
                        block => RunBlock(stretch, periods, block, replications)
                    )
                )
                {
                    for (int i = 0; i < total.Length; i++)
                        total[i].Add(block[i]);
                }
            }
            done += Work(stretch);
            for (int i = 0; i < total.Length; i++)
                all[stretch.Intervals[i].Index] = total[i];
        }
        return all;
    }

    private static ReplicationSums[] EmptySums(OpenStretch stretch) =>
        [.. stretch.Intervals.Select(interval => new ReplicationSums(interval.Traffic.Definition, interval.Seconds))];

    // Time for the agents to fill, for the offered wait to climb to its level, and for it to forget its start.
    private double WarmUp(QueueSystem queue)
    {
        queue.RequireSteadyState();
        double mean = ExactMethod.Instance.Measures(queue, new()).OfferedWait;
        double spread = ExactMethod.Instance.TailAt(queue, mean).OfferedWaitGivenOfferedWait - mean;
        double climb = Math.Min(
            mean * mean * queue.ServiceRate,
            mean * queue.Agents / Math.Max(1e-9, Math.Abs(queue.Surplus))
        );
        return Math.Max(20 * queue.HandleTime, LongCall(queue))
            + 10 * (mean + climb + 2 * spread * spread * queue.ServiceRate);
    }

    // Lognormal calls longer than this hold under 1% of the load's own noise, √R. Work by length of call is lognormal too.
    private double LongCall(QueueSystem queue)
    {
        double variance = Math.Log(1 + Numeric.Square(options.ServiceDeviation / queue.HandleTime));
        return queue.HandleTime
            * Math.Exp(variance / 2 - Math.Sqrt(variance) * StandardNormal.Quantile(0.01 / Math.Sqrt(1 + queue.Load)));
    }

    private ReplicationSums[] RunBlock(OpenStretch stretch, Period[] periods, int block, int replications)
    {
        ReplicationSums[] sums = EmptySums(stretch);
        var tallies = new CallTally[sums.Length];
        foreach (int replication in ReplicationBatches.Members(block, replications))
        {
            observer.Cancellation.ThrowIfCancellationRequested();
            Array.Clear(tallies, 0, tallies.Length);
            new Replication(periods, stretch.Random(options.Seed, replication)).Run(
                tallies,
                periods.Length - 1,
                -1,
                null,
                observer.Cancellation
            );
            for (int i = 0; i < sums.Length; i++)
                sums[i].Add(tallies[i]);
        }
        return sums;
    }
}
