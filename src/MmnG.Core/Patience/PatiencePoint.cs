namespace MmnG;

/// <summary>A patience at one time. The confidence band and the counts belong to estimates alone.</summary>
public sealed class PatiencePoint
{
    private const double HazardWindow = 5;
    private const double UsualLastSecond = 600;

    internal PatiencePoint(Patience patience, double seconds)
    {
        Queue = patience.Queue;
        Seconds = seconds;
        Survival = patience.Law.Survival(seconds);
        Hazard = Numeric.OrNull(patience.Law.Hazard(seconds, HazardWindow));
        if (patience is not PatienceEstimate estimate)
            return;

        var riskSet = estimate.Curve.RiskSet(seconds);
        AtRisk = riskSet.AtRisk;
        Abandoned = riskSet.Abandoned;
        Assumed = seconds > estimate.TailStartSeconds;
        if (Assumed)
            return;
        double variance = estimate.Curve.Greenwood(seconds);
        (double lower, double upper) = KaplanMeier.Band(Survival, variance, estimate.Confidence);
        StandardError = Numeric.OrNull(Survival * Math.Sqrt(variance));
        Lower = Numeric.OrNull(lower);
        Upper = Numeric.OrNull(upper);
    }

    public string? Queue { get; }

    public double Seconds { get; }

    /// <summary>The share of callers who would wait longer than this.</summary>
    public double Survival { get; }

    /// <summary>Hang-ups per second among those still waiting.</summary>
    public double? Hazard { get; }

    public double? StandardError { get; }

    public double? Lower { get; }

    public double? Upper { get; }

    public long? AtRisk { get; }

    public long? Abandoned { get; }

    /// <summary>Whether the point lies in an estimate's assumed tail.</summary>
    public bool Assumed { get; }

    /// <summary>Each step of a step curve; otherwise round times until nearly everyone has gone.</summary>
    internal static IEnumerable<double> DefaultTimes(Patience patience)
    {
        PatienceLaw law = patience.Law;
        if (law.IsSampled)
            return law.Starts;
        double nearlyAllGone = law.TimeOfSurvival(0.01 * law.Survival(0));
        double end = nearlyAllGone > 0 && nearlyAllGone < double.PositiveInfinity ? nearlyAllGone : UsualLastSecond;
        double step = RoundStep(end / 100);
        int steps = (int)Math.Ceiling(end / step);
        return Enumerable.Range(0, steps + 1).Select(i => Math.Round(i * step, 9));
    }

    /// <summary>The first of 1, 2 or 5 times a power of ten that is at least this long.</summary>
    private static double RoundStep(double shortest)
    {
        double decade = Math.Pow(10, Math.Floor(Math.Log10(shortest)));
        double leading = shortest / decade;
        if (leading <= 1)
            return decade;
        if (leading <= 2)
            return decade * 2;
        if (leading <= 5)
            return decade * 5;
        return decade * 10;
    }
}
