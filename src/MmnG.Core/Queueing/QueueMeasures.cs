namespace MmnG;

/// <summary>
/// Steady-state measures. V is the offered wait and W the actual one. NaN is a value that is undefined, or that the
/// method does not give. Each field has a line in <see cref="UncertainVolume"/> that says how it is averaged.
/// </summary>
internal sealed class QueueMeasures : AttemptShares
{
    /// <summary>P{V > 0}.</summary>
    public double Queued = double.NaN;

    /// <summary>P{W > 0}.</summary>
    public double Delayed = double.NaN;

    public double Abandoned = double.NaN;

    /// <summary>1 − P{Ab} − P{blocked}, with its own digits.</summary>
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

    /// <summary>The share of attempts that get a busy tone.</summary>
    public double Blocked;

    /// <summary>The ranges of the paper's Section 7.</summary>
    public string Regime
    {
        get
        {
            double agentsFull = Queued + Blocked;
            if (agentsFull < 0.1)
                return "QualityDriven";
            return agentsFull > 0.85 && Abandoned + Blocked > 0.05 ? "EfficiencyDriven" : "Qed";
        }
    }

    public double ServiceLevel(ServiceLevelDefinition definition)
    {
        (double inTime, double counted) = ServiceLevelTerms(definition);
        return Numeric.Probability(Numeric.Ratio(inTime, counted));
    }

    /// <summary>The service level's two terms, as shares of all calls. Counted is exactly 1 where all count.</summary>
    public (double InTime, double Counted) ServiceLevelTerms(ServiceLevelDefinition definition) =>
        ServiceLevelDefinitions.Terms(definition, this);
}
