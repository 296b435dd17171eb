namespace MmnG;

/// <summary>Finds the agents for one interval after another.</summary>
internal sealed class StaffingSearch(StaffingGoal goal, CancellationToken cancellation = default)
{
    // What can bind a staffing besides a target.
    private const string ByMinimum = nameof(StaffingGoal.MinimumAgents);
    private const string BySteadyState = "SteadyState";
    private const string ByCost = "Cost";

    // How far the last answer at about each load lay from its first guess, in units of √R. It changes the speed only.
    private readonly Dictionary<int, double> corrections = [];

    public Staffing Find(Traffic traffic)
    {
        if (traffic.ArrivalRate == 0)
            return WithoutCalls(traffic);

        traffic.RequireLoadWithinLimits();
        QueueMethod method = traffic.Solver();
        QueueMeasures MeasuresAt(double agents)
        {
            cancellation.ThrowIfCancellationRequested();
            return method.Measures(traffic.With(agents), traffic.Thresholds);
        }

        var range = AgentRange.For(goal, method, traffic);
        if (range.IsEmpty)
            throw Unreachable(traffic, range, "The targets");

        MonotoneSearch search = SearchTargets(traffic, range, MeasuresAt);
        if (search.Pass is not { } pass)
            throw Unreachable(traffic, range, $"-{goal.Targets[search.Binding].Name}");

        if (CheaperThan(pass.Position, traffic, range, MeasuresAt) is { } cheapest)
            return new(traffic, goal, cheapest, ByCost, MeasuresAt(cheapest));

        // No target binds, and a hair above the load the wait would be endless.
        if (search.Fail is null && goal.Fractional && pass.Position > AgentRange.LeastFor(goal))
            return new(traffic, goal, range.LowestWhole, BySteadyState, MeasuresAt(range.LowestWhole));

        return new(traffic, goal, pass.Position, BindingOf(search, pass), pass.Measures);
    }

    private static MmnGException Unreachable(Traffic traffic, AgentRange range, string target)
    {
        if (traffic.Method == Method.EfficiencyDriven && range.Highest < traffic.MostAgents)
        {
            return Problem.AssumptionFails.Error(
                $"-Method EfficiencyDriven needs fewer agents than the offered load of {traffic.Load:G6}, "
                    + $"and callers who hang up. {target} cannot be met so. Use -Method Qed or Exact."
            );
        }

        return Problem.UnreachableTarget.Error(
            $"{target} cannot be met at an offered load of {traffic.Load:G6} "
                + $"within the limit of {Limits.Agents:N0} agents. "
                + $"Check the units of the volume and the handle time, or ease the target."
        );
    }

    private Staffing WithoutCalls(Traffic traffic)
    {
        string? binding = goal.MinimumAgents > 0 ? ByMinimum : null;
        return new(traffic, goal, goal.MinimumAgents, binding, measures: null);
    }

    private MonotoneSearch SearchTargets(Traffic traffic, AgentRange range, Func<double, QueueMeasures> measuresAt)
    {
        double load = traffic.Load;
        double root = Math.Sqrt(load);
        double loadDeviation = traffic.RateDeviation * (traffic.HandleTime ?? 0);
        double factor = traffic.AgentFactor;
        double usualPeople = Math.Min(Math.Max(1, load) / factor, Limits.Agents);
        Trial Attempt(double agents) => goal.Judge(agents, measuresAt(agents), traffic);
        var search = new MonotoneSearch(Attempt, range.Lowest, range.Highest)
        {
            Scale = (root + 1 + loadDeviation) / factor,
            Resolution = goal.Fractional ? 1e-10 * usualPeople : 0,
        };

        double guess = FirstGuess(traffic);
        int band = (int)Math.Round(8 * Math.Log(load));
        search.Run((guess + Correction(band) * root) / factor);
        if (search.Pass is { } pass)
            corrections[band] = (traffic.InModel(pass.Position - 0.5) - guess) / root;
        return search;
    }

    private double FirstGuess(Traffic traffic)
    {
        double guess = 0;
        foreach (Target target in goal.Targets)
            guess = Math.Max(guess, target.FirstGuess(traffic));
        return guess;
    }

    // The last digits of a fractional answer depend on where its search began, and must not depend on earlier rows.
    private double Correction(int band) =>
        !goal.Fractional && corrections.TryGetValue(band, out double known) ? known : 0;

    // The agents that cost least, if it is the costs that decide and not the targets or the minimum.
    private double? CheaperThan(
        double forTargets,
        Traffic traffic,
        AgentRange range,
        Func<double, QueueMeasures> measuresAt
    )
    {
        if (goal.Costs is not { } costs)
            return null;

        var search = new CostSearch(costs, traffic, measuresAt);
        double cheapest = search.Cheapest(forTargets, range.Highest, goal.Fractional);
        bool onlyCostsDecide = goal.Targets.Count == 0 && cheapest > goal.MinimumAgents;
        return cheapest > forTargets || onlyCostsDecide ? cheapest : null;
    }

    private string BindingOf(MonotoneSearch search, Trial pass)
    {
        if (search.Fail is null && pass.Position == goal.MinimumAgents)
            return ByMinimum;
        return goal.Targets.Count > 0 ? goal.Targets[search.Binding].Name : BySteadyState;
    }
}
