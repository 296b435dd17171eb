namespace MmnG;

/// <summary>How a patience is estimated.</summary>
public sealed record PatienceSettings
{
    /// <summary>
    /// For waits rounded to whole seconds, as -Ties Split: half of the calls answered at the same wait as a hang-up
    /// are taken to have been answered before it. A warning says when this matters.
    /// </summary>
    public bool SplitTies { get; init; }

    internal EstimateOptions ToOptions() => new(Ties: SplitTies ? TieRule.Split : TieRule.EventsFirst);
}
