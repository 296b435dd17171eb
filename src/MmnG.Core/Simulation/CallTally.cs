namespace MmnG;

/// <summary>What happened to the simulated calls that arrived in one interval, and to its agents' time.</summary>
internal struct CallTally
{
    public double Served;
    public double Abandoned;
    public double Blocked;
    public double Redials;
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

    /// <summary>All attempts.</summary>
    public readonly double Calls => Served + Abandoned + Blocked;

    /// <summary>The time that all callers waited, answered or not.</summary>
    public readonly double Wait => ServedWait + AbandonedWait;

    /// <summary>Whether callers who never hang up were left without an agent. They count as abandoned.</summary>
    public readonly bool HasStranded => double.IsInfinity(AbandonedWait);

    public readonly bool HasAgentTime => Busy + Duty > 0;

    /// <summary>Counts a call, which is served if its patience outlasts the wait that it is offered.</summary>
    [MethodImpl(Compilation.Inline)]
    public void Count(Period period, double offered, double patience)
    {
        Queued += offered > 0 ? 1 : 0;
        Assumed += offered > period.AssumedFrom ? 1 : 0;
        if (patience > offered)
        {
            Served++;
            ServedWait += offered;
            ServedLate += offered > period.Within ? 1 : 0;
            return;
        }
        double wait = patience;
        Abandoned++;
        AbandonedWait += wait;
        AbandonedOfferedWait += offered;
        Balked += wait == 0 ? 1 : 0;
        LateAbandoned += wait > period.ShortAbandon ? 1 : 0;
        AbandonedAfterTarget += wait > period.Within ? 1 : 0;
        AbandonedOfferedLate += offered > period.Within ? 1 : 0;
    }

    public void Add(in CallTally other)
    {
        Served += other.Served;
        Abandoned += other.Abandoned;
        Blocked += other.Blocked;
        Redials += other.Redials;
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

    /// <summary>The two sums of a measure that needs nothing but the tally.</summary>
    public readonly (double Part, double Whole) Terms(SimulatedMeasure measure) =>
        measure switch
        {
            SimulatedMeasure.Abandoned => (Abandoned, Calls),
            SimulatedMeasure.Blocked => (Blocked, Calls),
            SimulatedMeasure.Queued => (Queued, Calls),
            SimulatedMeasure.Delayed => (Queued - Balked, Calls),
            SimulatedMeasure.ServedLate => (ServedLate, Calls),
            SimulatedMeasure.ShortAbandoned => (Abandoned - LateAbandoned, Calls),
            SimulatedMeasure.LateAbandoned => (LateAbandoned, Calls),
            SimulatedMeasure.TailShare => (Assumed, Calls),
            SimulatedMeasure.Occupancy => (Busy, Duty),
            SimulatedMeasure.Wait => (Wait, Calls),
            SimulatedMeasure.SpeedOfAnswer => (ServedWait, Served),
            SimulatedMeasure.TimeToAbandon => (AbandonedWait, Abandoned),
            SimulatedMeasure.OfferedWait => (ServedWait + AbandonedOfferedWait, Calls),
            SimulatedMeasure.OfferedWaitOfAbandoned => (AbandonedOfferedWait, Abandoned),
            _ => throw new ArgumentOutOfRangeException(nameof(measure)),
        };

    /// <summary>The calls that were in time and the calls that count.</summary>
    public readonly (double InTime, double Counted) ServiceLevelTerms(ServiceLevelDefinition definition)
    {
        if (Calls == 0)
            return (0, 0);

        // Both are whole numbers of calls, so rounding restores them exactly from their shares.
        (double inTime, double counted) = ToMeasures(hasAssumedTail: false).ServiceLevelTerms(definition);
        return (Math.Round(inTime * Calls), Math.Round(counted * Calls));
    }

    public readonly QueueMeasures ToMeasures(bool hasAssumedTail) =>
        new()
        {
            Queued = Ratio(SimulatedMeasure.Queued),
            Delayed = Ratio(SimulatedMeasure.Delayed),
            Abandoned = Ratio(SimulatedMeasure.Abandoned),
            Blocked = Ratio(SimulatedMeasure.Blocked),
            Attempts = Redials > 0 ? Numeric.Ratio(Calls, Calls - Redials) : 1,
            Occupancy = Ratio(SimulatedMeasure.Occupancy),
            Wait = Ratio(SimulatedMeasure.Wait),
            OfferedWait = Ratio(SimulatedMeasure.OfferedWait),
            SpeedOfAnswer = Ratio(SimulatedMeasure.SpeedOfAnswer),
            TimeToAbandon = Ratio(SimulatedMeasure.TimeToAbandon),
            OfferedWaitOfAbandoned = Ratio(SimulatedMeasure.OfferedWaitOfAbandoned),
            ServedLate = Ratio(SimulatedMeasure.ServedLate),
            ShortAbandoned = Ratio(SimulatedMeasure.ShortAbandoned),
            LateAbandoned = Ratio(SimulatedMeasure.LateAbandoned),
            TailShare = hasAssumedTail ? Ratio(SimulatedMeasure.TailShare) : double.NaN,
            Served = PerCall(Served),
            ServedInTime = PerCall(Served - ServedLate),
            AbandonedAfterTarget = PerCall(AbandonedAfterTarget),
            WaitInTime = PerCall(Calls - Blocked - ServedLate - AbandonedAfterTarget),
            OfferedWaitInTime = PerCall(Calls - Blocked - ServedLate - AbandonedOfferedLate),
        };

    private readonly double Ratio(SimulatedMeasure measure)
    {
        (double part, double whole) = Terms(measure);
        return Numeric.Ratio(part, whole);
    }

    private readonly double PerCall(double sum) => Numeric.Ratio(sum, Calls);
}
