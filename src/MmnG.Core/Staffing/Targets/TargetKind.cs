namespace MmnG;

/// <summary>The name of a target's parameter, and how to make the target from its limit.</summary>
internal sealed record TargetKind(string Name, Func<double, Target> Create)
{
    /// <summary>Every kind of target, in the order in which a goal lists them.</summary>
    public static IReadOnlyList<TargetKind> All { get; } =
    [
        new(ServiceLevelTarget.Parameter, limit => new ServiceLevelTarget(limit)),
        new(MaxAbandonTarget.Parameter, limit => new MaxAbandonTarget(limit)),
        new(MaxAverageWaitTarget.Parameter, limit => new MaxAverageWaitTarget(limit)),
        new(MaxAverageSpeedOfAnswerTarget.Parameter, limit => new MaxAverageSpeedOfAnswerTarget(limit)),
        new(MaxDelayProbabilityTarget.Parameter, limit => new MaxDelayProbabilityTarget(limit)),
        new(MaxOccupancyTarget.Parameter, limit => new MaxOccupancyTarget(limit)),
    ];

    /// <summary>A target of each kind whose parameter has a limit.</summary>
    public static List<Target> CreateAll(Func<string, double?> limitOf)
    {
        List<Target> targets = [];
        foreach (TargetKind kind in All)
        {
            if (limitOf(kind.Name) is { } limit)
                targets.Add(kind.Create(limit));
        }
        return targets;
    }
}
