namespace MmnG;

/// <summary>What a plan expected of one interval of one queue.</summary>
internal sealed record PromisedInterval(string Place, string? Queue, TimeSlot Slot, Traffic Traffic, double Agents)
    : ITimedRow
{
    /// <summary>The share of all calls that it said would be in time. Null where the model must tell.</summary>
    public double? ServiceLevel { get; init; }

    public double Calls => Traffic.Calls ?? Traffic.ArrivalRate * Slot.Seconds;
}

/// <summary>A dated plan that is to be reviewed.</summary>
/// <param name="Queues">The intervals of its queues. In a team plan they have no agents.</param>
/// <param name="Pool">A team plan's queues as one, with the agents of all teams. Empty for any other plan.</param>
internal sealed record PromisedPlan(IReadOnlyList<PromisedInterval> Queues, IReadOnlyList<PromisedInterval> Pool)
{
    public bool IsOfTeams => Pool.Count > 0;

    /// <param name="queues">The intervals of the queues.</param>
    /// <param name="agents">The agents of all teams, by instant.</param>
    /// <param name="known">The patiences at hand, among which may be one of all calls.</param>
    /// <param name="observer">Is told whose patience the pool has.</param>
    public static PromisedPlan OfTeams(
        IReadOnlyList<PromisedInterval> queues,
        ILookup<long, double> agents,
        IEnumerable<Patience> known,
        IRunObserver observer
    )
    {
        PromisedInterval busiest = queues.OrderByDescending(row => row.Traffic.Load).First();
        IEnumerable<Patience> ofCalls = queues.Where(row => row.Calls > 0).Select(row => row.Traffic.Patience);
        (Patience patience, string inWords) = PooledTraffic.PatienceOfAll(
            ofCalls.DefaultIfEmpty(busiest.Traffic.Patience),
            known,
            (busiest.Queue, busiest.Traffic.Patience)
        );
        observer.Explain($"The team plan is reviewed as one queue, with {inWords}.");

        var intervals = queues.GroupBy(row => row.Slot.Instant);
        return new(queues, [.. intervals.Select(rows => Pooled([.. rows], agents[rows.Key].Sum(), patience))]);
    }

    private static PromisedInterval Pooled(PromisedInterval[] rows, double agents, Patience patience)
    {
        TimeSlot slot = rows[0].Slot;
        Traffic traffic = PooledTraffic.Of([.. rows.Select(row => row.Traffic)], patience);
        return new(slot.Start.ToString(), Queue: null, slot, traffic, agents)
        {
            ServiceLevel = CallWeights.Mean(rows.Select(row => (row.Calls, row.ServiceLevel))),
        };
    }
}

internal static class CallWeights
{
    /// <summary>The mean over calls. Null without calls, or if the value of any call is not known.</summary>
    public static double? Mean(IEnumerable<(double Calls, double? Value)> parts)
    {
        (double Calls, double? Value)[] busy = [.. parts.Where(part => part.Calls > 0)];
        if (busy.Length == 0 || busy.Any(part => part.Value is null))
            return null;
        return busy.Sum(part => part.Calls * part.Value) / busy.Sum(part => part.Calls);
    }
}
