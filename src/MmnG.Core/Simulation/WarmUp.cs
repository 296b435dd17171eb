namespace MmnG;

/// <summary>How long a queue that starts empty is simulated before it counts as steady.</summary>
internal static class WarmUp
{
    /// <summary>
    /// Time for the agents to fill, for the offered wait to climb to its level, and for it to forget its start.
    /// </summary>
    public static double Seconds(QueueSystem queue, double serviceDeviation)
    {
        queue.RequireSteadyState();
        double mean = ExactMethod.Instance.Measures(queue, new()).OfferedWait;
        double spread = ExactMethod.Instance.TailAt(queue, mean).OfferedWaitGivenOfferedWait - mean;

        double fill = Math.Max(20 * queue.HandleTime, LongCall(queue, serviceDeviation));
        double climbByChance = mean * mean * queue.ServiceRate;
        double climbByDrift = mean * queue.Agents / Math.Max(1e-9, Math.Abs(queue.Surplus));
        double climb = Math.Min(climbByChance, climbByDrift);
        double forget = 2 * spread * spread * queue.ServiceRate;
        return fill + 10 * (mean + climb + forget);
    }

    // Lognormal calls longer than this hold under 1% of the load's own noise, √R. Work by length of call is lognormal
    // too.
    private static double LongCall(QueueSystem queue, double serviceDeviation)
    {
        double variance = Math.Log(1 + Numeric.Square(serviceDeviation / queue.HandleTime));
        double shareOfWork = 0.01 / Math.Sqrt(1 + queue.Load);
        return queue.HandleTime * Math.Exp(variance / 2 - Math.Sqrt(variance) * StandardNormal.Quantile(shareOfWork));
    }
}
