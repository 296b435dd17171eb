namespace MmnG;

/// <summary>Several queues as one, whose agents answer every call.</summary>
internal static class PooledTraffic
{
    /// <summary>
    /// The sum of one interval's queues, with the first one's other settings. A busy day is taken to be busy in every
    /// queue, so the deviations add up.
    /// </summary>
    public static Traffic Of(IReadOnlyList<Traffic> together, Patience patience)
    {
        double rate = together.Sum(traffic => traffic.ArrivalRate);
        return together[0] with
        {
            Patience = patience,
            ArrivalRate = rate,
            RateDeviation = together.Sum(traffic => traffic.RateDeviation),
            DayDeviation = DayDeviationOf(together),
            IsClosed = together.All(traffic => traffic.IsClosed),
            HandleTime = rate > 0 ? together.Sum(traffic => traffic.Load) / rate : null,
            Calls = null,
            CallsPerHour = null,
        };
    }

    /// <summary>One patience for all callers, and what a message calls it.</summary>
    /// <param name="ofCalls">The patience of each interval that has calls.</param>
    /// <param name="known">Other estimates at hand, among which may be one of all calls.</param>
    /// <param name="busiest">The queue whose patience stands for all if nothing better is known.</param>
    public static (Patience Patience, string InWords) PatienceOfAll(
        IEnumerable<Patience> ofCalls,
        IEnumerable<Patience> known,
        (string? Name, Patience Patience) busiest
    )
    {
        Patience[] used = [.. ofCalls.Distinct().GroupBy(patience => patience.Definition, (_, same) => same.First())];
        if (used.Length == 1)
            return (used[0], "the patience that the queues share");

        PatienceEstimate[] estimates = [.. used.OfType<PatienceEstimate>()];
        bool areEstimates = estimates.Length == used.Length;
        PatienceEstimate? ofAll = known.OfType<PatienceEstimate>().FirstOrDefault(one => one.Queue is null);
        if (areEstimates && ofAll is not null)
            return (ofAll, "the patience of all calls");
        if (areEstimates && CanBeMerged(estimates))
        {
            Patience merged = PatienceEstimate.Merge(estimates, queue: null, amend: options => options);
            return (merged, "one patience estimated from the calls of all these queues");
        }
        return (busiest.Patience, $"the patience of the busiest queue, {busiest.Name}, which is rough");
    }

    private static double? DayDeviationOf(IReadOnlyList<Traffic> together)
    {
        Traffic[] busy = [.. together.Where(traffic => traffic.Load > 0)];
        if (busy.Length == 0 || busy.Any(traffic => traffic.DayDeviation is null))
            return null;
        return busy.Sum(traffic => traffic.Load * traffic.DayDeviation) / busy.Sum(traffic => traffic.Load);
    }

    // An estimate of all calls beside that of a queue would count the same calls twice.
    private static bool CanBeMerged(PatienceEstimate[] estimates) =>
        estimates.All(one => one.Queue is not null && one.Options == estimates[0].Options);
}
