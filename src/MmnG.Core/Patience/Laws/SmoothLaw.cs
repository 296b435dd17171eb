namespace MmnG;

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

    public virtual double TimeOfSurvival(double survival)
    {
        // The smaller of Ḡ and G has the more digits, so the root is sought in that one.
        if (survival < 0.5)
            return Roots.OfFalling(x => Math.Log(At(x).Survival / survival), Mean);
        return Roots.OfFalling(x => Math.Log((1 - survival) / At(x).Cdf), Mean);
    }

    public virtual double Sample(ref RandomStream random) => TimeOfSurvival(random.Uniform());

    /// <summary>The density at 0 that a leading term implies.</summary>
    protected static double DensityAtOrigin(LeadingTerm origin)
    {
        if (origin.Power == 1)
            return origin.Coefficient;
        return origin.Power < 1 ? double.PositiveInfinity : 0;
    }
}
