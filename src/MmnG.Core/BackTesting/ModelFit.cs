namespace MmnG;

/// <summary>
/// One model's mean absolute errors, and its biases: predicted minus observed. Unstable intervals are left out of both.
/// </summary>
public sealed class ModelFit
{
    internal ModelFit(IReadOnlyList<IntervalFit> rows, int? seed = null)
    {
        Seed = seed;
        Model = rows[0].Model;
        AgentFactor = rows[0].AgentFactor;
        Intervals = rows.Count;
        Unstable = rows.Count(row => row.Unstable);

        var abandon = Errors(rows.Select(row => row.Predicted.Abandon - row.Observed.Abandon));
        AbandonError = abandon.Error;
        AbandonBias = abandon.Bias;

        var wait = Errors(rows.Select(row => row.Predicted.Wait - row.Observed.Wait));
        WaitErrorSeconds = wait.Error;
        WaitBiasSeconds = wait.Bias;

        var serviceLevel = Errors(rows.Select(row => row.Predicted.ServiceLevel - row.Observed.ServiceLevel));
        ServiceLevelError = serviceLevel.Error;
        ServiceLevelBias = serviceLevel.Bias;

        var floor = FitMeasures.MeanOfKnown([.. rows.Select(row => row.Floor)]);
        AbandonErrorFloor = Numeric.OrNull(floor.Abandon);
        WaitErrorFloorSeconds = Numeric.OrNull(floor.Wait);
        ServiceLevelErrorFloor = Numeric.OrNull(floor.ServiceLevel);
    }

    public string Model { get; }

    /// <summary>The intervals compared, unstable ones included.</summary>
    public int Intervals { get; }

    public int Unstable { get; }

    public double AgentFactor { get; }

    public double? AbandonError { get; }

    public double? AbandonBias { get; }

    public double? WaitErrorSeconds { get; }

    public double? WaitBiasSeconds { get; }

    public double? ServiceLevelError { get; }

    public double? ServiceLevelBias { get; }

    /// <summary>The error that a perfect model would have on these intervals; null unless it was asked for.</summary>
    public double? AbandonErrorFloor { get; }

    public double? WaitErrorFloorSeconds { get; }

    public double? ServiceLevelErrorFloor { get; }

    /// <summary>The seed that repeats the floors.</summary>
    public int? Seed { get; }

    public string RowKind { get; } = nameof(MmnG.RowKind.BackTest);

    internal static (double? Error, double? Bias) Errors(IEnumerable<double> differences)
    {
        double[] known = [.. differences.Where(Numeric.IsFinite)];
        return known.Length == 0 ? (null, null) : (known.Average(Math.Abs), known.Average());
    }
}
