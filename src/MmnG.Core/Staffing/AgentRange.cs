namespace MmnG;

/// <summary>The agents that a staffing may have, by its goal and by what the method assumes.</summary>
/// <param name="Lowest">The least.</param>
/// <param name="LowestWhole">The least if the method's own bound is raised to a whole agent.</param>
/// <param name="Highest">The most.</param>
internal readonly record struct AgentRange(double Lowest, double LowestWhole, double Highest)
{
    // The method's bounds are strict, so fractional agents stay this far inside them.
    private const double Hair = 1e-9;

    public bool IsEmpty => Lowest > Highest;

    /// <summary>The least agents that the goal allows for an interval with calls, whatever the method.</summary>
    public static double LeastFor(StaffingGoal goal) => Math.Max(1, goal.MinimumAgents);

    public static AgentRange For(StaffingGoal goal, QueueMethod method, Traffic traffic)
    {
        (double above, double below) = Workload.Bounds(method, traffic);
        double loadInPeople = traffic.Load / traffic.AgentFactor;
        double floor = above * loadInPeople * (1 + 2 * QueueSystem.Rounding);
        double ceiling = below * loadInPeople * (1 - 2 * QueueSystem.Rounding);

        double lowestWhole = Math.Max(LeastFor(goal), Math.Floor(floor) + 1);
        double lowest = goal.Fractional ? Math.Max(LeastFor(goal), floor * (1 + Hair)) : lowestWhole;
        double highest = goal.Fractional ? ceiling * (1 - Hair) : Math.Ceiling(ceiling) - 1;
        return new(lowest, lowestWhole, Math.Min(traffic.MostAgents, highest));
    }
}
