namespace MmnG;

/// <summary>Finds the agents for one interval after another.</summary>
internal sealed class StaffingSearch(StaffingGoal goal, CancellationToken cancellation = default)
{
    // How far the last answer at about each load lay from its first guess, in units of √R. It changes the speed only.
    private readonly Dictionary<int, double> corrections = [];

    public Staffing Find(Traffic traffic)
    {
        if (traffic.ArrivalRate == 0)
            return new(
                traffic,
                goal,
                goal.MinimumAgents,
                goal.MinimumAgents > 0 ? nameof(goal.MinimumAgents) : null,
                null
            );

        QueueSystem queue = traffic.With(1);
        QueueMethod method = traffic.Solver();
        QueueMeasures MeasuresAt(double agents)
        {
            cancellation.ThrowIfCancellationRequested();
            return method.Measures(queue with { Agents = agents }, traffic.Thresholds);
        }

        (double above, double below) = method.AgentsPerLoad(queue.Law);
        double least = Math.Max(1, goal.MinimumAgents),
            floor = above * queue.Load * (1 + 2 * QueueSystem.Rounding),
            ceiling = below * queue.Load * (1 - 2 * QueueSystem.Rounding);
        double wholeLowest = Math.Max(least, Math.Floor(floor) + 1);
        double lowest = goal.Fractional ? Math.Max(least, floor * (1 + 1e-9)) : wholeLowest;
        double highest = Math.Min(Limits.Agents, goal.Fractional ? ceiling * (1 - 1e-9) : Math.Ceiling(ceiling) - 1);
        if (lowest > highest)
            throw Unreachable(traffic, highest, "The targets");

        MonotoneSearch search = Search(traffic, MeasuresAt, lowest, highest);
        if (search.Pass is not { } pass)
            throw Unreachable(traffic, highest, $"-{goal.Targets[search.Binding].Name}");

        (double agents, QueueMeasures measures) = (pass.Position, pass.Measures);
        string binding =
            search.Fail is null && agents == goal.MinimumAgents ? nameof(goal.MinimumAgents)
            : goal.Targets.Count > 0 ? goal.Targets[search.Binding].Name
            : "SteadyState";
        if (search.Fail is null && agents > least && goal.Fractional)
        {
            // No target binds, and a hair above the load the wait would be endless.
            (agents, binding) = (wholeLowest, "SteadyState");
            measures = MeasuresAt(agents);
        }
        if (goal.Costs is { } costs)
        {
            double cheapest = new CostSearch(costs, traffic, MeasuresAt).Cheapest(
                pass.Position,
                highest,
                goal.Fractional
            );
            if (cheapest > pass.Position || goal.Targets.Count == 0 && cheapest > goal.MinimumAgents)
                (agents, binding, measures) = (cheapest, "Cost", MeasuresAt(cheapest));
        }
        return new(traffic, goal, agents, binding, measures);
    }

    private MonotoneSearch Search(
        Traffic traffic,
        Func<double, QueueMeasures> measuresAt,
        double lowest,
        double highest
    )
    {
        double load = traffic.Load,
            guess = 0,
            root = Math.Sqrt(load);
        foreach (Target target in goal.Targets)
            guess = Math.Max(guess, target.FirstGuess(traffic));
        int band = (int)Math.Round(8 * Math.Log(load));
        double correction = !goal.Fractional && corrections.TryGetValue(band, out double known) ? known : 0;

        MonotoneSearch search = new MonotoneSearch(
            agents => goal.Judge(agents, measuresAt(agents), traffic),
            lowest,
            highest
        )
        {
            Scale = root + 1 + traffic.RateDeviation * (traffic.HandleTime ?? 0),
            Resolution = goal.Fractional ? 1e-10 * Math.Max(1, Math.Min(load, Limits.Agents)) : 0,
        }.Run(guess + correction * root);
        if (search.Pass is { } pass)
            corrections[band] = (pass.Position - 0.5 - guess) / root;
        return search;
    }

    private static MmnGException Unreachable(Traffic traffic, double highest, string target) =>
        traffic.Method == Method.EfficiencyDriven && highest < Limits.Agents
            ? Problem.AssumptionFails.Error(
                $"-Method EfficiencyDriven needs fewer agents than the offered load of {traffic.Load:G6}, and callers who hang up. {target} cannot be met so. Use -Method Qed or Exact."
            )
            : Problem.UnreachableTarget.Error(
                $"{target} cannot be met at an offered load of {traffic.Load:G6} within the limit of {Limits.Agents:N0} agents. Check the units of the volume and the handle time, or ease the target."
            );
}
