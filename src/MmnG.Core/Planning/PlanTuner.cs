namespace MmnG;

/// <summary>
/// Tunes one stretch's agents in sweeps through time. Every replication is paused at an interval's start, and the least agents
/// for that interval are found on copies of it. Its last callers are answered by the next interval's agents, so sweeps repeat
/// until none changes anything.
/// </summary>
internal sealed class PlanTuner
{
    private const int FreeSweeps = 3;
    private const int MostSweeps = 8;

    private readonly OpenStretch stretch;
    private readonly Period[] periods;
    private readonly Target[][] targets;
    private readonly double leastAgents;
    private readonly SimulationOptions options;
    private readonly CancellationToken cancellation;
    private readonly int replications;
    private readonly int mostAgents;
    private readonly CallTally[][] scratch;
    private Replication[] paused = [];
    private CallTally[] settled = [];

    public PlanTuner(
        OpenStretch stretch,
        int[] firstPlan,
        double[] longestWaits,
        StaffingGoal goal,
        SimulationOptions options,
        CancellationToken cancellation
    )
    {
        (this.stretch, this.options, this.cancellation) = (stretch, options, cancellation);
        (targets, leastAgents) = (
            [.. longestWaits.Select(wait => (Target[])[.. goal.Targets, Target.MaxAverageWait(wait)])],
            Math.Max(goal.MinimumAgents, 1)
        );
        replications = options.Replications ?? 1;
        if ((double)firstPlan.Max() * replications > Limits.PlanAgentStates)
            throw Problem.LimitExceeded.Error(
                $"{replications:N0} replications of {firstPlan.Max():N0} agents are above the limit of {Limits.PlanAgentStates:N0} for a plan. Use fewer -Replications."
            );
        mostAgents = (int)
            Math.Min(
                Limits.Agents,
                10.0 * Math.Max(firstPlan.Max(), stretch.Intervals.Max(interval => interval.ExpectedCalls)) + 100
            );
        periods = new OpenStretch(
            [.. stretch.Intervals.Select((interval, i) => interval with { Agents = firstPlan[i] })],
            0
        ).Periods(options);
        scratch =
        [
            .. Enumerable.Range(0, ReplicationBatches.Count(replications)).Select(_ => new CallTally[periods.Length]),
        ];
    }

    public int AgentsIn(int interval) => periods[interval].Agents;

    /// <summary>True if the plan converged. Even if not, it meets the targets.</summary>
    public bool Tune(Action<double> progress)
    {
        for (int sweep = 0; sweep < MostSweeps; sweep++)
        {
            // Free sweeps let each interval look after itself. Later ones may not break an earlier interval, which ends any seesaw.
            if (!Sweep(protectEarlier: sweep >= FreeSweeps, share => progress((sweep + share) / MostSweeps)))
                return true;
        }
        return false;
    }

    private bool Sweep(bool protectEarlier, Action<double> progress)
    {
        paused =
        [
            .. Enumerable
                .Range(0, replications)
                .Select(replication => new Replication(
                    periods,
                    stretch.Random(options.Seed, replication, forTuning: true)
                )),
        ];
        settled = new CallTally[periods.Length];
        bool changed = false;
        for (int i = 0; i < periods.Length; i++)
        {
            progress((double)i / periods.Length);
            int before = periods[i].Agents,
                first = Math.Min(i, paused.Min(replication => replication.Pending));
            periods[i].Agents = LeastAgents(i, first, protectEarlier ? first : i);
            changed |= periods[i].Agents != before;
            RunAll(first, i, settled, (replication, tallies, _) =>
                replication.Run(tallies, periods.Length - 1, i + 1, null, cancellation)
            );
        }
        return changed;
    }

    private int LeastAgents(int interval, int firstPending, int firstJudged)
    {
        var totals = new CallTally[periods.Length];
        Trial Attempt(double agents)
        {
            periods[interval].Agents = (int)agents;
            Array.Copy(settled, firstPending, totals, firstPending, interval + 1 - firstPending);
            RunAll(
                firstPending,
                interval,
                totals,
                (replication, tallies, copy) =>
                {
                    copy.CopyFrom(replication);
                    copy.Run(tallies, interval, -1, null, cancellation);
                },
                isTrial: true
            );
            return new(
                agents,
                [.. Enumerable.Range(firstJudged, interval + 1 - firstJudged).SelectMany(i => Slack(i, totals[i]))],
                new()
            );
        }

        MonotoneSearch search = new MonotoneSearch(Attempt, leastAgents, Math.Max(leastAgents, mostAgents))
        {
            Scale = Math.Sqrt(periods[interval].Agents + 1),
        }.Run(periods[interval].Agents);
        return (int)(
            search.Pass?.Position
            ?? throw Problem.NotConverged.Error(
                $"The plan did not converge: {stretch.Intervals[interval].Place} misses the targets even with {mostAgents:N0} agents. Ease the targets."
            )
        );
    }

    // An interval in which no call was simulated misses nothing.
    private IEnumerable<double> Slack(int interval, CallTally tally)
    {
        QueueMeasures measures = tally.ToMeasures(hasAssumedTail: false);
        return targets[interval]
            .Select(target =>
                target.Slack(measures, periods[interval].Traffic) is var slack && double.IsNaN(slack)
                    ? double.PositiveInfinity
                    : slack
            );
    }

    // Calls in progress add busy time to later intervals. That is kept when the step is for good, and dropped after a trial.
    private void RunAll(
        int first,
        int last,
        CallTally[] totals,
        Action<Replication, CallTally[], Replication> step,
        bool isTrial = false
    )
    {
        cancellation.ThrowIfCancellationRequested();
        ReplicationBatches.Run(0, scratch.Length, options.Threads, block =>
        {
            var copy = new Replication(periods, default);
            foreach (int replication in ReplicationBatches.Members(block, replications))
                step(paused[replication], scratch[block], copy);
            return block;
        });
        foreach (CallTally[] tallies in scratch)
        {
            for (int i = first; i < tallies.Length && (i <= last || tallies[i].Busy + tallies[i].Duty > 0); i++)
            {
                if (i <= last || !isTrial)
                    totals[i].Add(tallies[i]);
                tallies[i] = default;
            }
        }
    }
}
