namespace MmnG;

/// <summary>How simulated handle times vary about their mean.</summary>
internal enum ServiceDistribution
{
    Exponential,
    LogNormal,
    Deterministic,
}
