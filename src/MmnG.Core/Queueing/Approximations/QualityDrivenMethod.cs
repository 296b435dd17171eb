namespace MmnG;

/// <summary>
/// Theorem 5.1: the rare wait is exponential, at rate nμ − λ. The theorem has no balking, yet nearly every estimate has
/// a little, so λ there is the rate of those who stay.
/// </summary>
internal sealed class QualityDrivenMethod : Approximation
{
    public static readonly QualityDrivenMethod Instance = new();

    public override QueueMeasures Measures(QueueSystem queue, Thresholds thresholds)
    {
        WaitTail queued = TailAt(queue, 0);
        QueueMeasures measures = FromAbandonment(queue, queued.OfferedWaitExceeds * queued.AbandonGivenOfferedWait);
        measures.Queued = queued.OfferedWaitExceeds;
        measures.Delayed = queued.WaitExceeds;
        measures.OfferedWait = measures.Queued * queued.WaitGivenWait;
        measures.Wait = measures.Delayed * queued.WaitGivenWait; // (5.6)
        measures.SpeedOfAnswer = measures.Wait;
        AddServiceLevel(measures, TailAt(queue, thresholds.Within));
        return measures;
    }

    public override WaitTail TailAt(QueueSystem queue, double time)
    {
        RequireSurplus(queue);
        double g0 = PositiveG0(queue);
        double balk = queue.Law.Balk;
        double n = queue.Agents;

        double spare = queue.Surplus + balk * queue.Load;
        double wait = queue.HandleTime / spare; // (5.5)
        double exponent = Math.Log(n / spare) - n * Numeric.LogDeficit(queue.Load, n);
        double queued = Math.Exp(exponent) / Math.Sqrt(2 * Math.PI * n); // (5.3)
        double exceeds = Numeric.Probability(queued) * Math.Exp(-time / wait); // (5.8)
        return new()
        {
            WaitExceeds = exceeds * (1 - balk),
            OfferedWaitExceeds = exceeds,
            WaitGivenWait = time + wait,
            OfferedWaitGivenOfferedWait = time + wait,
            AbandonGivenWait = Numeric.Probability(balk < 1 ? g0 * wait / (1 - balk) : 1), // (5.4)
            AbandonGivenOfferedWait = Numeric.Probability(balk + g0 * (time + wait)),
        };
    }

    public override (double Above, double Below) AgentsPerLoad(PatienceLaw law) => (1, double.PositiveInfinity);

    protected override IEnumerable<RangeCondition> Range(QueueSystem queue, QueueMeasures exact) =>
        [new(exact.Queued < 0.1, "fewer than 10% of callers queued")];

    private static void RequireSurplus(QueueSystem queue)
    {
        if (queue.Surplus <= 0)
        {
            throw Fails(
                Method.QualityDriven,
                $"needs more agents than the offered load, and has {queue.Agents:G6} for {queue.Load:G6}",
                "Qed, EfficiencyDriven or Exact"
            );
        }
    }

    private static double PositiveG0(QueueSystem queue)
    {
        double g0 = FiniteG0(Method.QualityDriven, queue);
        if (g0 == 0)
        {
            throw Fails(
                Method.QualityDriven,
                $"needs some callers to hang up in the first moments of waiting, but G0, their rate, is 0 "
                    + $"for {queue.PatienceName}",
                "Qed or Exact"
            );
        }

        return g0;
    }
}
