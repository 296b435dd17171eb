namespace MmnG;

/// <summary>
/// Integrals of exp f(x) times each weight over a range (a, b], where f(x) = λH(x) − nμx. No weight is negative.
/// </summary>
internal struct Moments
{
    /// <summary>Of 1.</summary>
    public double Mass;

    /// <summary>Of Ḡ(x).</summary>
    public double Served;

    /// <summary>Of G(x) − G(a).</summary>
    public double NewAbandon;

    /// <summary>Of x·Ḡ(x).</summary>
    public double ServedTime;

    /// <summary>Of E[τ; a &lt; τ ≤ x].</summary>
    public double NewAbandonTime;

    /// <summary>Of x·G(x).</summary>
    public double AbandonOfferedTime;

    /// <summary>Of <see cref="Crowding.Blocked"/>.</summary>
    public double Blocked;

    public void Add(in Moments other, double weight)
    {
        Mass += weight * other.Mass;
        Served += weight * other.Served;
        NewAbandon += weight * other.NewAbandon;
        ServedTime += weight * other.ServedTime;
        NewAbandonTime += weight * other.NewAbandonTime;
        AbandonOfferedTime += weight * other.AbandonOfferedTime;
        Blocked += weight * other.Blocked;
    }

    /// <summary>Counts also the callers who had hung up by a, given G(a) and E[τ; τ ≤ a].</summary>
    public void CountGoneBefore(double gone, double goneTime)
    {
        NewAbandon += gone * Mass;
        NewAbandonTime += goneTime * Mass;
    }
}
