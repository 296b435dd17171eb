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

    // People are whole, so an interval is one period. A factor leaves a fraction, and each is then a pair of periods.
    private readonly bool hasPairs;
    private readonly Period[] periods;

    // Both by interval.
    private readonly int[] plan;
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
        double largestFactor = stretch.Intervals.Max(interval => interval.Traffic.AgentFactor);
        RequireRoomFor(peakAgents * largestFactor, options.Replications ?? 1);
        leastAgents = Math.Max(goal.MinimumAgents, 1);
        mostAgents = MostAgents(stretch, peakAgents);
        plan = [.. firstPlan];
        hasPairs = stretch.Intervals.Any(interval => interval.Traffic.AgentFactor != 1);
        periods = stretch.WithAgents(firstPlan).Periods(options, hasPairs);
    }

    /// <summary>The agents of each interval.</summary>
    public int[] Plan() => [.. plan];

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
    private static void RequireRoomFor(double agents, int replications)
    {
        if (agents * replications > Limits.PlanAgentStates)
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
        double peakCalls = stretch.Intervals.Max(interval => interval.ExpectedCalls / interval.Traffic.AgentFactor);
        double plenty = 10.0 * Math.Max(peakAgents, peakCalls) + 100;
        return (int)Math.Min(stretch.Intervals.Min(interval => interval.Traffic.MostAgents), plenty);
    }

    // True if any interval's agents changed.
    private bool Sweep(bool protectEarlier, Action<double> progress)
    {
        var replications = new PausedReplications(stretch, periods, options, cancellation);
        bool changed = false;
        for (int interval = 0; interval < plan.Length; interval++)
        {
            progress((double)interval / plan.Length);
            int before = plan[interval];
            int firstUnsettled = replications.FirstUnsettled(interval);
            int firstJudged = protectEarlier ? firstUnsettled : interval;

            int after = LeastAgents(replications, interval, firstUnsettled, firstJudged);
            Staff(interval, after);
            changed |= after != before;
            replications.Advance(firstUnsettled, interval);
        }
        return changed;
    }

    // Both periods of a pair have the same traffic, so moving the time between them leaves every caller as drawn.
    private void Staff(int interval, int people)
    {
        plan[interval] = people;
        if (!hasPairs)
        {
            periods[interval].Agents = people;
            return;
        }

        ScheduledInterval row = stretch.Intervals[interval];
        var duty = Duty.Of(row.Traffic, people);
        Period first = periods[2 * interval];
        Period second = periods[2 * interval + 1];
        first.Agents = duty.Whole;
        first.End = duty.ExtraAgentFrom(second.End, row.Seconds);
        second.Agents = duty.AtEnd;
        second.Start = first.End;
    }

    // The least agents in an interval with which it, and those before it from firstJudged, meet their targets.
    private int LeastAgents(PausedReplications replications, int interval, int firstUnsettled, int firstJudged)
    {
        var totals = new CallTally[plan.Length];
        Trial Attempt(double agents)
        {
            Staff(interval, (int)agents);
            replications.Try(firstUnsettled, interval, totals);
            return new(agents, Slack(totals, firstJudged, interval), new QueueMeasures());
        }

        int guess = plan[interval];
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
                double slack = target.Slack(measures, stretch.Intervals[interval].Traffic);
                slacks.Add(double.IsNaN(slack) ? double.PositiveInfinity : slack);
            }
        }
        return [.. slacks];
    }
}
