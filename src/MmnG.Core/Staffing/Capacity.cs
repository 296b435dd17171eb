namespace MmnG;

/// <summary>The most calls that a number of agents can take, and the measures there.</summary>
public sealed class Capacity : Performance
{
    internal Capacity(Traffic traffic, double agents, string? bindingTarget, QueueMeasures? measures)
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
    ) => new CapacitySearch(traffic, agents, goal, cancellation).Find();
}
