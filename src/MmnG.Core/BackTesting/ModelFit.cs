namespace MmnG;

/// <summary>One interval, as observed and as one model predicts it.</summary>
public sealed class IntervalFit
{
    internal IntervalFit(FitModel model, Observation observation, double factor, FitMeasures? predicted)
    {
        (Model, Calls, Agents, AgentFactor, Unstable) = (
            model.ToString(),
            observation.Calls,
            observation.Agents,
            factor,
            predicted is null
        );
        (Observed, Predicted) = (observation.Measures, predicted ?? FitMeasures.Unknown);
    }

    public string Model { get; }

    public double Calls { get; }

    /// <summary>As observed, before the factor.</summary>
    public double Agents { get; }

    public double AgentFactor { get; }

    /// <summary>Whether the model has no steady state here, and so predicts nothing.</summary>
    public bool Unstable { get; }

    public double? ObservedAbandonProbability => Numeric.OrNull(Observed.Abandon);

    public double? PredictedAbandonProbability => Numeric.OrNull(Predicted.Abandon);

    public double? ObservedAverageWaitSeconds => Numeric.OrNull(Observed.Wait);

    public double? PredictedAverageWaitSeconds => Numeric.OrNull(Predicted.Wait);

    public double? ObservedServiceLevel => Numeric.OrNull(Observed.ServiceLevel);

    public double? PredictedServiceLevel => Numeric.OrNull(Predicted.ServiceLevel);

    internal FitMeasures Observed { get; }

    internal FitMeasures Predicted { get; }
}

/// <summary>One model's mean absolute errors, and its biases: predicted minus observed. Unstable intervals are left out of both.</summary>
public sealed class ModelFit
{
    internal ModelFit(IReadOnlyList<IntervalFit> rows)
    {
        (Model, AgentFactor, Intervals, Unstable) = (
            rows[0].Model,
            rows[0].AgentFactor,
            rows.Count,
            rows.Count(row => row.Unstable)
        );
        (AbandonError, AbandonBias) = Errors(rows.Select(row => row.Predicted.Abandon - row.Observed.Abandon));
        (WaitErrorSeconds, WaitBiasSeconds) = Errors(rows.Select(row => row.Predicted.Wait - row.Observed.Wait));
        (ServiceLevelError, ServiceLevelBias) = Errors(
            rows.Select(row => row.Predicted.ServiceLevel - row.Observed.ServiceLevel)
        );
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

    internal static (double? Error, double? Bias) Errors(IEnumerable<double> differences)
    {
        double[] known = [.. differences.Where(Numeric.IsFinite)];
        return known.Length == 0 ? (null, null) : (known.Average(Math.Abs), known.Average());
    }
}
