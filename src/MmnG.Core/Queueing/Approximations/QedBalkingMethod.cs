namespace MmnG;

/// <summary>Theorem 4.2: with a fixed share of callers who balk, the queue acts like Erlang B.</summary>
internal sealed class QedBalkingMethod : Approximation
{
    public static readonly QedBalkingMethod Instance = new();

    public override QueueMeasures Measures(QueueSystem queue, Thresholds thresholds)
    {
        WaitTail queued = TailAt(queue, 0);
        QueueMeasures measures = FromAbandonment(queue, Lost(queue));
        measures.Queued = queued.OfferedWaitExceeds;
        measures.Delayed = queued.WaitExceeds;
        measures.OfferedWait = measures.Queued * queued.OfferedWaitGivenOfferedWait; // (4.25)
        measures.Wait = measures.Delayed * queued.OfferedWaitGivenOfferedWait; // (4.27)
        if (queue.Surplus < 0)
            measures.Occupancy = OccupancyInOverload(queue, noQueue: 1);
        return measures;
    }

    /// <summary>The theorem speaks of time 0 alone.</summary>
    public override WaitTail TailAt(QueueSystem queue, double time)
    {
        double balk = queue.Law.Balk;
        if (balk == 0)
        {
            throw Fails(
                Method.QedBalking,
                $"needs callers who balk, which means that they hang up as soon as they hear a queue, but "
                    + $"the BalkProbability of this patience is 0",
                "Qed"
            );
        }

        double g0 = FiniteG0(Method.QedBalking, queue);
        if (time > 0)
            return new();

        double queued = Numeric.Probability(Lost(queue) / balk); // (4.19)
        double wait = 1 / (queue.ServiceRate * balk); // (4.24)
        return new()
        {
            WaitExceeds = queued * (1 - balk), // (4.20)
            OfferedWaitExceeds = queued,
            WaitGivenWait = balk < 1 ? wait : double.NaN, // (4.26)
            OfferedWaitGivenOfferedWait = wait,
            AbandonGivenWait = Numeric.Probability(Numeric.Ratio(g0 * wait, 1 - balk)), // (4.22)
            AbandonGivenOfferedWait = Numeric.Probability(balk + g0 * wait), // (4.21)
        };
    }

    // The paper gives no range. Few callers queue with spare agents too, so that alone does not show that balking rules.
    protected override IEnumerable<RangeCondition> Range(QueueSystem queue, QueueMeasures exact)
    {
        yield return new(queue.Agents >= 10, "10 agents or more");
        yield return new(Math.Abs(queue.Beta) <= 3, "Beta from -3 to 3");
        yield return new(exact.Queued <= 0.3, "at most 30% of callers queued");

        QueueMeasures limit = Measures(queue, new());
        bool agrees =
            IsNear(limit.Queued, exact.Queued)
            && IsNear(limit.Abandoned, exact.Abandoned)
            && IsNear(limit.Wait, exact.Wait);
        yield return new(agrees, "so many callers who hang up at once that it comes within 25% of the exact model");
    }

    private static bool IsNear(double limit, double exact) => Math.Abs(limit - exact) <= 0.25 * exact;

    // (4.23)
    private static double Lost(QueueSystem queue) => StandardNormal.Hazard(-queue.Beta) / Math.Sqrt(queue.Agents);
}
