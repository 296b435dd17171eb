namespace MmnG;

/// <summary>What happened to the simulated calls that arrived in one interval, and to its agents' time.</summary>
internal struct CallTally
{
    public double Served;
    public double Abandoned;
    public double Queued;
    public double Balked;
    public double ServedLate;
    public double LateAbandoned;
    public double AbandonedAfterTarget;
    public double AbandonedOfferedLate;
    public double Assumed;
    public double ServedWait;
    public double AbandonedWait;
    public double AbandonedOfferedWait;
    public double Busy;

    /// <summary>Agents' time on duty, with that of those who stay to finish a call.</summary>
    public double Duty;

    public readonly double Calls => Served + Abandoned;

    public void Add(in CallTally other)
    {
        Served += other.Served;
        Abandoned += other.Abandoned;
        Queued += other.Queued;
        Balked += other.Balked;
        ServedLate += other.ServedLate;
        LateAbandoned += other.LateAbandoned;
        AbandonedAfterTarget += other.AbandonedAfterTarget;
        AbandonedOfferedLate += other.AbandonedOfferedLate;
        Assumed += other.Assumed;
        ServedWait += other.ServedWait;
        AbandonedWait += other.AbandonedWait;
        AbandonedOfferedWait += other.AbandonedOfferedWait;
        Busy += other.Busy;
        Duty += other.Duty;
    }

    public readonly QueueMeasures ToMeasures(bool hasAssumedTail)
    {
        double calls = Calls;
        double PerCall(double sum) => Numeric.Ratio(sum, calls);
        return new()
        {
            Queued = PerCall(Queued),
            Delayed = PerCall(Queued - Balked),
            Abandoned = PerCall(Abandoned),
            Served = PerCall(Served),
            Occupancy = Numeric.Ratio(Busy, Duty),
            Wait = PerCall(ServedWait + AbandonedWait),
            OfferedWait = PerCall(ServedWait + AbandonedOfferedWait),
            SpeedOfAnswer = Numeric.Ratio(ServedWait, Served),
            TimeToAbandon = Numeric.Ratio(AbandonedWait, Abandoned),
            OfferedWaitOfAbandoned = Numeric.Ratio(AbandonedOfferedWait, Abandoned),
            ServedInTime = PerCall(Served - ServedLate),
            ServedLate = PerCall(ServedLate),
            ShortAbandoned = PerCall(Abandoned - LateAbandoned),
            LateAbandoned = PerCall(LateAbandoned),
            AbandonedAfterTarget = PerCall(AbandonedAfterTarget),
            WaitInTime = PerCall(calls - ServedLate - AbandonedAfterTarget),
            OfferedWaitInTime = PerCall(calls - ServedLate - AbandonedOfferedLate),
            TailShare = hasAssumedTail ? PerCall(Assumed) : double.NaN,
        };
    }
}
