namespace MmnG;

/// <summary>Connected queues whose traffic and agents never change, and the time that they take to settle.</summary>
/// <param name="group">The queues and their teams.</param>
/// <param name="queues">By queue, its row. Only the traffic counts, and not the time.</param>
/// <param name="agents">People, by team.</param>
internal sealed class SteadyTeams(TeamGroup group, ScheduledInterval[] queues, double[] agents)
{
    // No formula gives the warm-up, so trials lengthen it by this factor until the waits have stopped growing.
    private const double Lengthening = 4;
    private const int MostTrials = 4;
    private const double CallsInTrial = 2e7;
    private const int FewestReplications = 16;
    private const int MostReplications = 100;

    // Growth counts beyond this many margins, which is about three standard errors.
    private const double Margins = 1.5;

    /// <summary>A warm-up, the time that counts, and further calls, which may still get ahead of those that count.</summary>
    public StaffedTeams Stretch(double warmUp, double duration) => Parts(queues, warmUp, duration, warmUp);

    /// <summary>What the slowest queue would need if it had its teams to itself.</summary>
    public double LeastWarmUp(SimulationOptions options)
    {
        foreach (int[] teams in group.Takers.Append([.. Enumerable.Range(0, agents.Length)]))
            RequireEnoughAgents(teams);

        double Alone(ScheduledInterval row, int queue) =>
            row.Traffic.ArrivalRate > 0
                ? WarmUp.Seconds(row.Traffic.With(PeopleOf(group.Takers[queue])), options.ServiceDeviation)
                : 0;
        return queues.Select(Alone).Max();
    }

    public double FindWarmUp(SimulationOptions options, IRunObserver observer)
    {
        double warmUp = LeastWarmUp(options);
        for (int trial = 1; GrowingQueues(warmUp, options, observer) is [_, ..] growing; trial++)
        {
            if (trial == MostTrials)
            {
                throw Problem.NoSteadyState.Error(
                    $"The waits of {Wording.List(growing)} still grow after {warmUp / 3600:N0} simulated hours, so "
                        + $"there is no steady state to measure. Add agents to their teams, or give a shorter -Patience."
                );
            }
            warmUp *= Lengthening;
        }
        return warmUp;
    }

    private static bool Grows(TeamSums sums, int queue)
    {
        const SimulatedMeasure Wait = SimulatedMeasure.Wait;
        ReplicationSums earlier = sums.Queue(slot: 1, queue);
        ReplicationSums later = sums.Queue(slot: 2, queue);
        double margin = Math.Sqrt(Numeric.Square(earlier.Margin(Wait) ?? 0) + Numeric.Square(later.Margin(Wait) ?? 0));
        return later.Total.HasStranded || later.Value(Wait) - earlier.Value(Wait) > Margins * margin;
    }

    private string[] GrowingQueues(double warmUp, SimulationOptions options, IRunObserver observer)
    {
        ScheduledInterval[] usual =
        [
            .. queues.Select(row => row with { Traffic = row.Traffic with { RateDeviation = 0 } }),
        ];
        StaffedTeams trial = Parts(usual, warmUp, warmUp, 2 * warmUp, warmUp);
        int replications = (int)Numeric.Clamp(CallsInTrial / trial.Work, FewestReplications, MostReplications);

        // A seed of its own keeps the choice of the warm-up apart from the calls that are reported.
        var simulator = new TeamSimulator(options with { Seed = ~options.Seed }, observer);
        void Progress(double share) => observer.Progress("Simulating", 0);
        TeamSums sums = simulator.Run(trial.Stretch, trial.Agents, replications, forTuning: false, Progress);
        return [.. group.Queues.Where((_, queue) => Grows(sums, queue))];
    }

    // The first and the last part are not counted.
    private StaffedTeams Parts(ScheduledInterval[] rows, params double[] lengths)
    {
        Traffic slowest = rows.OrderBy(row => row.Traffic.HandleTime).Last().Traffic;
        ScheduledInterval Part(ScheduledInterval row, int part) =>
            row with
            {
                Index = part == 0 || part == lengths.Length - 1 ? ScheduledInterval.WarmUpIndex : row.Index,
                Traffic = row.Traffic with { Interval = lengths[part] },
                Turns = agents.Max(people => Simulator.TurnsIn(lengths[part], slowest, people)),
            };

        ScheduledInterval?[][] parts = [.. lengths.Select((_, part) => rows.Select(row => Part(row, part)).ToArray())];
        return new(new(group, parts, number: 0), [.. lengths.Select(_ => agents)]);
    }

    private double PeopleOf(int[] teams) => teams.Sum(team => agents[team]);

    // For the queues that no other team takes.
    private void RequireEnoughAgents(int[] teams)
    {
        bool IsConfined(int queue) => queues[queue].Traffic.ArrivalRate > 0 && group.Takers[queue].All(teams.Contains);
        int[] confined = [.. Enumerable.Range(0, queues.Length).Where(IsConfined)];
        double work = confined
            .Select(queue => queues[queue].Traffic)
            .Sum(its => its.Load * its.Patience.Law.NeverLeave);
        double onDuty = queues[0].Traffic.InModel(PeopleOf(teams));
        if (confined.Length == 0 || work < onDuty)
            return;

        string names = Wording.List(confined.Select(queue => group.Queues[queue]));
        if (onDuty == 0)
            throw Problem.NoSteadyState.Error($"No agent takes the calls of {names}. Give their teams Agents above 0.");
        throw Problem.NoSteadyState.Error(
            $"The line for {names} grows without end: callers who never hang up bring {work:G6} agents' worth of "
                + $"work, and their teams have {onDuty:G6} agents. Add agents, or give a finite -Patience."
        );
    }
}
