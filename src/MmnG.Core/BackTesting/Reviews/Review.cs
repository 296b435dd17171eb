namespace MmnG;

/// <summary>
/// Why one day of one queue differed from its plan. The effects and <see cref="Unexplained"/> add up to the observed
/// service level less the planned one. A team plan gives a row for the whole centre, which has no <see cref="Queue"/>
/// and has the effects, and after it a row for each queue, which has <see cref="IsPartOfCentre"/> and no effects.
/// </summary>
public sealed class Review
{
    internal Review() { }

    public DateTime Date { get; internal init; }

    /// <summary>Only in the row of one interval.</summary>
    public DateTime? Start { get; internal init; }

    /// <summary>Null for the whole centre.</summary>
    public string? Queue { get; internal init; }

    /// <summary>Whether the whole centre's row also counts these calls, so that a sum must leave this row out.</summary>
    public bool IsPartOfCentre { get; internal init; }

    public double PlannedCalls { get; internal init; }

    public double Calls { get; internal init; }

    /// <summary>Null if no calls were planned.</summary>
    public double? PlannedServiceLevel { get; internal init; }

    /// <summary>Null if no calls came, or the actual rows do not tell.</summary>
    public double? ObservedServiceLevel { get; internal init; }

    /// <summary>What the calls that came did to the service level: -0.03 is three points lost.</summary>
    public double? VolumeEffect { get; internal init; }

    /// <summary>Null if the actual rows have no handle time.</summary>
    public double? HandleTimeEffect { get; internal init; }

    /// <summary>Null if the actual rows have no agents.</summary>
    public double? AgentsEffect { get; internal init; }

    /// <summary>The rest, which includes chance and whatever has no effect of its own.</summary>
    public double? Unexplained { get; internal init; }

    public string RowKind { get; } = nameof(MmnG.RowKind.Review);
}
