namespace MmnG;

/// <summary>
/// Section 9's measures, each as the mean of a non-negative function of V, so that none is a difference.
/// </summary>
internal sealed class WaitAnalysis
{
    private const double LogUnderflow = -700;
    private const double LogNegligible = -80;
    private const double TinyAbandonment = 1e-280;
    private const double TinyMass = 1e-290;

    private readonly QueueSystem queue;
    private readonly PatienceLaw law;
    private readonly double allowedError;

    // Null when no line is left to wait on.
    private readonly OfferedWaitLaw? offered;

    // The logarithm of the mass at V = 0, in the unit of the offered wait's moments.
    private readonly double logAtom;

    /// <param name="queue">The queue.</param>
    /// <param name="law">Its patience, or an approximation's stand-in for it.</param>
    /// <param name="logIdle">ln 𝓔, (9.5).</param>
    /// <param name="allowedError">The error that will do in a share, or 0 for every digit of even the least.</param>
    public WaitAnalysis(QueueSystem queue, PatienceLaw law, double logIdle, double allowedError = 0)
    {
        this.allowedError = allowedError;
        this.queue = queue;
        this.law = law;
        if (queue.WaitingPlaces > 0)
            offered = new(law, WaitingRoom.Of(queue), queue.ArrivalRate, queue.ServiceRate, allowedError);
        logAtom = logIdle - Math.Log(queue.ArrivalRate) - (offered?.LogPeak ?? 0);
    }

    public QueueMeasures Measures(Thresholds thresholds, double assumedFrom)
    {
        WaitTotals totals = SumRanges(thresholds, assumedFrom);
        Moments all = totals.All;
        (double idle, double unit) = Normalize(all.Mass + all.Blocked);
        double served = idle + unit * all.Served;
        (double timeToAbandon, double offeredWaitOfAbandoned) = OfAbandoned(all);
        return new()
        {
            Queued = unit * all.Mass,
            Delayed = unit * all.Mass * law.StepSurvival[0],
            Abandoned = unit * all.NewAbandon,
            Blocked = unit * all.Blocked,
            Served = served,
            Occupancy = queue.Load * served / queue.Capacity,
            Wait = unit * (all.ServedTime + all.NewAbandonTime),
            OfferedWait = unit * (all.ServedTime + all.AbandonOfferedTime),
            SpeedOfAnswer = unit * all.ServedTime / served,
            TimeToAbandon = timeToAbandon,
            OfferedWaitOfAbandoned = offeredWaitOfAbandoned,
            ServedInTime = idle + unit * totals.ServedInTime,
            ServedLate = unit * totals.ServedLate,
            ShortAbandoned = unit * totals.ShortAbandoned,
            LateAbandoned = unit * totals.LateAbandoned,
            AbandonedAfterTarget = unit * totals.AbandonedAfterTarget,
            WaitInTime = idle + unit * totals.WaitInTime,
            OfferedWaitInTime = idle + unit * totals.OfferedWaitInTime,
            TailShare = double.IsNaN(assumedFrom) ? double.NaN : unit * totals.InAssumedTail,
        };
    }

    public WaitTail TailAt(double time)
    {
        if (offered is null)
            return new() { WaitExceeds = 0, OfferedWaitExceeds = 0 };

        Moments beyond = offered.Integrate(time, double.PositiveInfinity);
        double scaleBeyond = Math.Exp(offered.LogScale(time, double.PositiveInfinity));
        Moments all = default;
        all.Add(beyond, scaleBeyond);
        if (time > 0)
            all.Add(offered.Integrate(0, time), Math.Exp(offered.LogScale(0, time)));
        double exceeds = Normalize(all.Mass + all.Blocked).Unit * (beyond.Mass * scaleBeyond);

        (double survival, double cdf, _) = law.At(time);
        double stillWaiting = survival * beyond.Mass > TinyMass ? survival * beyond.Mass : double.NaN;
        return new()
        {
            WaitExceeds = survival * exceeds,
            OfferedWaitExceeds = exceeds,
            WaitGivenWait = (beyond.ServedTime + beyond.NewAbandonTime) / stillWaiting,
            OfferedWaitGivenOfferedWait = (beyond.ServedTime + beyond.AbandonOfferedTime) / beyond.Mass,
            AbandonGivenWait = beyond.NewAbandon / stillWaiting,
            AbandonGivenOfferedWait = cdf + beyond.NewAbandon / beyond.Mass,
        };
    }

