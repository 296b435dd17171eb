namespace MmnG;

/// <summary>
/// The replications on which a plan is tuned, all paused at the start of one interval. Agents for that interval are
/// tried on copies, and then the replications move on to the next. The pause before is kept, so that the last interval
/// can be tried again.
/// </summary>
internal sealed class PausedReplications
{
    private readonly Period[] periods;
    private readonly int periodsInInterval;
    private readonly int threads;
    private readonly CancellationToken cancellation;
    private readonly ReplicationBatches batches;

    // Even intervals use the first, and odd ones the second.
    private readonly Pause[] pauses;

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
        int replications = options.Replications ?? 1;
        batches = new(stretch, replications);

        pauses = [NewPause(stretch, replications), NewPause(stretch, replications)];
        RandomStream RandomOf(int stream) => stretch.Random(options.Seed, stream, forTuning: true);

        // The stream after the last replication's is free for the shuffle.
        Stratum[] strata = batches.SharedStrata(RandomOf(replications));
        for (int member = 0; member < replications; member++)
            pauses[0].Replications[member].Begin(RandomOf(member), strata[member]);
    }

    /// <summary>Each block of replications is a fair sample of days.</summary>
    public int Blocks => batches.Count;

    /// <summary>The earliest interval whose tally the agents of this one can still change.</summary>
    public int FirstUnsettled(int interval) => PauseAt(interval).FirstUnsettled;

    /// <summary>What has happened for good to an earlier interval, by the start of this one.</summary>
    public CallTally Settled(int earlier, int interval)
    {
        CallTally total = default;
        foreach (CallTally[] tallies in PauseAt(interval).Tallies)
            total.Add(tallies[earlier]);
        return total;
    }

    /// <summary>What the present agents would give in some of the blocks.</summary>
    /// <returns>By block, and then by interval from <paramref name="first"/> to <paramref name="interval"/>.</returns>
    public CallTally[][] Try(int first, int interval, int firstBlock, int blocks)
    {
        Pause pause = PauseAt(interval);
        var results = new CallTally[blocks][];
        RunBlocks(blocks, i => results[i] = TryBlock(pause, firstBlock + i, first, interval));
        return results;
    }

    /// <summary>Runs the interval for good, and pauses at the start of the next.</summary>
    public void Advance(int interval)
    {
        Pause from = PauseAt(interval);
        Pause to = PauseAt(interval + 1);
        RunBlocks(Blocks, block => AdvanceBlock(from, to, block, interval));
        int firstPending = to.Replications.Min(paused => paused.Pending);
        to.FirstChanged = from.FirstUnsettled;
        to.FirstUnsettled = Math.Min(interval + 1, firstPending / periodsInInterval);
    }

    // Calls in progress add agents' time to later intervals, up to the one before the index returned.
    private static int EndOfChanges(CallTally[] tallies, int interval)
    {
        int end = interval + 1;
        while (end < tallies.Length && tallies[end].HasAgentTime)
            end++;
        return end;
    }

    private Pause NewPause(OpenStretch stretch, int replications)
    {
        CallTally[][] EmptyTallies() =>
            [.. Enumerable.Range(0, Blocks).Select(_ => new CallTally[stretch.Intervals.Length])];

        Replication[] unstarted = [.. Enumerable.Range(0, replications).Select(_ => new Replication(periods))];
        return new(unstarted, EmptyTallies());
    }

    private Pause PauseAt(int interval) => pauses[interval % 2];

    private int FirstPeriodOf(int interval) => interval * periodsInInterval;

    private void RunBlocks(int blocks, Action<int> runBlock)
    {
        cancellation.ThrowIfCancellationRequested();
        Cores.ForEach(blocks, runBlock, threads);
    }

    // The trial adds to the pause's own tallies, which are then put back as they were.
    private CallTally[] TryBlock(Pause pause, int block, int first, int interval)
    {
        CallTally[] tallies = pause.Tallies[block];
        var before = new CallTally[EndOfChanges(tallies, interval) - pause.FirstUnsettled];
        Array.Copy(tallies, pause.FirstUnsettled, before, 0, before.Length);

        var copy = new Replication(periods);
        foreach (int member in batches.Members(block))
        {
            copy.CopyFrom(pause.Replications[member]);
            copy.RunThrough(FirstPeriodOf(interval + 1) - 1, tallies, cancellation);
        }

        var result = new CallTally[interval + 1 - first];
        Array.Copy(tallies, first, result, 0, result.Length);
        Array.Clear(tallies, interval, EndOfChanges(tallies, interval) - interval);
        Array.Copy(before, 0, tallies, pause.FirstUnsettled, before.Length);
        return result;
    }

    private void AdvanceBlock(Pause from, Pause to, int block, int interval)
    {
        int changed = EndOfChanges(from.Tallies[block], interval) - from.FirstChanged;
        Array.Copy(from.Tallies[block], from.FirstChanged, to.Tallies[block], from.FirstChanged, changed);
        foreach (int member in batches.Members(block))
        {
            Replication replication = to.Replications[member];
            replication.CopyFrom(from.Replications[member]);
            replication.RunUntil(FirstPeriodOf(interval + 1), to.Tallies[block], cancellation);
        }
    }

    /// <summary>The replications at the start of an interval, and their tallies by block and then by interval.</summary>
    private sealed record Pause(Replication[] Replications, CallTally[][] Tallies)
    {
        public int FirstUnsettled { get; set; }

        /// <summary>The earliest interval whose tallies may differ from those of the pause before.</summary>
        public int FirstChanged { get; set; }
    }
}
