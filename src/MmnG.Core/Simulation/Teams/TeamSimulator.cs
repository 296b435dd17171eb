namespace MmnG;

/// <summary>Runs the replications of queues that share their agents.</summary>
internal sealed class TeamSimulator(SimulationOptions options, IRunObserver observer)
{
    /// <summary>Of one replication, in calls. Slots, queues, teams and agents take time even without any.</summary>
    public static double Work(TeamStretch stretch, double[][] agents)
    {
        IEnumerable<int> slots = Enumerable.Range(0, agents.Length);
        double turns = slots.Sum(slot => (double)stretch.FirstRow(slot).Turns);
        double mostAgents = slots.Max(slot => stretch.FirstRow(slot).Traffic.InModel(agents[slot].Sum()));
        return stretch.ExpectedCalls
            + agents.Length * stretch.Queues.Length
            + turns * stretch.Teams.Length
            + mostAgents;
    }

    /// <param name="stretch">The traffic and the teams.</param>
    /// <param name="agents">People, by slot and team.</param>
    /// <param name="replications">At least one.</param>
    /// <param name="forTuning">Whether to use a plan's own random numbers, which no report may use.</param>
    /// <param name="progress">Takes the share that is done.</param>
    /// <param name="seeBlock">Takes the sums of each independent block of replications, in a fixed order.</param>
    public TeamSums Run(
        TeamStretch stretch,
        double[][] agents,
        int replications,
        bool forTuning,
        Action<double>? progress = null,
        Action<TeamSums>? seeBlock = null
    )
    {
        double work = Work(stretch, agents);
        SimulationOptions.RequireWithin(Limits.SimulatedCalls, work, replications);
        Period?[][] periods = stretch.Periods(options);
        DutyChange[] changes = DutyChanges.Of(stretch, agents);
        var routing = new RankedRouting(stretch);
        var batches = new ReplicationBatches(stretch.Rows, replications);

        // No replication has this number, so the strata do not depend on any one's calls.
        RandomStream forStrata = stretch.Random(options.Seed, Limits.Replications, forTuning);
        Stratum[]? sharedStrata = forTuning && batches.IsStratified ? batches.SharedStrata(forStrata) : null;

        (TeamTallies, int) RunBlock(int block)
        {
            var replication = new TeamReplication(stretch, periods, changes, routing, observer.Cancellation);
            foreach (int member in batches.Members(block))
            {
                Stratum stratum = sharedStrata?[member] ?? batches.StratumOf(block, member);
                replication.Run(stretch.Random(options.Seed, member, forTuning), stratum);
            }
            AddDuty(replication.Tallies, stretch, agents, batches.Size(block));
            return (replication.Tallies, batches.Size(block));
        }

        var sums = new TeamSums(stretch, keepsMargins: !forTuning);
        double tallies = (double)batches.Count * agents.Length * stretch.Queues.Length;
        double allWork = replications * work + Simulator.CallsPerTally * tallies;
        foreach ((TeamTallies block, int size) in batches.Run(RunBlock, allWork, options.Threads, progress ?? Ignore))
        {
            sums.Add(block, size);
            seeBlock?.Invoke(SumsOf(stretch, block, size));
        }
        return sums;
    }

    private static TeamSums SumsOf(TeamStretch stretch, TeamTallies block, int size)
    {
        var sums = new TeamSums(stretch, keepsMargins: false);
        sums.Add(block, size);
        return sums;
    }

    private static void Ignore(double share) { }

    private static void AddDuty(TeamTallies tallies, TeamStretch stretch, double[][] agents, int replications)
    {
        for (int slot = 0; slot < agents.Length; slot++)
        {
            ScheduledInterval row = stretch.FirstRow(slot);
            for (int team = 0; team < agents[slot].Length; team++)
                tallies.Duty[slot][team] += replications * row.Seconds * row.Traffic.InModel(agents[slot][team]);
        }
    }
}
