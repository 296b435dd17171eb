namespace MmnG;

/// <summary>
/// Tunes one open stretch's agents in sweeps through time, finding the least for each interval in turn. An interval's
/// last callers are answered by the next interval's agents, so a change puts earlier choices in doubt, and sweeps repeat
/// until none is.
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

    private readonly TrialJudge judge;

    // Both by interval. One is in doubt until its agents have been chosen with the others' as they now stand.
    private readonly int[] plan;
    private readonly bool[] inDoubt;

    private bool protectsEarlier;
    private bool endsTrialsEarly = true;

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
        judge = new(stretch, [.. longestWaits.Select(wait => TargetsWith(goal, wait))]);

        int peakAgents = firstPlan.Max();
        double largestFactor = stretch.Intervals.Max(interval => interval.Traffic.AgentFactor);
        RequireRoomFor(peakAgents * largestFactor, options.Replications ?? 1);
        leastAgents = Math.Max(goal.MinimumAgents, 1);
        mostAgents = MostAgents(stretch, peakAgents);
        plan = [.. firstPlan];
        inDoubt = new bool[plan.Length];
        hasPairs = stretch.Intervals.Any(interval => interval.Traffic.AgentFactor != 1);
        periods = stretch.WithAgents(firstPlan).Periods(options, hasPairs);
    }

    /// <summary>The agents of each interval.</summary>
    public int[] Plan() => [.. plan];

    /// <summary>True if the plan converged. Even if not, it meets the targets.</summary>
    public bool Tune(Action<double> progress)
    {
        Doubt(0, plan.Length);
        for (int sweep = 0; sweep < MostSweeps; sweep++)
        {
            if (sweep == FreeSweeps)
            {
                protectsEarlier = true;
                endsTrialsEarly = false;
                Doubt(0, plan.Length);
            }

            Sweep(share => progress((sweep + share) / MostSweeps));
            if (!inDoubt.Contains(true))
                return true;
        }
        return false;
    }

    private static Target[] TargetsWith(StaffingGoal goal, double longestWait) =>
        [.. goal.Targets, new MaxAverageWaitTarget(longestWait)];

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

    private void Doubt(int first, int end)
    {
        for (int interval = first; interval < end; interval++)
            inDoubt[interval] = true;
    }

    private void Sweep(Action<double> progress)
    {
        var replications = new PausedReplications(stretch, periods, options, cancellation);
        int lastInDoubt = Array.LastIndexOf(inDoubt, true);

        // It goes on until every caller of the intervals in doubt has been dealt with.
        for (int interval = 0; replications.FirstUnsettled(interval) <= lastInDoubt; interval++)
        {
            progress((double)interval / plan.Length);
            if (inDoubt[interval] && Choose(replications, interval))
            {
                Doubt(interval + 1, plan.Length);
                lastInDoubt = plan.Length - 1;
                ReviewEarlier(replications, interval);
            }

            replications.Advance(interval);
            CheckNewlySettled(replications, interval);
        }
    }

    // True if the interval's agents changed.
    private bool Choose(PausedReplications replications, int interval)
    {
        int before = plan[interval];
        Staff(interval, LeastAgents(replications, interval));
        inDoubt[interval] = false;
        return plan[interval] != before;
    }

    // A change seldom alters the choice for the interval before, and seeing that at once saves a sweep.
    private void ReviewEarlier(PausedReplications replications, int changed)
    {
        Doubt(replications.FirstUnsettled(changed), changed);
        if (changed == 0)
            return;

        int previous = changed - 1;
        int chosen = plan[previous];
        inDoubt[previous] = LeastAgents(replications, previous) != chosen;
        Staff(previous, chosen);
    }

    // All the replications have now run these intervals, which shows up any trial that was passed too early.
    private void CheckNewlySettled(PausedReplications replications, int advanced)
    {
        int next = advanced + 1;
        for (int i = replications.FirstUnsettled(advanced); i < replications.FirstUnsettled(next); i++)
        {
            if (!inDoubt[i] && judge.Misses(replications.Settled(i, next), i))
            {
                inDoubt[i] = true;
                endsTrialsEarly = false;
            }
        }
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

    // The least agents in an interval with which it, and any earlier ones that are protected, meet their targets.
    private int LeastAgents(PausedReplications replications, int interval)
    {
        int firstJudged = protectsEarlier ? replications.FirstUnsettled(interval) : interval;
        Trial Attempt(double agents)
        {
            Staff(interval, (int)agents);
            double[] slack = endsTrialsEarly
                ? judge.QuickSlack(replications, interval)
                : judge.Slack(replications, firstJudged, interval);
            return new(agents, slack, new QueueMeasures());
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
}
