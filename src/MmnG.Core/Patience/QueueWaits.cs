namespace MmnG;

/// <summary>The calls of one queue in a pool, by rising wait.</summary>
internal sealed record QueueWaits(string Queue, WaitCounts[] Counts)
{
    public bool HasOwnEstimate =>
        Counts.Sum(counts => counts.Abandoned) >= Limits.HangUpsForOwnPatience
        && Counts.Any(counts => counts.Served > 0);

    /// <summary>Whether the estimate is of just these calls.</summary>
    public bool AreThoseOf(PatienceEstimate estimate) =>
        Queue.Equals(estimate.Queue, StringComparison.OrdinalIgnoreCase)
        && Figures(Counts).SequenceEqual(Figures(estimate.Curve.Counts));

    // A curve always has a row for the wait of zero, even an empty one.
    private static IEnumerable<(long, long, long, long)> Figures(WaitCounts[] waits) =>
        waits
            .Where(counts => counts.Total > 0)
            .Select(counts => (counts.Ticks, counts.Abandoned, counts.Served, counts.Diverted));
}
