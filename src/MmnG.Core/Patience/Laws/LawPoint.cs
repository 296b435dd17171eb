namespace MmnG;

/// <summary>
/// A law at one time x. Each field has its own relative precision: none is another's complement by subtraction.
/// </summary>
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
