namespace MmnG;

/// <summary>
/// The patience whose cumulative hazard lies, at every wait, at one confidence limit of an estimate's. The limits are
/// those of a weighted Poisson count (Fay and Feuer, 1997), which stay sound where few callers or none have hung up.
/// </summary>
internal sealed class PatienceLimit : Patience
{
    // Keeps a hazard positive at extreme levels, where Wilson and Hilferty's cube would turn negative.
    private const double LeastCubeRoot = 0.05;

    private const int FewestTailHangUps = 30;

    private readonly PatienceEstimate estimate;

    /// <param name="estimate">The estimate.</param>
    /// <param name="deviations">The limit as a normal quantile. Above 0, callers are less patient than estimated.</param>
    public PatienceLimit(PatienceEstimate estimate, double deviations)
        : base(LawOf(estimate, deviations))
    {
        this.estimate = estimate;
        double confidence = 1 - 2 * StandardNormal.Survival(Math.Abs(deviations));
        var density = OriginDensity.Estimate(estimate.Curve, estimate.Options with { Confidence = confidence });
        G0 = deviations > 0 ? density.Upper : density.Lower;
    }

    public override string Distribution => estimate.Distribution;

    public override double? G0 { get; }

    public override double? MedianSeconds => null;

    internal override double AssumedFrom => estimate.AssumedFrom;

    public override string ToString() => estimate.ToString();

    private static PatienceLaw LawOf(PatienceEstimate estimate, double deviations)
    {
        double[] starts = StartsOf(estimate);
        double[] levels = new double[starts.Length];
        double level = 1;
        for (int i = 0; i < starts.Length; i++)
        {
            // Balking that was never seen is not brought in, since the approximations change their form with it.
            if (i > 0 || estimate.BalkProbability > 0)
                level = NextLevel(estimate.Curve, starts[i], level, deviations);
            levels[i] = level;
        }

        return new(starts, levels, 1 - levels[0], TailOf(estimate, deviations), sampled: true);
    }

    // A step at the shortest wait lets callers hang up sooner than any did in the log.
    private static double[] StartsOf(PatienceEstimate estimate)
    {
        double[] starts = estimate.Law.Starts;
        if (starts.Length == 1)
            return starts;
        double shortest = estimate.Curve.Counts[1].Seconds;
        return shortest < starts[1] ? [0, shortest, .. starts.Skip(1)] : starts;
    }

    private static double NextLevel(KaplanMeier curve, double time, double before, double deviations)
    {
        double survival = curve.Survival(time);
        double oneHangUp = 1.0 / Math.Max(1, curve.RiskSet(time).AtRisk);
        if (survival > 0)
        {
            double hazard = Limit(-Math.Log(survival), curve.Greenwood(time), oneHangUp, deviations);
            return Math.Min(before, Math.Exp(-hazard));
        }

        // Greenwood's variance says nothing when all callers go; the exact binomial limit does.
        double mayStay = 1 - Math.Pow(StandardNormal.Survival(-deviations), oneHangUp);
        return deviations > 0 ? 0 : before * mayStay;
    }

    private static ExponentialLaw? TailOf(PatienceEstimate estimate, double deviations)
    {
        KaplanMeier curve = estimate.Curve;
        if (curve.TotalWait == 0)
            return null;

        double hangUps = curve.TimedHangUps;
        double waited = curve.TotalWait;
        if (estimate.TailMeanSeconds is { } mean)
        {
            hangUps = HangUpsBehindTail(estimate);
            waited = hangUps * mean;
        }

        double limit = Limit(hangUps, hangUps, 1, deviations);
        return limit > 0 ? new(waited / limit) : null;
    }

    // The stretch that gives the tail its hazard holds at least this many.
    private static long HangUpsBehindTail(PatienceEstimate estimate)
    {
        KaplanMeier curve = estimate.Curve;
        long followed = curve
            .Counts.Skip(1)
            .TakeWhile(count => count.Seconds <= estimate.TailStartSeconds)
            .Sum(count => count.Abandoned);
        long wanted = Math.Max(FewestTailHangUps, curve.TimedHangUps / 4);
        return followed > 0 ? Math.Min(followed, wanted) : curve.TimedHangUps;
    }

    // A quantile of the gamma law with this mean and variance. The upper limit allows for one more hang-up.
    private static double Limit(double mean, double variance, double oneHangUp, double deviations)
    {
        if (deviations > 0)
        {
            mean += oneHangUp;
            variance += oneHangUp * oneHangUp;
        }

        if (mean <= 0)
            return 0;
        double spread = Math.Sqrt(variance) / (3 * mean);
        double cubeRoot = Math.Max(LeastCubeRoot, 1 - spread * spread + deviations * spread);
        return mean * cubeRoot * cubeRoot * cubeRoot;
    }
}
