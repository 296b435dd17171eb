namespace MmnG;

/// <summary>A patience at one time. The confidence band and the counts belong to estimates alone.</summary>
public sealed class PatiencePoint
{
    private const double HazardWindow = 5;

    internal PatiencePoint(Patience patience, double seconds)
    {
        Queue = patience.Queue;
        Seconds = seconds;
        Survival = patience.Law.Survival(seconds);
        Hazard = Numeric.OrNull(patience.Law.Hazard(seconds, HazardWindow));
        if (patience is not PatienceEstimate estimate)
            return;

        (AtRisk, Abandoned) = estimate.Curve.RiskSet(seconds);
        Assumed = seconds > estimate.TailStartSeconds;
        if (Assumed)
            return;
        double variance = estimate.Curve.Greenwood(seconds);
        (double lower, double upper) = KaplanMeier.Band(Survival, variance, estimate.Confidence);
        (StandardError, Lower, Upper) = (
            Numeric.OrNull(Survival * Math.Sqrt(variance)),
            Numeric.OrNull(lower),
            Numeric.OrNull(upper)
        );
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
        double end = law.TimeOfSurvival(0.01 * law.Survival(0)) is > 0 and < double.PositiveInfinity and double found
            ? found
            : 600;
        double decade = Math.Pow(10, Math.Floor(Math.Log10(end / 100))),
            least = end / 100 / decade;
        double step =
            decade
            * (
                least <= 1 ? 1
                : least <= 2 ? 2
                : least <= 5 ? 5
                : 10
            );
        return Enumerable.Range(0, (int)Math.Ceiling(end / step) + 1).Select(i => Math.Round(i * step, 9));
    }
}
