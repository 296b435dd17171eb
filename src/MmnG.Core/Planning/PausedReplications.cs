namespace MmnG;

/// <summary>
/// The replications on which a plan is tuned, all paused at the start of one interval. Agents for that interval are
/// tried on copies, and then the replications themselves move on to the next.
/// </summary>
internal sealed class PausedReplications
{
    private readonly Period[] periods;
    private readonly int periodsInInterval;
    private readonly int threads;
    private readonly CancellationToken cancellation;
    private readonly Replication[] replications;

    // By interval, what has happened for good.
    private readonly CallTally[] settled;

    // By block of replications and then by interval, what the latest run added. They are empty between runs.
    private readonly CallTally[][] blockTallies;

    public PausedReplications(
        OpenStretch stretch,
        Period[] periods,
        SimulationOptions options,
        CancellationToken cancellation
    )
    {
        this.periods = periods;
        this.cancellation = cancellation;
        periodsInInterval = periods.Length / stretch.Intervals.Length;
        threads = options.Threads;
        settled = new CallTally[stretch.Intervals.Length];

        replications = new Replication[options.Replications ?? 1];
        for (int i = 0; i < replications.Length; i++)
            replications[i] = new(periods, stretch.Random(options.Seed, i, forTuning: true));

        blockTallies = new CallTally[ReplicationBatches.Count(replications.Length)][];
        for (int block = 0; block < blockTallies.Length; block++)
            blockTallies[block] = new CallTally[settled.Length];
    }

    /// <summary>The earliest interval whose tally the agents of this one can still change.</summary>
    public int FirstUnsettled(int interval) =>
        Math.Min(interval, replications.Min(paused => paused.Pending) / periodsInInterval);

    /// <summary>Fills the totals from first to interval with what the interval's present agents would give.</summary>
    public void Try(int first, int interval, CallTally[] totals)
    {
        Array.Copy(settled, first, totals, first, interval + 1 - first);
        RunBlocks(block =>
        {
            var copy = new Replication(periods, default);
            foreach (int member in ReplicationBatches.Members(block, replications.Length))
            {
                copy.CopyFrom(replications[member]);
                copy.RunThrough(FirstPeriodOf(interval + 1) - 1, blockTallies[block], cancellation);
            }
        });
        Collect(first, interval, totals, keepLater: false);
    }

    /// <summary>Runs the interval for good, and pauses at the start of the next.</summary>
    public void Advance(int first, int interval)
    {
        RunBlocks(block =>
        {
            foreach (int member in ReplicationBatches.Members(block, replications.Length))
                replications[member].RunUntil(FirstPeriodOf(interval + 1), blockTallies[block], cancellation);
        });
        Collect(first, interval, settled, keepLater: true);
    }

    private int FirstPeriodOf(int interval) => interval * periodsInInterval;

    private void RunBlocks(Action<int> runBlock)
    {
        cancellation.ThrowIfCancellationRequested();
        ReplicationBatches.ForEach(blockTallies.Length, threads, runBlock);
    }

    // Calls in progress add agents' time to intervals after the last. That is kept for good, or dropped after a trial.
    private void Collect(int first, int last, CallTally[] totals, bool keepLater)
    {
        foreach (CallTally[] tallies in blockTallies)
        {
            for (int i = first; i < tallies.Length; i++)
            {
                bool isLater = i > last;
                if (isLater && !tallies[i].HasAgentTime)
                    break;
                if (!isLater || keepLater)
                    totals[i].Add(tallies[i]);
                tallies[i] = default;
            }
        }
    }
}
