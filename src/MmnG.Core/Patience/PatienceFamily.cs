namespace MmnG;

/// <summary>The names of the laws, as users and patience files write them.</summary>
internal enum PatienceFamily
{
    Exponential,
    Deterministic,
    Uniform,
    HyperExponential,
    Gamma,
    Weibull,
    LogNormal,
    Empirical,
    Infinite,
}
