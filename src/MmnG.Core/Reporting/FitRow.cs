namespace MmnG;

/// <summary>One interval and model of a back-test.</summary>
internal sealed record FitRow(
    string? Queue,
    string Model,
    double AgentFactor,
    bool Unstable,
    FitMeasures Observed,
    FitMeasures Predicted,
    FitMeasures Floor
);
