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
                $"needs callers who balk, and the BalkProbability of this patience is 0",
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

    public override string? RangeMissed(QueueSystem queue, QueueMeasures exact) =>
        queue.Agents >= 10 && Math.Abs(queue.Beta) <= 3 && exact.Queued <= 0.3
            ? null
            : "10 agents or more, Beta from -3 to 3, and so much balking that at most 30% of callers meet a queue";

    // (4.23)
    private static double Lost(QueueSystem queue) => StandardNormal.Hazard(-queue.Beta) / Math.Sqrt(queue.Agents);
}
