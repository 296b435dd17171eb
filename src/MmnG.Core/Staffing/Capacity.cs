namespace MmnG;

/// <summary>The most calls that a number of agents can take, and the measures there.</summary>
public sealed class Capacity : Performance
{
    private Capacity(Traffic traffic, double agents, string? bindingTarget, QueueMeasures? measures)
        : base(traffic, agents, measures) => BindingTarget = bindingTarget;

    /// <summary>The target that more calls would break.</summary>
    public string? BindingTarget { get; }

    /// <summary>The calls that the piped row had.</summary>
    public double? ActualCalls { get; internal set; }

    internal static Capacity Find(
        Traffic traffic,
        double agents,
        StaffingGoal goal,
        CancellationToken cancellation = default
    )
    {
        if (goal.Targets.Count == 0)
            throw Problem.NoTarget.Error(
                $"Nothing limits the calls. Give a target, such as -ServiceLevel 80% or -MaxAbandon 5%."
            );
        if (agents < goal.MinimumAgents)
            throw Problem.UnreachableTarget.Error(
                $"{agents} agents is below -MinimumAgents {goal.MinimumAgents} at any volume. Add agents, or lower the minimum."
            );
        if (agents == 0)
            return new(traffic with { ArrivalRate = 0 }, 0, null, null);

        // The position is −ln R, so that targets ease as it rises.
        double handleTime = traffic.HandleTime ?? 0;
        Traffic At(double position) => traffic with { ArrivalRate = Math.Exp(-position) / handleTime };
        Trial Attempt(double position)
        {
            cancellation.ThrowIfCancellationRequested();
            Traffic offered = At(position);
            return goal.Judge(position, offered.Solver().Measures(offered.With(agents), traffic.Thresholds), offered);
        }

        (double above, double below) = traffic.Solver().AgentsPerLoad(traffic.Patience.Law);
        double lowest = -Math.Log(Math.Min(agents / above, Math.Min(agents * 1e6, Limits.OfferedLoad))) + 1e-9;
        double highest =
            -Math.Log(
                Math.Max(agents / below, Math.Max(1 / Limits.OfferedLoad, traffic.RateDeviation * handleTime / 10))
            ) - 1e-9;
        MonotoneSearch? search =
            lowest < highest
                ? new MonotoneSearch(Attempt, lowest, highest)
                {
                    Scale = Math.Min(0.2, 1 / Math.Sqrt(agents)),
                    Resolution = 1e-12,
                }.Run(Math.Log(goal.Targets.Max(target => target.FluidShare(traffic)) / agents + 1e-300))
                : null;

        if (search?.Pass is not { } pass)
        {
            throw traffic.Method == MmnG.Method.EfficiencyDriven
                ? Problem.AssumptionFails.Error(
                    $"-Method EfficiencyDriven needs a load above the {agents} agents, and the targets cannot be met there. Use -Method Qed or Exact."
                )
                : Problem.UnreachableTarget.Error(
                    $"{agents} agents miss the targets at any volume. Add agents, or ease the targets."
                );
        }
        if (search.Fail is null)
            throw Problem.UnboundedCapacity.Error(
                $"The targets hold at every volume that the model allows for {agents} agents, so they set no capacity. Add one that more calls break, such as -ServiceLevel or -MaxOccupancy."
            );
        return new(At(pass.Position), agents, goal.Targets[search.Binding].Name, pass.Measures);
    }
}
