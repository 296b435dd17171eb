namespace MmnG;

internal sealed record IntervalOptions(
    double Length = 1800,
    double Within = 20,
    double IdleGap = 600,
    bool ByQueue = false
);
