namespace MmnG;

/// <summary>What a staffing must achieve. Give at least one target; all that are given must hold.</summary>
public sealed record StaffingTargets
{
    /// <summary>The least share of all calls that are answered within <see cref="QueueModel.Within"/>.</summary>
    public double? ServiceLevel
    {
        get;
        init => field = Require.Share(value);
    }

    /// <summary>The largest share of callers who may hang up, such as 0.05.</summary>
    public double? MaxAbandon
    {
        get;
        init => field = Require.Share(value);
    }

    /// <summary>The longest mean wait of all callers.</summary>
    public TimeSpan? MaxAverageWait
    {
        get;
        init => field = Require.Duration(value);
    }

    /// <summary>The longest mean wait of the callers who are answered.</summary>
    public TimeSpan? MaxAverageSpeedOfAnswer
    {
        get;
        init => field = Require.Duration(value);
    }

    /// <summary>The largest share of callers who may have to wait at all.</summary>
    public double? MaxDelayProbability
    {
        get;
        init => field = Require.Share(value);
    }

    /// <summary>The largest share of their time that agents may spend on calls.</summary>
    public double? MaxOccupancy
    {
        get;
        init => field = Require.Share(value);
    }

    /// <summary>The fewest agents in any interval, even one without calls.</summary>
    public double MinimumAgents
    {
        get;
        init => field = Require.Number(value);
    }

    /// <summary>The share of paid time off the phones. It raises <see cref="Staffing.ScheduledAgents"/>.</summary>
    public double Shrinkage
    {
        get;
        init => field = Require.Share(value);
    }

    /// <summary>
    /// A level such as 0.95. With it, <see cref="Staffing.AgentsLower"/> and <see cref="Staffing.AgentsUpper"/> give
    /// the range of agents that an estimated patience leaves open.
    /// </summary>
    public double? Confidence
    {
        get;
        init => field = Require.Share(value);
    }

    internal StaffingGoal ToGoal() => new(TargetKind.CreateAll(LimitOf), MinimumAgents, shrinkage: Shrinkage);

    private double? LimitOf(string target) =>
        target switch
        {
            nameof(ServiceLevel) => ServiceLevel,
            nameof(MaxAbandon) => MaxAbandon,
            nameof(MaxAverageWait) => Require.Seconds(MaxAverageWait),
            nameof(MaxAverageSpeedOfAnswer) => Require.Seconds(MaxAverageSpeedOfAnswer),
            nameof(MaxDelayProbability) => MaxDelayProbability,
            nameof(MaxOccupancy) => MaxOccupancy,

            // A kind of target need not be offered to programs.
            _ => null,
        };
}
