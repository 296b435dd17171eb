namespace MmnG;

/// <summary>Joins estimates into those that their logs would give together, counting each call once.</summary>
internal static class PatienceMerger
{
    /// <param name="given">The estimates.</param>
    /// <param name="acrossQueues">Whether to make one estimate of them all.</param>
    /// <param name="amend">Replaces some of each estimate's options; the rest must agree.</param>
    public static List<PatienceEstimate> Merge(
        IReadOnlyList<PatienceEstimate> given,
        bool acrossQueues,
        Func<EstimateOptions, EstimateOptions> amend
    )
    {
        PatienceEstimate[] parts = WithoutCopies(given);
        if (acrossQueues)
            return [PatienceEstimate.Merge(parts, null, amend)];

        bool hasQueues = given.Any(part => part.Queue is not null);
        bool hasWholeLog = parts.Any(part => part is { Queue: null, PooledQueues: null });
        if (hasQueues && hasWholeLog)
        {
            throw Problem.ConflictingValues.Error(
                $"Some estimates are of one queue and some of a whole log. "
                    + $"Fit them all alike, or join them into one with -AcrossQueues."
            );
        }

        if (hasWholeLog || parts.All(part => part.PooledQueues is null))
            return QueueByQueue(parts, amend);

        // Whoever took the estimates of all calls out of their sets wants only such an estimate back.
        List<PatienceEstimate> pooled = PoolAgain(parts, amend);
        bool wereTakenOut = !hasQueues && parts.SelectMany(QueuesOf).Any(queue => queue.HasOwnEstimate);
        return wereTakenOut ? [pooled[^1]] : pooled;
    }

    // The estimate of all calls already holds those of the queues that were fitted with it.
    private static PatienceEstimate[] WithoutCopies(IReadOnlyList<PatienceEstimate> given)
    {
        QueueWaits[] pooled = [.. given.SelectMany(part => part.PooledQueues ?? [])];
        if (pooled.Length == 0)
            return [.. given];

        foreach (PatienceEstimate copy in given.Where(part => part.IsCopyFromPool))
        {
            if (!pooled.Any(queue => queue.AreThoseOf(copy)))
            {
                throw Problem.ConflictingValues.Error(
                    $"The estimate '{copy}' was fitted with -Pool, but came without the estimate of all calls "
                        + $"that was fitted with it, so its calls could count twice. Merge whole pooled sets."
                );
            }
        }

        return [.. given.Where(part => !part.IsCopyFromPool)];
    }

    private static List<PatienceEstimate> QueueByQueue(
        PatienceEstimate[] parts,
        Func<EstimateOptions, EstimateOptions> amend
    ) =>
        [
            .. parts
                .GroupBy(part => part.Queue, StringComparer.OrdinalIgnoreCase)
                .OrderBy(queue => queue.Key, StringComparer.OrdinalIgnoreCase)
                .Select(queue => PatienceEstimate.Merge([.. queue], queue.Key, amend)),
        ];

    private static List<PatienceEstimate> PoolAgain(
        PatienceEstimate[] parts,
        Func<EstimateOptions, EstimateOptions> amend
    )
    {
        EstimateOptions options = PatienceEstimate.SharedOptions(parts, amend);
        var tallies = new QueueGroups<WaitTally>(byQueue: true, () => new());
        foreach (QueueWaits queue in parts.SelectMany(QueuesOf))
            tallies.For(queue.Queue).Add(queue.Counts);
        return PatiencePool.Estimate(tallies, parts.Sum(part => part.SkippedRows), options);
    }

    private static IEnumerable<QueueWaits> QueuesOf(PatienceEstimate part) =>
        part.PooledQueues ?? [new(part.Queue ?? "", part.Curve.Counts)];
}
