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
)
{
    public static FitTotal Of(FitRow[] rows) =>
        new(
            rows[0].Model,
            rows[0].AgentFactor,
            Intervals: rows.Length,
            Unstable: rows.Count(row => row.Unstable),
            AbandonError: MeanError(rows, measures => measures.Abandon),
            WaitError: MeanError(rows, measures => measures.Wait),
            ServiceLevelError: MeanError(rows, measures => measures.ServiceLevel),
            Floor: FitMeasures.MeanOfKnown([.. rows.Select(row => row.Floor)])
        );

    /// <summary>The errors that a perfect model would have.</summary>
    public FitTotal AtFloor() =>
        this with
        {
            Model = "Noise floor",
            AbandonError = Numeric.OrNull(Floor.Abandon),
            WaitError = Numeric.OrNull(Floor.Wait),
            ServiceLevelError = Numeric.OrNull(Floor.ServiceLevel),
        };

    private static double? MeanError(FitRow[] rows, Func<FitMeasures, double> measure) =>
        ModelFit.Errors(rows.Select(row => measure(row.Predicted) - measure(row.Observed))).Error;
}
