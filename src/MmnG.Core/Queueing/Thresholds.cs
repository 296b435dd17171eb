namespace MmnG;

/// <summary>The service-level time T and the short-abandon time ε.</summary>
internal sealed record Thresholds(double Within = 20, double ShortAbandon = 5)
{
    /// <summary>For measures that depend on neither time. The integrals are then not split at them.</summary>
    public static readonly Thresholds None = new(0, 0);
}
