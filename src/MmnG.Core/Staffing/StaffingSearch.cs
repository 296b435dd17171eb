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
        QueueMeasures MeasuresAt(double agents) => method.Measures(Queue(traffic, agents), traffic.Thresholds);

        var range = AgentRange.For(goal, method, traffic);
        if (range.IsEmpty)
            throw Unreachable(traffic, range, "The targets");

        MonotoneSearch search = SearchTargets(traffic, range, method);
        if (search.Pass is not { } pass)
            throw Unreachable(traffic, range, $"-{goal.Targets[search.Binding].Name}");

        if (CheaperThan(pass.Position, traffic, range, method) is { } cheapest)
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
                    + $"and callers who hang up. No number of agents below that load meets {target}. Use -Method "
                    + $"Qed or Exact."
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
        double agents = goal.IdleAgents(traffic);
        return new(traffic, goal, agents, agents > 0 ? ByMinimum : null, measures: null);
    }

    // Every trial passes through here.
    private QueueSystem Queue(Traffic traffic, double agents)
    {
        cancellation.ThrowIfCancellationRequested();
        return traffic.With(agents);
    }

    private MonotoneSearch SearchTargets(Traffic traffic, AgentRange range, QueueMethod method)
    {
        double root = Math.Sqrt(traffic.Load);
        double guess = FirstGuess(traffic);
        int band = (int)Math.Round(8 * Math.Log(traffic.Load));
        double start = (guess + Correction(band) * root) / traffic.AgentFactor;
        MonotoneSearch search = SearchFrom(Numeric.Clamp(start, range.Lowest, range.Highest), traffic, range, method);
        if (search.Pass is { } pass)
            corrections[band] = (traffic.InModel(pass.Position - 0.5) - guess) / root;
        return search;
    }

    private MonotoneSearch SearchFrom(double start, Traffic traffic, AgentRange range, QueueMethod method)
    {
        Func<double, Trial> accurate = Attempt(traffic, method);
        if (goal.Fractional || method.RoughNear(traffic.With(start)) is not { } rough)
            return NewSearch(traffic, range, accurate).Run(start);

        MonotoneSearch roughSearch = NewSearch(traffic, range, Attempt(traffic, rough)).Run(start);
        var guide = new RoughGuide(roughSearch, accurate);
        return NewSearch(traffic, range, guide.Attempt).Run(guide.Guess);
    }

    private Func<double, Trial> Attempt(Traffic traffic, QueueMethod method) =>
        agents => goal.Judge(agents, method.Measures(Queue(traffic, agents), traffic.Thresholds), traffic);

    private MonotoneSearch NewSearch(Traffic traffic, AgentRange range, Func<double, Trial> attempt)
    {
        double loadDeviation = traffic.RateDeviation * (traffic.HandleTime ?? 0);
        double usualPeople = Math.Min(Math.Max(1, traffic.Load) / traffic.AgentFactor, Limits.Agents);
        return new(attempt, range.Lowest, range.Highest)
        {
            Scale = (Math.Sqrt(traffic.Load) + 1 + loadDeviation) / traffic.AgentFactor,
            Resolution = goal.Fractional ? 1e-10 * usualPeople : 0,
        };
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
    private double? CheaperThan(double forTargets, Traffic traffic, AgentRange range, QueueMethod method)
    {
        if (goal.Costs is not { } costs)
            return null;

        var search = new CostSearch(costs, traffic, agents => method.PricedMeasures(Queue(traffic, agents)));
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

/// <summary>One position tried by a <see cref="MonotoneSearch"/>, and each target's slack there.</summary>
internal sealed record Trial(double Position, double[] Slack, QueueMeasures Measures);
