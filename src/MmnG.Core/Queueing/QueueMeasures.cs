namespace MmnG;

internal enum ServiceLevelDefinition
{
    Offered,
    Answered,
    ExcludeShortAbandons,
    ExcludeAbandonsWithinTarget,
    AbandonsWithinTargetCount,
    OfferedWait,
}

/// <summary>Steady-state measures. V is the offered wait and W the actual one. NaN is a value that is undefined, or that the method does not give.</summary>
internal sealed class QueueMeasures
{
    /// <summary>P{V > 0}.</summary>
    public double Queued = double.NaN;

    /// <summary>P{W > 0}.</summary>
    public double Delayed = double.NaN;

    public double Abandoned = double.NaN;

    /// <summary>1 − P{Ab}, with its own digits.</summary>
    public double Served = double.NaN;

    public double Occupancy = double.NaN;

    /// <summary>E[W].</summary>
    public double Wait = double.NaN;

    /// <summary>E[V].</summary>
    public double OfferedWait = double.NaN;

    /// <summary>E[W | served].</summary>
    public double SpeedOfAnswer = double.NaN;

    /// <summary>E[W | Ab].</summary>
    public double TimeToAbandon = double.NaN;

    /// <summary>E[V | Ab].</summary>
    public double OfferedWaitOfAbandoned = double.NaN;

    /// <summary>P{W ≤ T; served}.</summary>
    public double ServedInTime = double.NaN;

    /// <summary>P{W > T; served}.</summary>
    public double ServedLate = double.NaN;

    /// <summary>P{W ≤ ε; Ab}.</summary>
    public double ShortAbandoned = double.NaN;

    /// <summary>P{W > ε; Ab}.</summary>
    public double LateAbandoned = double.NaN;

    /// <summary>P{W > T; Ab}.</summary>
    public double AbandonedAfterTarget = double.NaN;

    /// <summary>P{W ≤ T}.</summary>
    public double WaitInTime = double.NaN;

    /// <summary>P{V ≤ T}.</summary>
    public double OfferedWaitInTime = double.NaN;

    /// <summary>P{V > the start of an estimate's assumed tail}.</summary>
    public double TailShare = double.NaN;

    /// <summary>The share of callers who come on a day with no steady state, when the volume is uncertain.</summary>
    public double Unstable;

    /// <summary>The ranges of the paper's Section 7.</summary>
    public string Regime =>
        Queued < 0.1 ? "QualityDriven"
        : Queued > 0.85 && Abandoned > 0.05 ? "EfficiencyDriven"
        : "Qed";

    public double ServiceLevel(ServiceLevelDefinition definition) =>
        Numeric.Probability(
            definition switch
            {
                ServiceLevelDefinition.Offered => ServedInTime,
                ServiceLevelDefinition.Answered => Numeric.Ratio(ServedInTime, Served),
                ServiceLevelDefinition.ExcludeShortAbandons => Numeric.Ratio(ServedInTime, Served + LateAbandoned),
                ServiceLevelDefinition.ExcludeAbandonsWithinTarget => Numeric.Ratio(
                    ServedInTime,
                    Served + AbandonedAfterTarget
                ),
                ServiceLevelDefinition.AbandonsWithinTargetCount => WaitInTime,
                _ => OfferedWaitInTime,
            }
        );
}

/// <summary>The wait beyond a time t: (9.14) to (9.19).</summary>
internal sealed record WaitTail(
    double WaitExceeds = double.NaN,
    double OfferedWaitExceeds = double.NaN,
    double WaitGivenWait = double.NaN,
    double OfferedWaitGivenOfferedWait = double.NaN,
    double AbandonGivenWait = double.NaN,
    double AbandonGivenOfferedWait = double.NaN
);
