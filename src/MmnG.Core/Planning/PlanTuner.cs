namespace MmnG;

/// <summary>
/// Tunes one open stretch's agents in sweeps through time, finding the least for each interval in turn. An interval's
/// last callers are answered by the next interval's agents, so sweeps repeat until one changes nothing.
/// </summary>
internal sealed class PlanTuner
{
    // Free sweeps let each interval look after itself. Later ones may not break an earlier interval, which ends any
    // seesaw.
    private const int FreeSweeps = 3;
    private const int MostSweeps = 8;

    private readonly OpenStretch stretch;
    private readonly SimulationOptions options;
    private readonly CancellationToken cancellation;
    private readonly double leastAgents;
    private readonly int mostAgents;

    // Both by interval: a plan's agents are whole, so each interval is one period.
    private readonly Period[] periods;
    private readonly Target[][] targets;

    public PlanTuner(
        OpenStretch stretch,
        int[] firstPlan,
        double[] longestWaits,
        StaffingGoal goal,
        SimulationOptions options,
        CancellationToken cancellation
    )
    {
        this.stretch = stretch;
        this.options = options;
        this.cancellation = cancellation;
        targets = [.. longestWaits.Select(wait => TargetsWith(goal, wait))];

        int peakAgents = firstPlan.Max();
        RequireRoomFor(peakAgents, options.Replications ?? 1);
        leastAgents = Math.Max(goal.MinimumAgents, 1);
        mostAgents = MostAgents(stretch, peakAgents);
        periods = stretch.WithAgents(firstPlan).Periods(options);
    }

    /// <summary>The agents of each interval.</summary>
    public int[] Plan() => [.. periods.Select(period => period.Agents)];

    /// <summary>True if the plan converged. Even if not, it meets the targets.</summary>
    public bool Tune(Action<double> progress)
    {
        for (int sweep = 0; sweep < MostSweeps; sweep++)
        {
            bool protectEarlier = sweep >= FreeSweeps;
            bool changed = Sweep(protectEarlier, share => progress((sweep + share) / MostSweeps));
            if (!changed)
                return true;
        }
        return false;
    }

    private static Target[] TargetsWith(StaffingGoal goal, double longestWait) =>
        [.. goal.Targets, Target.MaxAverageWait(longestWait)];

    // Every paused replication holds a time for each agent.
    private static void RequireRoomFor(int agents, int replications)
    {
        if ((double)agents * replications > Limits.PlanAgentStates)
        {
            throw Problem.LimitExceeded.Error(
                $"{replications:N0} replications of {agents:N0} agents are above the limit of "
                    + $"{Limits.PlanAgentStates:N0} for a plan. Use fewer -Replications."
            );
        }
    }

    // Far more than any interval can use, so that a search for the impossible ends.
    private static int MostAgents(OpenStretch stretch, int peakAgents)
    {
        double peakCalls = stretch.Intervals.Max(interval => interval.ExpectedCalls);
        double plenty = 10.0 * Math.Max(peakAgents, peakCalls) + 100;
        return (int)Math.Min(Limits.Agents, plenty);
    }

    // True if any interval's agents changed.
    private bool Sweep(bool protectEarlier, Action<double> progress)
    {
        var replications = new PausedReplications(stretch, periods, options, cancellation);
        bool changed = false;
        for (int interval = 0; interval < periods.Length; interval++)
        {
            progress((double)interval / periods.Length);
            int before = periods[interval].Agents;
            int firstUnsettled = replications.FirstUnsettled(interval);
            int firstJudged = protectEarlier ? firstUnsettled : interval;

            int after = LeastAgents(replications, interval, firstUnsettled, firstJudged);
            periods[interval].Agents = after;
            changed |= after != before;
            replications.Advance(firstUnsettled, interval);
        }
        return changed;
    }

    // The least agents in an interval with which it, and those before it from firstJudged, meet their targets.
    private int LeastAgents(PausedReplications replications, int interval, int firstUnsettled, int firstJudged)
    {
        var totals = new CallTally[periods.Length];
        Trial Attempt(double agents)
        {
            periods[interval].Agents = (int)agents;
            replications.Try(firstUnsettled, interval, totals);
            return new(agents, Slack(totals, firstJudged, interval), new QueueMeasures());
        }

        int guess = periods[interval].Agents;
        var search = new MonotoneSearch(Attempt, leastAgents, Math.Max(leastAgents, mostAgents))
        {
            Scale = Math.Sqrt(guess + 1),
        };
        if (search.Run(guess).Pass is not { } pass)
        {
            throw Problem.NotConverged.Error(
                $"The plan did not converge: {stretch.Intervals[interval].Place} misses the targets "
                    + $"even with {mostAgents:N0} agents. Ease the targets."
            );
        }

        return (int)pass.Position;
    }

    // Of every target of the intervals from first to last.
    private double[] Slack(CallTally[] totals, int first, int last)
    {
        List<double> slacks = [];
        for (int interval = first; interval <= last; interval++)
        {
            QueueMeasures measures = totals[interval].ToMeasures(hasAssumedTail: false);
            foreach (Target target in targets[interval])
            {
                // An interval in which no call was simulated misses nothing.
                double slack = target.Slack(measures, periods[interval].Traffic);
                slacks.Add(double.IsNaN(slack) ? double.PositiveInfinity : slack);
            }
        }
        return [.. slacks];
    }
}
