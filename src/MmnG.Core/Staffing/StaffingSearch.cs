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

        if (traffic.Rules.Lines is not null)
            return WithinLines(traffic, range, method);

        MonotoneSearch search = SearchTargets(traffic, range, method);
        if (search.Pass is not { } pass)
            throw Unreachable(traffic, range, $"-{goal.Targets[search.Binding].Name}");

        double cheapest = CheapestBetween(pass.Position, range.Highest, traffic, method);
        if (CostsDecide(cheapest, pass.Position))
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

    private Staffing WithinLines(Traffic traffic, AgentRange range, QueueMethod method)
    {
        double start = FirstGuess(traffic) / traffic.AgentFactor;
        MonotoneSearch SearchBetween(Func<double, Trial> slacks, double lowest, double highest) =>
            NewSearch(traffic, range with { Lowest = lowest, Highest = highest }, slacks).Run(start);

        Func<double, Trial> attempt = Attempt(traffic, method);
        var search = new LimitedLinesSearch(goal, traffic, attempt, SearchBetween);
        double leastSteady = search.LeastSteady(range.Lowest);
        if (search.LeastFrom(leastSteady) is not { } pass)
            throw LimitedLinesSearch.Unreachable(traffic, $"-{search.Binding!.Name}");

        Target? binding = search.Binding;
        double cheapest = search.Cheapest(pass.Position, range.Highest, (lowest, highest) =>
            CheapestBetween(lowest, highest, traffic, method)
        );
        if (CostsDecide(cheapest, pass.Position))
            return new(traffic, goal, cheapest, ByCost, attempt(cheapest).Measures);
        string atLeast = leastSteady > AgentRange.LeastFor(goal) ? BySteadyState : BindingAtLeast(pass);
        return new(traffic, goal, pass.Position, binding?.Name ?? atLeast, pass.Measures);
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
        double deviation = (Math.Sqrt(traffic.Load) + 1 + loadDeviation) * Workload.AgentsPerLoad(traffic.Rules);
        double usualPeople = Math.Min(Math.Max(1, traffic.Load) / traffic.AgentFactor, Limits.Agents);
        return new(attempt, range.Lowest, range.Highest)
        {
            Scale = deviation / traffic.AgentFactor,
            Resolution = goal.Fractional ? 1e-10 * usualPeople : 0,
        };
    }

    private double FirstGuess(Traffic traffic)
    {
        Traffic ofPlaces = Workload.OfPlaces(traffic);
        double guess = 0;
        foreach (Target target in goal.Targets)
            guess = Math.Max(guess, target.FirstGuess(ofPlaces));
        return guess / traffic.Rules.Concurrency;
    }

    // The last digits of a fractional answer depend on where its search began, and must not depend on earlier rows.
    private double Correction(int band) =>
        !goal.Fractional && corrections.TryGetValue(band, out double known) ? known : 0;

    // Without costs, the fewest agents are the cheapest.
    private double CheapestBetween(double lowest, double highest, Traffic traffic, QueueMethod method)
    {
        if (goal.Costs is not { } costs)
            return lowest;

        var search = new CostSearch(costs, traffic, agents => method.PricedMeasures(Queue(traffic, agents)));
        return search.Cheapest(lowest, highest, goal.Fractional);
    }

    // Whether it is the costs that decide, and not the targets or the minimum.
    private bool CostsDecide(double cheapest, double forTargets)
    {
        bool onlyCostsDecide = goal.Costs is not null && goal.Targets.Count == 0 && cheapest > goal.MinimumAgents;
        return cheapest > forTargets || onlyCostsDecide;
    }

    // The least agents that are allowed meet every target.
    private string BindingAtLeast(Trial pass)
    {
        if (pass.Position == goal.MinimumAgents)
            return ByMinimum;
        return goal.Targets.Count > 0 ? goal.Targets[MonotoneSearch.Tightest(pass)].Name : BySteadyState;
    }

    private string BindingOf(MonotoneSearch search, Trial pass) =>
        search.Fail is null ? BindingAtLeast(pass) : goal.Targets[search.Binding].Name;
}

/// <summary>One position tried by a <see cref="MonotoneSearch"/>, and each target's slack there.</summary>
internal sealed record Trial(double Position, double[] Slack, QueueMeasures Measures)
{
    /// <summary>All who get a busy tone try again, and their attempts grow without end, which misses every target.</summary>
    public static Trial Flooded(double position, int targets) =>
        new(position, [.. Enumerable.Repeat(double.NegativeInfinity, targets)], new() { Blocked = 1 });
}