    private WaitTotals SumRanges(Thresholds thresholds, double assumedFrom)
    {
        var totals = new WaitTotals(law, thresholds, assumedFrom);
        if (offered is null)
        {
            // Erlang B: with K = 0, the blocked mass is the integral of exp(−nμx).
            totals.All.Blocked = 1 / queue.ServiceRate;
            return totals;
        }

        double from = 0;
        while (!double.IsPositiveInfinity(from))
        {
            double to = totals.RangeEnd(from);
            totals.Add(from, to, ScaledMoments(from, to, thresholds.Within, totals.All));
            from = to;
        }
        return totals;
    }

    // A range's moments relative to the peak of the whole density, or none where they cannot matter.
    private Moments ScaledMoments(double from, double to, double within, in Moments before)
    {
        double logScale = offered!.LogScale(from, to);
        Moments scaled = default;
        if (logScale > LogUnderflow && !IsDwarfed(logScale, to, within) && !IsWithinError(logScale, from, to, before))
            scaled.Add(offered.Integrate(from, to), Math.Exp(logScale));
        return scaled;
    }

    // A range before T feeds no measure that the stretch from there to T does not feed as well.
    private bool IsDwarfed(double logScale, double end, double within) =>
        end < within && logScale < LogNegligible && logScale < offered!.LogScale(end, within) + LogNegligible;

    // Past the peak the density falls at least as fast as at a range's start, which bounds all the mass from there on.
    // It is held against the hang-ups and the answers so far, since some measures are means over one kind alone.
    // Before the peak, it is held against the whole mass, which is at least 1/(nμ).
    private bool IsWithinError(double logScale, double from, double to, in Moments before)
    {
        if (allowedError == 0 || logScale == 0)
            return false;
        double density = Math.Exp(logScale);
        double decay = queue.ServiceRate - queue.ArrivalRate * law.Survival(from);
        if (decay <= 0)
            return density * (to - from) * queue.ServiceRate < allowedError * RangeSum.LeastShare;
        double leastPart = Math.Min(before.NewAbandon, before.Served) + RangeSum.LeastShare * before.Mass;
        return density / decay < allowedError * leastPart;
    }

    // P{V = 0}, and the probability of one unit of mass: (9.6).
    private (double Idle, double Unit) Normalize(double mass)
    {
        double logOdds = logAtom - Math.Log(mass);
        return (Numeric.FallingLogistic(-logOdds), Numeric.FallingLogistic(logOdds) / mass);
    }

    private (double Wait, double OfferedWait) OfAbandoned(in Moments all)
    {
        Moments moments = all.NewAbandon < TinyAbandonment ? PastOnset(all) : all;
        if (moments.NewAbandon < TinyAbandonment)
            return (double.NaN, double.NaN);
        return (moments.NewAbandonTime / moments.NewAbandon, moments.AbandonOfferedTime / moments.NewAbandon);
    }

    // When P{Ab} underflows, the waits of those who do hang up still follow from the mass past the first time at which
    // anyone may, on its own scale.
    private Moments PastOnset(in Moments all)
    {
        double onset = law.Onset;
        if (offered is null || onset is not (> 0 and < double.PositiveInfinity))
            return all;
        Moments past = offered.Integrate(onset, double.PositiveInfinity);
        (_, double gone, double goneTime) = law.At(onset);
        past.CountGoneBefore(gone, goneTime);
        return past;
    }
}
