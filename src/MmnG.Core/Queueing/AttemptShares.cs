namespace MmnG;

/// <summary>Measures over all attempts, first or not. A blocked attempt does not wait, and is never in time.</summary>
internal abstract class AttemptShares
{
    /// <summary>All attempts for each first attempt.</summary>
    public double Attempts = 1;
}
