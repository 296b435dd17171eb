namespace MmnG;

/// <summary>
/// Finds the least agents where the lines are finite, so that more agents can break a target. With very few, most
/// callers get a busy tone and so never wait. With many, nobody hangs up to free a line, and the service level can fall.
/// So it climbs from the least agents, each time to the next number that meets the target just missed.
/// </summary>
/// <param name="goal">The targets.</param>
/// <param name="traffic">The traffic, which has lines.</param>
/// <param name="attempt">The trial of every target with so many agents.</param>
/// <param name="searchBetween">Searches some slacks from the least agents to the most, as if they only rose.</param>
internal sealed class LimitedLinesSearch(
    StaffingGoal goal,
    Traffic traffic,
    Func<double, Trial> attempt,
    Func<Func<double, Trial>, double, double, MonotoneSearch> searchBetween
)
{
    private const double FractionalResolution = 1e-4;

    private readonly Dictionary<double, Trial> known = [];

    /// <summary>The target that was missed last; null while none has been.</summary>
    public Target? Binding { get; private set; }

    public static MmnGException Unreachable(Traffic traffic, string target) =>
        Problem.UnreachableTarget.Error(
            $"No number of agents meets {target} with -Lines {traffic.Rules.Lines} at an offered load of "
                + $"{traffic.Load:G6}, because too many callers get a busy tone. Add lines, or ease the target. "
                + $"Find-MmnGLineCount tells how many lines the calls need."
        );

    /// <summary>The least agents from these on with a steady state. Only endless redials can deny them one.</summary>
    public double LeastSteady(double agents)
    {
        bool IsSteady(double tried) => traffic.With(tried).IsStable;
        if (traffic.Rules.BlockedRedial < 1)
            return agents;

        double steady = Math.Max(agents, Workload.MostOfUse(traffic));
        if (!IsSteady(steady))
            throw Unreachable(traffic, "the targets");

        // Whole agents keep clear of the edge, where the attempts are all but endless.
        double flooded = Math.Ceiling(agents) - 1;
        while (steady - flooded > 1)
        {
            double middle = Math.Ceiling((flooded + steady - 1) / 2);
            if (IsSteady(middle))
                steady = middle;
            else
                flooded = middle;
        }
        return steady;
    }

    /// <summary>The least agents from these on that meet every target; null if none do.</summary>
    public Trial? LeastFrom(double agents)
    {
        if (SurelyMissed() is var (serviceLevel, tooFew) && agents <= tooFew)
        {
            Binding = goal.Targets[serviceLevel];
            return NextToMeet(serviceLevel, tooFew) is { } enough ? LeastFrom(enough) : null;
        }

        while (FirstMissed(agents) is { } target)
        {
            Binding = goal.Targets[target];
            if (NextToMeet(target, agents) is not { } next)
                return null;
            agents = next;
        }
        return At(agents);
    }

    /// <summary>The cheapest agents that meet every target, in a range whose least agents do.</summary>
    public double Cheapest(double lowest, double highest, Func<double, double, double> cheapestBetween)
    {
        double cheapest = cheapestBetween(lowest, highest);
        if (FirstMissed(cheapest) is null)
            return cheapest;

        double below = Cheapest(lowest, LastToMeetAll(lowest, cheapest), cheapestBetween);
        if (LeastFrom(cheapest) is not { } next || next.Position > highest)
            return below;
        double above = Cheapest(next.Position, highest, cheapestBetween);
        return CostWith(above) < CostWith(below) ? above : below;
    }

    // Agents answer at most their own number of the load, which spares the trial of very few.
    private (int Target, double Agents)? SurelyMissed()
    {
        if (traffic.Definition != ServiceLevelDefinition.Offered || traffic.Rules.Concurrency > 1)
            return null;

        for (int target = 0; target < goal.Targets.Count; target++)
        {
            if (goal.Targets[target] is ServiceLevelTarget share)
                return (target, Math.Floor(share.Limit * traffic.Load / traffic.AgentFactor) - 1);
        }
        return null;
    }

    private double CostWith(double agents) =>
        goal.Costs!.AgentPerHour * agents + goal.Costs.OfCallers(At(agents).Measures, traffic);

    private Trial At(double agents)
    {
        if (!known.TryGetValue(agents, out Trial? trial))
            known[agents] = trial = attempt(agents);
        return trial;
    }

    private double Margin(double agents, int target) =>
        At(agents).Slack[target] - MonotoneSearch.LeastSlack(isWhole: !goal.Fractional);

    private int? FirstMissed(double agents)
    {
        for (int target = 0; target < goal.Targets.Count; target++)
        {
            if (Margin(agents, target) < 0)
                return target;
        }
        return null;
    }

    private double? NextToMeet(int target, double missing)
    {
        Trial Alone(double agents) => At(agents) with { Slack = [At(agents).Slack[target]] };

        // Idle agents still lower the occupancy.
        bool gainsFromIdleAgents = goal.Targets[target] is MaxOccupancyTarget;
        double highest = gainsFromIdleAgents ? traffic.MostAgents : Workload.MostOfUse(traffic);
        if (missing >= highest)
            return null;
        if (searchBetween(Alone, missing, highest).Pass is { } pass)
            return pass.Position;

        // The search may have stepped over a peak.
        double resolution = goal.Fractional ? FractionalResolution : 1;
        if (GridSearch.FirstGood(agents => Margin(Allowed(agents), target), missing, highest, resolution) is { } good)
            return searchBetween(Alone, missing, Allowed(good)).Pass?.Position;
        return null;
    }

    private double LastToMeetAll(double meeting, double missing)
    {
        double resolution = goal.Fractional ? FractionalResolution * FractionalResolution : 1;
        while (missing - meeting > resolution)
        {
            double middle = Allowed((meeting + missing) / 2);
            if (FirstMissed(middle) is null)
                meeting = middle;
            else
                missing = middle;
        }
        return meeting;
    }

    private double Allowed(double agents) => goal.Fractional ? agents : Math.Floor(agents + 0.5);
}
