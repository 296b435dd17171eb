namespace MmnG;

/// <summary>A pooled set: an estimate for each queue with enough hang-ups, and last, one of all calls.</summary>
internal static class PatiencePool
{
    public static List<PatienceEstimate> Estimate(
        QueueGroups<WaitTally> tallies,
        long skippedRows,
        EstimateOptions options
    )
    {
        QueueWaits[] queues =
        [
            .. tallies.InOrder().Select(queue => new QueueWaits(queue.Queue ?? "", queue.Group.InOrder())),
        ];
        List<PatienceEstimate> estimates = [];
        foreach (QueueWaits queue in queues.Where(queue => queue.HasOwnEstimate))
        {
            WaitTally tally = tallies.For(queue.Queue);
            estimates.Add(PatienceEstimate.From(tally, queue.Queue, skippedRows, options, isCopyFromPool: true));
        }

        estimates.Add(PatienceEstimate.OfPool(queues, skippedRows, options));
        return estimates;
    }
}
