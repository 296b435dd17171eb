namespace MmnG;

/// <summary>One interval, as observed and as one model predicts it.</summary>
public sealed class IntervalFit
{
    internal IntervalFit(
        FitModel model,
        Observation observation,
        double factor,
        FitMeasures? predicted,
        FitMeasures floor
    )
    {
        Model = model.ToString();
        Calls = observation.Calls;
        Agents = observation.Agents;
        AgentFactor = factor;
        Unstable = predicted is null;
        Observed = observation.Measures;
        Predicted = predicted ?? FitMeasures.Unknown;
        Floor = floor;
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

    /// <summary>The error that a perfect model would have here on average; null unless it was asked for.</summary>
    public double? AbandonErrorFloor => Numeric.OrNull(Floor.Abandon);

    public double? WaitErrorFloorSeconds => Numeric.OrNull(Floor.Wait);

    public double? ServiceLevelErrorFloor => Numeric.OrNull(Floor.ServiceLevel);

    public string RowKind { get; } = nameof(MmnG.RowKind.BackTest);

    internal FitMeasures Floor { get; }

    internal FitMeasures Observed { get; }

    internal FitMeasures Predicted { get; }
}
