namespace MmnG;

/// <summary>
/// The moments of one range, summed outward from its densest point and relative to the density there. Because f is
/// concave, the density only falls from that point on, and what is left can be bounded.
/// </summary>
/// <param name="allowedError">The relative error that will do, or 0 for every digit.</param>
internal sealed class RangeSum(double allowedError)
{
    /// <summary>Where an error is allowed, a smaller share is held only as closely as one of this size.</summary>
    public const double LeastShare = 1e-7;

    private const double Underflow = 1e-300;

    private readonly double negligible = Math.Max(1e-14, allowedError);
    private readonly double leastShare = allowedError > 0 ? LeastShare : 0;

    public Moments Moments;

    /// <summary>exp f at the point that the sum has reached.</summary>
    public double Density;

    /// <summary>Ḡ(a).</summary>
    public double FirstSurvival;

    /// <summary>G(b) − G(a), or more.</summary>
    public double MostNewAbandon;

    /// <summary>The least size against which the error of a part of this mass is judged.</summary>
    public double LeastPartOf(double mass) => leastShare * mass;

    /// <summary>
    /// Whether the rest, which is at most density ÷ decay, matters to no moment. Each moment is judged by its own size:
    /// past a late kink the mass is tiny, but may be all of P{Ab}.
    /// </summary>
    public bool RestIsNegligible(double decay, bool rightward)
    {
        if (Density < Underflow)
            return true;
        double allowed = negligible * decay;
        bool massIsSettled = Density <= allowed * Moments.Mass;
        if (!massIsSettled)
            return false;

        // Abandonment weighs most at the right end of a range, and service at the left.
        return rightward
            ? Density * MostNewAbandon <= allowed * (Moments.NewAbandon + LeastPartOf(Moments.Mass))
            : Density * FirstSurvival <= allowed * Moments.Served;
    }
}
