namespace MmnG;

/// <summary>A law at one time x. Each field has its own relative precision: none is another's complement by subtraction.</summary>
internal readonly struct LawPoint(double survival, double cdf, double lowerMean, double upperMean)
{
    /// <summary>Ḡ(x).</summary>
    public readonly double Survival = survival;

    /// <summary>G(x).</summary>
    public readonly double Cdf = cdf;

    /// <summary>E[τ; τ ≤ x]. With it, H(x) = LowerMean + x·Ḡ(x).</summary>
    public readonly double LowerMean = lowerMean;

    /// <summary>E[τ; τ > x].</summary>
    public readonly double UpperMean = upperMean;

    public double CdfSince(in LawPoint earlier) => earlier.Cdf < 0.5 ? Cdf - earlier.Cdf : earlier.Survival - Survival;

    public double MeanSince(in LawPoint earlier) =>
        earlier.LowerMean < earlier.UpperMean ? LowerMean - earlier.LowerMean : earlier.UpperMean - UpperMean;
}

/// <summary>G(x) ≈ Coefficient · (x − Delay)^Power, just past the delay.</summary>
internal sealed record LeadingTerm(double Coefficient, double Power, double Delay = 0);

/// <summary>A law with a density on (0, End), and no atom.</summary>
internal abstract class SmoothLaw
{
    public abstract double Mean { get; }

    public virtual double End => double.PositiveInfinity;

    /// <summary>Null when G rises more slowly than any power.</summary>
    public abstract LeadingTerm? Origin { get; }

    /// <summary>Whether G has no power series at 0, which quadrature must allow for.</summary>
    public bool IsRoughAtOrigin => Origin is not { } origin || origin.Power != Math.Round(origin.Power);

    public abstract LawPoint At(double x);

    public abstract double Density(double x);

    public virtual double TimeOfSurvival(double survival) =>
        Roots.OfFalling(
            x => survival < 0.5 ? Math.Log(At(x).Survival / survival) : Math.Log((1 - survival) / At(x).Cdf),
            Mean
        );

    public virtual double Sample(ref RandomStream random) => TimeOfSurvival(random.Uniform());

    /// <summary>The density at 0 that a leading term implies.</summary>
    protected static double DensityAtOrigin(LeadingTerm origin) =>
        origin.Power == 1 ? origin.Coefficient
        : origin.Power < 1 ? double.PositiveInfinity
        : 0;
}
