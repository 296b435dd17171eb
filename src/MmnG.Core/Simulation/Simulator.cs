namespace MmnG;

/// <summary>Runs the replications of a steady queue or of a schedule.</summary>
internal sealed class Simulator(SimulationOptions options, IRunObserver observer)
{
    public const int SteadyReplications = 30;
    public const int ScheduleReplications = 200;

    // Adding up one interval of one replication counts as this many calls.
    public const double CallsPerTally = 100;

    // In a steady run, the fraction that a factor leaves comes on once in about this many handle times. Shorter turns
    // add overtime, as a leaving agent finishes the call, and longer ones make two queues, one short of an agent.
    private const double HandleTimesInTurn = 4;
    private const int MostTurns = 10_000;

    /// <summary>A steady run has no time of its own, and any will do.</summary>
    public static IntervalTime SteadyStart => new(IntervalTime.Monday, Stamp.NoOffset, TimeKind.Dated);

    private double RedialDelay => options.RedialDelay ?? SimulationOptions.DefaultRedialDelay;

    public static void RequireDuration(double duration)
    {
        if (duration <= 0)
            throw Problem.InvalidValue.Error($"-Duration is 0. Give the time to simulate, such as 8h.");
    }

    /// <summary>The sums of a row, which are empty if it was closed.</summary>
    public static ReplicationSums SumsOf(ScheduledInterval row, Dictionary<int, ReplicationSums> sums) =>
        sums.TryGetValue(row.Index, out ReplicationSums? own) ? own : EmptySums(row);

    /// <summary>A warm-up, which is discarded, and then the time that counts.</summary>
    public OpenStretch SteadyStretch(Traffic traffic, double agents, double duration, string? queue)
    {
        if (agents != Math.Floor(agents))
        {
            throw Problem.InvalidValue.Error(
                $"A steady simulation needs whole agents, not {agents}. Round them, or use Get-MmnGPerformance."
            );
        }

        RequireDuration(duration);
        options.RequireRedialsForDelay([traffic]);
        ScheduledInterval Part(int index, double seconds) =>
            new(index, "The queue", queue, SteadyStart, traffic with { Interval = seconds }, agents)
            {
                Turns = TurnsIn(seconds, traffic, agents),
            };

        double warmUp = traffic.ArrivalRate > 0 ? WarmUpOf(traffic.With(agents)) : 0;
        return new([Part(ScheduledInterval.WarmUpIndex, warmUp), Part(0, duration)], number: 0);
    }

    public SimulatedPerformance Steady(Traffic traffic, double agents, double duration, string? queue = null)
    {
        OpenStretch stretch = SteadyStretch(traffic, agents, duration, queue);
        SimulationOptions settled = options with { Replications = options.Replications ?? SteadyReplications };
        Dictionary<int, ReplicationSums> sums = Run([stretch], settled);
        return new(traffic, agents, sums[0], settled);
    }

    /// <summary>In the order of the rows, whose indices count from 0.</summary>
    public IEnumerable<SimulatedPerformance> Schedule(IReadOnlyList<ScheduledInterval> rows)
    {
        options.RequireRedialsForDelay(rows.Select(row => row.Traffic));
        SimulationOptions settled = options with { Replications = options.Replications ?? ScheduleReplications };
        Dictionary<int, ReplicationSums> sums = Run(OpenStretch.Split(rows), settled);
        return rows.Select(row => new SimulatedPerformance(row.Traffic, row.Agents, SumsOf(row, sums), settled));
    }

    /// <summary>By the index of each interval that is open.</summary>
    public Dictionary<int, ReplicationSums> Run(IReadOnlyList<OpenStretch> stretches, SimulationOptions settled)
    {
        double allWork = stretches.Sum(Work);
        SimulationOptions.RequireWithin(Limits.SimulatedCalls, allWork, settled.Replications ?? 1);

        Dictionary<int, ReplicationSums> byIndex = [];
        double done = 0;
        foreach (OpenStretch stretch in stretches)
        {
            double work = Work(stretch);
            void Progress(double part) => observer.Progress("Simulating", (done + work * part) / allWork);
            ReplicationSums[] sums = RunStretch(stretch, settled, Progress);
            for (int i = 0; i < sums.Length; i++)
                byIndex[stretch.Intervals[i].Index] = sums[i];
            done += work;
        }
        return byIndex;
    }

    public static int TurnsIn(double seconds, Traffic traffic, double agents)
    {
        if (Duty.Of(traffic, agents).Fraction == 0 || traffic.HandleTime is not (> 0 and var handleTime))
            return 1;
        return (int)Numeric.Clamp(seconds / (HandleTimesInTurn * handleTime), 1, MostTurns);
    }

    private double WarmUpOf(QueueSystem queue) =>
        queue.Rules.IsPlain
            ? WarmUp.Seconds(queue, options.ServiceDeviation)
            : WarmUp.SecondsWithRules(queue, options.ServiceDeviation, RedialDelay);

    // Of one replication, in calls. Intervals and agents take time even without any.
    private static double Work(OpenStretch stretch) =>
        stretch.ExpectedCalls
        + stretch.Intervals.Sum(interval => interval.Turns)
        + stretch.Intervals.Max(interval => interval.Traffic.InModel(interval.Agents));

    private static ReplicationSums EmptySums(ScheduledInterval row) => new(row.Traffic.Definition, row.Seconds);

    private static ReplicationSums[] EmptySums(OpenStretch stretch) => [.. stretch.Intervals.Select(EmptySums)];

    private ReplicationSums[] RunStretch(OpenStretch stretch, SimulationOptions settled, Action<double> progress)
    {
        Period[] periods = stretch.Periods(settled);
        int replications = settled.Replications ?? 1;
        var batches = new ReplicationBatches(stretch, replications);
        double work = replications * (Work(stretch) + CallsPerTally * stretch.Intervals.Length);
        ReplicationSums[] RunOne(int block) => RunBlock(stretch, periods, batches, block);

        ReplicationSums[] totals = EmptySums(stretch);
        foreach (ReplicationSums[] block in batches.Run(RunOne, work, settled.Threads, progress))
        {
            for (int i = 0; i < totals.Length; i++)
                totals[i].Add(block[i]);
        }
        return totals;
    }

    private ReplicationSums[] RunBlock(OpenStretch stretch, Period[] periods, ReplicationBatches batches, int block)
    {
        ReplicationSums[] sums = EmptySums(stretch);
        var tallies = new CallTally[sums.Length];
        void EndSample(int replications)
        {
            for (int i = 0; i < sums.Length; i++)
                sums[i].Add(tallies[i], replications);
            Array.Clear(tallies, 0, tallies.Length);
        }

        foreach (int member in batches.Members(block))
        {
            observer.Cancellation.ThrowIfCancellationRequested();
            RandomStream random = stretch.Random(options.Seed, member);
            Stratum stratum = batches.StratumOf(block, member);
            if (stretch.IsPlain)
            {
                var replication = new Replication(periods);
                replication.Begin(random, stratum);
                replication.RunToEnd(tallies, log: null, observer.Cancellation);
            }
            else
            {
                new RuledReplication(periods, RedialDelay, tallies, observer.Cancellation).Run(random, stratum);
            }

            if (!batches.IsStratified)
                EndSample(replications: 1);
        }
        if (batches.IsStratified)
            EndSample(batches.Size(block));
        return sums;
    }
}
