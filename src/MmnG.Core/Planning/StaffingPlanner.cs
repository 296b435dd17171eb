namespace MmnG;

/// <summary>
/// Plans a changing day: a first plan from the time-varying offered load, tuned by simulation, and measured afresh.
/// </summary>
internal sealed class StaffingPlanner(StaffingGoal goal, SimulationOptions options, IRunObserver observer)
{
    // Unless the user gives a number, a queue gets as many replications as simulate about this many calls.
    private const double UsualCalls = 4e7;
    private const int FewestUsualReplications = 100;
    private const int MostUsualReplications = 4000;

    // An interval's noise hardly falls with its calls, so a large queue gets this many, up to a larger number of calls.
    private const int SoundReplications = 500;
    private const double MostCallsForSoundness = 1.5e8;

    private readonly StaffingSearch steady = new(goal, observer.Cancellation);

    /// <summary>In the order of the rows, whose indices count from 0.</summary>
    public IEnumerable<PlannedInterval> Plan(IReadOnlyList<ScheduledInterval> rows)
    {
        List<OpenStretch> stretches = OpenStretch.Split(
            rows.Select(row => row with { Agents = goal.IdleAgents(row.Traffic) })
        );
        Staffing[] steadyRows = [.. rows.Select(row => Steady(row, row.Traffic))];

        int usualReplications = UsualReplications(rows);
        int replications = options.Replications ?? usualReplications;
        SimulationOptions settled = options with { Replications = replications };
        SimulationOptions.RequireWithin(Limits.PlannedCalls, stretches.Sum(Work), replications);

        List<TunedStretch> tuned = TuneAll(stretches, steadyRows, settled);
        return Measure(rows, tuned, steadyRows, settled);
    }

    /// <summary>By the largest queue, so that one queue's plan does not depend on the small ones beside it.</summary>
    public static int UsualReplications(IReadOnlyList<ScheduledInterval> rows)
    {
        double largest = Timeline.Queues(rows).Max(queue => queue.Sum(row => row.ExpectedCalls + 1));
        double replications = Math.Round(UsualCalls / largest, MidpointRounding.AwayFromZero);
        double usual = Numeric.Clamp(replications, FewestUsualReplications, MostUsualReplications);

        double sound = Math.Min(SoundReplications, MostCallsForSoundness / largest);
        return (int)Math.Max(usual, Math.Min(sound, MostWithinLimits(rows)));
    }

    // The agents are not known yet, but a plan large enough to reach their limit has fewer than twice its load.
    private static double MostWithinLimits(IReadOnlyList<ScheduledInterval> rows)
    {
        double calls = rows.Sum(row => row.ExpectedCalls + 1);
        double agents = 2 * rows.Max(row => row.Traffic.Load) + 1;
        return Math.Min(Limits.PlannedCalls / calls, Limits.PlanAgentStates / agents);
    }

    // An interval takes time to simulate even if it has no calls.
    private static double Work(OpenStretch stretch) => stretch.ExpectedCalls + stretch.Intervals.Length;

    // Under a target as long as an interval, the least plan would leave one interval's work to the next one's overtime.
    internal static double LongestWait(ScheduledInterval row, Staffing steady) =>
        Math.Max(row.Seconds / 3, steady.AverageWaitSeconds ?? 0);

    private List<TunedStretch> TuneAll(List<OpenStretch> stretches, Staffing[] steadyRows, SimulationOptions settled)
    {
        double allWork = stretches.Sum(Work);
        double done = 0;
        List<TunedStretch> tuned = [];
        foreach (OpenStretch stretch in stretches)
        {
            double share = Work(stretch) / allWork;
            void Progress(double part) => observer.Progress("Tuning the plan", done + part * share);
            tuned.Add(Tune(stretch, steadyRows, settled, Progress));
            done += share;
        }
        return tuned;
    }

    private TunedStretch Tune(
        OpenStretch stretch,
        Staffing[] steadyRows,
        SimulationOptions settled,
        Action<double> progress
    )
    {
        int[] firstPlan = FirstPlan(stretch);
        double[] longestWaits = [.. stretch.Intervals.Select(row => LongestWait(row, steadyRows[row.Index]))];
        var tuner = new PlanTuner(stretch, firstPlan, longestWaits, goal, settled, observer.Cancellation);
        bool converged = tuner.Tune(progress);
        if (!converged)
        {
            observer.Warn(
                $"The plan that begins at {stretch.Intervals[0].Place} did not converge: "
                    + $"it meets the targets in the simulation that tuned it, but may have agents to spare. "
                    + $"More -Replications usually settle it."
            );
        }

        return new(stretch.WithAgents(tuner.Plan()), converged);
    }

    // With endless agents, the number busy follows m' = λ − m/E[S]. Each interval is staffed as if its mean m were
    // steady.
    private int[] FirstPlan(OpenStretch stretch)
    {
        int[] plan = new int[stretch.Intervals.Length];
        double busy = 0;
        double handleTime = 1;
        for (int i = 0; i < plan.Length; i++)
        {
            ScheduledInterval interval = stretch.Intervals[i];
            Traffic traffic = interval.Traffic;

            // An interval without calls may have no handle time, and the earlier calls then go on at their own.
            if (traffic.HandleTime > 0)
                handleTime = traffic.HandleTime.Value;

            double load = traffic.Load;
            double lags = interval.Seconds / handleTime;
            double decay = Math.Exp(-lags);
            double meanBusy = load + (busy - load) * Numeric.OneMinusDecay(lags, decay) / lags;
            busy = load + (busy - load) * decay;

            if (load > 0)
                traffic = traffic with { ArrivalRate = Math.Max(meanBusy, 1e-3) / handleTime };
            plan[i] = (int)Steady(interval, traffic).Agents;
        }
        return plan;
    }

    // On other random numbers than those of the tuning, which would flatter the plan.
    private IEnumerable<PlannedInterval> Measure(
        IReadOnlyList<ScheduledInterval> rows,
        List<TunedStretch> tuned,
        Staffing[] steadyRows,
        SimulationOptions settled
    )
    {
        // A closed interval is in no stretch, and has no agents.
        double[] agents = new double[rows.Count];
        HashSet<int> unconverged = [];
        foreach ((OpenStretch stretch, bool converged) in tuned)
        {
            foreach (ScheduledInterval interval in stretch.Intervals)
            {
                agents[interval.Index] = interval.Agents;
                if (!converged)
                    unconverged.Add(interval.Index);
            }
        }

        OpenStretch[] stretches = [.. tuned.Select(each => each.Stretch)];
        Dictionary<int, ReplicationSums> sums = new Simulator(settled, observer).Run(stretches, settled);
        return rows.Select(row => new PlannedInterval(
            row.Traffic,
            agents[row.Index],
            Simulator.SumsOf(row, sums),
            settled,
            goal,
            steadyRows[row.Index].Agents,
            converged: !unconverged.Contains(row.Index)
        ));
    }

    private Staffing Steady(ScheduledInterval row, Traffic traffic) =>
        MmnGException.Naming(row.Place, () => steady.Find(traffic));

    private sealed record TunedStretch(OpenStretch Stretch, bool Converged);
}
