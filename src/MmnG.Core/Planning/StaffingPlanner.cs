namespace MmnG;

/// <summary>Plans a changing day: a first plan from the time-varying offered load, tuned by simulation, and measured afresh.</summary>
internal sealed class StaffingPlanner(StaffingGoal goal, SimulationOptions options, IRunObserver observer)
{
    private const double UsualCalls = 4e7;

    private readonly StaffingSearch steady = new(goal, observer.Cancellation);

    /// <summary>In the order of the rows, whose indices count from 0.</summary>
    public IEnumerable<PlannedInterval> Plan(IReadOnlyList<ScheduledInterval> rows)
    {
        List<OpenStretch> stretches = OpenStretch.Split(rows.Select(row => row with { Agents = goal.MinimumAgents }));
        Staffing[] steadyRows = [.. rows.Select(row => Steady(row, row.Traffic))];
        double[] agents = new double[rows.Count];
        double calls = stretches.Sum(stretch => stretch.ExpectedCalls + stretch.Intervals.Length),
            done = 0;

        // By the largest queue, so that one queue's plan does not depend on the small ones beside it.
        double largest = rows.GroupBy(row => row.Queue ?? "", StringComparer.OrdinalIgnoreCase)
            .Max(queue => queue.Sum(row => row.ExpectedCalls + 1));
        SimulationOptions settled = options with
        {
            Replications = options.Replications
                ?? (int)Numeric.Clamp(Math.Round(UsualCalls / largest, MidpointRounding.AwayFromZero), 100, 4000),
        };
        SimulationOptions.RequireWithin(Limits.PlannedCalls, calls, settled.Replications ?? 1);

        HashSet<int> unsettled = [];
        foreach (OpenStretch stretch in stretches)
        {
            double share = (stretch.ExpectedCalls + stretch.Intervals.Length) / calls;
            var tuner = new PlanTuner(
                stretch,
                FirstPlan(stretch),
                [.. stretch.Intervals.Select(interval => LongestWait(interval, steadyRows[interval.Index]))],
                goal,
                settled,
                observer.Cancellation
            );
            if (!tuner.Tune(part => observer.Progress("Tuning the plan", done + part * share)))
            {
                unsettled.UnionWith(stretch.Intervals.Select(interval => interval.Index));
                observer.Warn(
                    $"The plan that begins at {stretch.Intervals[0].Place} did not converge: it meets the targets in the simulation that tuned it, but may have agents to spare. More -Replications usually settle it."
                );
            }
            done += share;
            for (int i = 0; i < stretch.Intervals.Length; i++)
                stretch.Intervals[i] = stretch.Intervals[i] with
                {
                    Agents = agents[stretch.Intervals[i].Index] = tuner.AgentsIn(i),
                };
        }

        Dictionary<int, ReplicationSums> sums = new Simulator(settled, observer).Run(stretches, settled);
        return rows.Select(row => new PlannedInterval(
            row.Traffic,
            agents[row.Index],
            Simulator.SumsOf(row, sums),
            settled,
            goal,
            steadyRows[row.Index].Agents,
            !unsettled.Contains(row.Index)
        ));
    }

    // Under a target as long as an interval, the least plan would leave one interval's work to the next one's overtime.
    private static double LongestWait(ScheduledInterval row, Staffing steady) =>
        Math.Max(row.Seconds / 3, steady.AverageWaitSeconds ?? 0);

    // With endless agents, the number busy follows m' = λ − m/E[S]. Each interval is staffed as if its mean m were steady.
    private int[] FirstPlan(OpenStretch stretch)
    {
        double busy = 0,
            handleTime = 1;
        return
        [
            .. stretch.Intervals.Select(interval =>
            {
                handleTime = interval.Traffic.HandleTime is > 0 and double own ? own : handleTime;
                double load = interval.Traffic.Load,
                    lags = interval.Seconds / handleTime,
                    decay = Math.Exp(-lags);
                double mean = load + (busy - load) * Numeric.OneMinusDecay(lags, decay) / lags;
                busy = load + (busy - load) * decay;
                return (int)
                    Steady(
                        interval,
                        load > 0
                            ? interval.Traffic with
                            {
                                ArrivalRate = Math.Max(mean, 1e-3) / handleTime,
                            }
                            : interval.Traffic
                    ).Agents;
            }),
        ];
    }

    private Staffing Steady(ScheduledInterval row, Traffic traffic)
    {
        try
        {
            return steady.Find(traffic);
        }
        catch (MmnGException error)
        {
            throw error.At($"{row.Place}");
        }
    }
}
