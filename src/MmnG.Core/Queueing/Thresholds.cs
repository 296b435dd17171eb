namespace MmnG;

/// <summary>The service-level time T and the short-abandon time ε.</summary>
internal sealed record Thresholds(double Within = 20, double ShortAbandon = 5);
