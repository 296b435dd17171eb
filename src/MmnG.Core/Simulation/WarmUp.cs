namespace MmnG;

/// <summary>How long a queue that starts empty is simulated before it counts as steady.</summary>
internal static class WarmUp
{
    // Redials settle in about 1 / (1 − r) rounds, which has no bound if all try again.
    private const double MostRedialRounds = 50;

    /// <summary>
    /// Time for the agents to fill, for the offered wait to climb to its level, and for it to forget its start.
    /// </summary>
    public static double Seconds(QueueSystem queue, double serviceDeviation)
    {
        queue.RequireSteadyState();
        double mean = ExactMethod.Instance.Measures(queue, new()).OfferedWait;
        double spread = ExactMethod.Instance.TailAt(queue, mean).OfferedWaitGivenOfferedWait - mean;

        double fill = Fill(queue, serviceDeviation);
        double climbByChance = mean * mean * queue.ServiceRate;
        double climbByDrift = mean * queue.Agents / Math.Max(1e-9, Math.Abs(queue.Surplus));
        double climb = Math.Min(climbByChance, climbByDrift);
        double forget = 2 * spread * spread * queue.ServiceRate;
        return fill + 10 * (mean + climb + forget);
    }

    /// <summary>That of a plain queue with an agent for each place, unless lines cut it short, and time for redials.</summary>
    public static double SecondsWithRules(QueueSystem queue, double serviceDeviation, double redialDelay)
    {
        queue.RequireSteadyState();
        QueueRules rules = queue.Rules;
        QueueMeasures exact = ExactMethod.Instance.Measures(queue, new());
        double stretch = rules.Concurrency / rules.Pace(rules.Concurrency);
        double deviation = serviceDeviation * stretch;
        var plain = new QueueSystem(
            queue.ArrivalRate * exact.Attempts,
            queue.HandleTime * stretch,
            queue.Agents * rules.Concurrency,
            queue.Patience
        );

        double seconds = plain.IsStable || rules.Lines is null ? Seconds(plain, deviation) : double.PositiveInfinity;
        if (rules.Lines is { } lines)
            seconds = Math.Min(seconds, Fill(plain, deviation) + 10 * TimeToCross(plain, lines));
        if (!rules.HasRedials)
            return seconds;

        double rounds = Math.Min(MostRedialRounds, 1 / (1 - Math.Max(rules.Redial, rules.BlockedRedial)));
        return seconds + 10 * rounds * (redialDelay + exact.Wait);
    }

    private static double Fill(QueueSystem queue, double serviceDeviation) =>
        Math.Max(20 * queue.HandleTime, LongCall(queue, serviceDeviation));

    // For the queue to pass over all of its waiting places, by chance or by drift.
    private static double TimeToCross(QueueSystem queue, int lines)
    {
        double places = Math.Max(0, lines - queue.Agents);
        double callsPerPlace = Math.Min(places, queue.Agents / Math.Max(1e-9, Math.Abs(queue.Surplus)));
        return places * (1 + callsPerPlace) / queue.ServiceRate;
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
