namespace MmnG;

/// <summary>One model of a back-test, over all its intervals.</summary>
internal sealed record FitTotal(
    string Model,
    double AgentFactor,
    double Intervals,
    double Unstable,
    double? AbandonError,
    double? WaitError,
    double? ServiceLevelError,
    FitMeasures Floor
);
