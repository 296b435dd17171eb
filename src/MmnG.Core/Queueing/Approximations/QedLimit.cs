namespace MmnG;

/// <summary>The limit of Theorems 4.1 and 4.3, in which V given V > 0 is a normal law cut off at β̂.</summary>
internal sealed class QedLimit
{
    private readonly double g0;
    private readonly double balk;
    private readonly double betaHat;
    private readonly double timeScale;

    public QedLimit(QueueSystem queue, double g0)
    {
        this.g0 = g0;
        balk = queue.Law.Balk;
        double impatience = Math.Sqrt(g0 * queue.HandleTime);
        betaHat = (queue.Beta + Math.Sqrt(queue.Agents) * balk) / impatience; // (4.3), (4.29)
        timeScale = 1 / Math.Sqrt(queue.ServiceRate * g0);

        double logOddsOfNoQueue =
            Math.Log(impatience) + StandardNormal.LogHazard(betaHat) - StandardNormal.LogHazard(-queue.Beta);
        Queued = Numeric.FallingLogistic(logOddsOfNoQueue); // (4.4)
    }

    public double Queued { get; }

    /// <summary>(4.10).</summary>
    public double OfferedWaitOfAbandoned => timeScale * (1 / StandardNormal.HazardExcess(betaHat) - betaHat);

    /// <summary>
    /// (4.13) to (4.15). As printed, (4.14) is the limit of P{Ab | V > t}; P{Ab | W > t} has h(u) − u.
    /// </summary>
    public WaitTail TailAt(double time)
    {
        double u = betaHat + time / timeScale;
        double remaining = timeScale * StandardNormal.HazardExcess(u);
        double exceeds = Queued * Math.Exp(StandardNormal.LogSurvival(u) - StandardNormal.LogSurvival(betaHat));
        return new()
        {
            WaitExceeds = exceeds,
            OfferedWaitExceeds = exceeds,
            WaitGivenWait = time + remaining,
            OfferedWaitGivenOfferedWait = time + remaining,
            AbandonGivenWait = Numeric.Probability(g0 * remaining),
            AbandonGivenOfferedWait = Numeric.Probability(balk + g0 * (time + remaining)),
        };
    }
}
