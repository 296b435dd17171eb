namespace MmnG;

/// <summary>Section 9's measures, each as the mean of a non-negative function of V, so that none is a difference.</summary>
internal sealed class WaitAnalysis
{
    private const double LogUnderflow = -700;
    private const double LogNegligible = -80;

    private readonly QueueSystem queue;
    private readonly OfferedWaitLaw offered;
    private readonly double logAtom;

    /// <param name="queue">The queue.</param>
    /// <param name="law">Its patience, or an approximation's stand-in for it.</param>
    /// <param name="logIdle">ln 𝓔, (9.5).</param>
    public WaitAnalysis(QueueSystem queue, PatienceLaw law, double logIdle)
    {
        this.queue = queue;
        offered = new(law, queue.ArrivalRate, queue.ServiceRate);
        logAtom = logIdle - Math.Log(queue.ArrivalRate) - offered.LogPeak;
    }

    public QueueMeasures Measures(Thresholds thresholds, double assumedFrom)
    {
        PatienceLaw law = offered.Law;
        double within = thresholds.Within,
            brief = thresholds.ShortAbandon;
        Moments all = default;
        double servedInTime = 0,
            servedLate = 0,
            offeredInTime = 0,
            waitInTime = 0,
            assumed = 0;
        double shortAbandon = 0,
            lateAbandon = 0,
            afterTarget = 0;
        double gone = law.Balk,
            goneInTime = gone,
            goneBriefly = gone,
            goneSinceBrief = 0,
            goneSinceTarget = 0,
            goneTime = 0;

        for (double from = 0, to; !double.IsPositiveInfinity(from); from = to)
        {
            to = Math.Min(After(from, within), Math.Min(After(from, brief), After(from, assumedFrom)));
            double logScale = offered.LogScale(from, to);
            Moments part = default;
            if (logScale > LogUnderflow && !(to < within && IsDwarfed(logScale, to, within)))
                part.Add(offered.Integrate(from, to), Math.Exp(logScale));

            bool inTime = from < within,
                isBrief = from < brief;
            (inTime ? ref servedInTime : ref servedLate) += part.Served;
            offeredInTime += inTime ? part.Mass : 0;
            waitInTime += inTime ? part.Mass : goneInTime * part.Mass;
            assumed += from >= assumedFrom ? part.Mass : 0;
            shortAbandon += goneBriefly * part.Mass + (isBrief ? part.NewAbandon : 0);
            lateAbandon += isBrief ? 0 : goneSinceBrief * part.Mass + part.NewAbandon;
            afterTarget += inTime ? 0 : goneSinceTarget * part.Mass + part.NewAbandon;
            part.NewAbandon += gone * part.Mass;
            part.NewAbandonTime += goneTime * part.Mass;
            all.Add(part, 1);

            if (double.IsPositiveInfinity(to))
                break;
            double more = law.GoneBetween(from, to);
            (_, gone, goneTime) = law.At(to);
            (inTime ? ref goneInTime : ref goneSinceTarget) += more;
            (isBrief ? ref goneBriefly : ref goneSinceBrief) += more;
        }

        (double idle, double unit) = Normalize(all.Mass);
        double served = idle + unit * all.Served;
        (double timeToAbandon, double offeredWaitOfAbandoned) = OfAbandoned(all);
        return new()
        {
            Queued = unit * all.Mass,
            Delayed = unit * all.Mass * law.StepSurvival[0],
            Abandoned = unit * all.NewAbandon,
            Served = served,
            Occupancy = queue.Load * served / queue.Agents,
            Wait = unit * (all.ServedTime + all.NewAbandonTime),
            OfferedWait = unit * (all.ServedTime + all.AbandonOfferedTime),
            SpeedOfAnswer = unit * all.ServedTime / served,
            TimeToAbandon = timeToAbandon,
            OfferedWaitOfAbandoned = offeredWaitOfAbandoned,
            ServedInTime = idle + unit * servedInTime,
            ServedLate = unit * servedLate,
            ShortAbandoned = unit * shortAbandon,
            LateAbandoned = unit * lateAbandon,
            AbandonedAfterTarget = unit * afterTarget,
            WaitInTime = idle + unit * waitInTime,
            OfferedWaitInTime = idle + unit * offeredInTime,
            TailShare = double.IsNaN(assumedFrom) ? double.NaN : unit * assumed,
        };
    }

    public WaitTail TailAt(double time)
    {
        Moments beyond = offered.Integrate(time, double.PositiveInfinity);
        double mass = beyond.Mass * Math.Exp(offered.LogScale(time, double.PositiveInfinity));
        double before = time > 0 ? offered.Integrate(0, time).Mass * Math.Exp(offered.LogScale(0, time)) : 0;
        double exceeds = Normalize(before + mass).Unit * mass;
        (double survival, double cdf, _) = offered.Law.At(time);
        double waiting = survival * beyond.Mass > 1e-290 ? survival * beyond.Mass : double.NaN;
        return new(
            WaitExceeds: survival * exceeds,
            OfferedWaitExceeds: exceeds,
            WaitGivenWait: (beyond.ServedTime + beyond.NewAbandonTime) / waiting,
            OfferedWaitGivenOfferedWait: (beyond.ServedTime + beyond.AbandonOfferedTime) / beyond.Mass,
            AbandonGivenWait: beyond.NewAbandon / waiting,
            AbandonGivenOfferedWait: cdf + beyond.NewAbandon / beyond.Mass
        );
    }

    // A range before T feeds no measure that the stretch from there to T does not feed as well.
    private bool IsDwarfed(double logScale, double end, double within) =>
        logScale < LogNegligible && logScale < offered.LogScale(end, within) + LogNegligible;

    private static double After(double time, double cut) => cut > time ? cut : double.PositiveInfinity;

    // P{V = 0}, and the probability of one unit of mass: (9.6).
    private (double Idle, double Unit) Normalize(double mass)
    {
        double logOdds = logAtom - Math.Log(mass);
        return (Numeric.FallingLogistic(-logOdds), Numeric.FallingLogistic(logOdds) / mass);
    }

    // When P{Ab} underflows, the waits of those who do hang up still follow from the mass past the onset, on its own scale.
    private (double Wait, double OfferedWait) OfAbandoned(Moments all)
    {
        const double Tiny = 1e-280;
        if (all.NewAbandon < Tiny && offered.Law.Onset is > 0 and < double.PositiveInfinity and double onset)
        {
            all = offered.Integrate(onset, double.PositiveInfinity);
            (_, double gone, double goneTime) = offered.Law.At(onset);
            all.NewAbandon += gone * all.Mass;
            all.NewAbandonTime += goneTime * all.Mass;
        }
        return all.NewAbandon < Tiny
            ? (double.NaN, double.NaN)
            : (all.NewAbandonTime / all.NewAbandon, all.AbandonOfferedTime / all.NewAbandon);
    }
}
