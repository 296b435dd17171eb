namespace MmnG;

/// <summary>
/// Sums the moments of consecutive ranges of the offered wait V, from 0 upward, into one mass for each measure. No
/// range may straddle T, ε or the start of the assumed tail. A range's moments count only the callers who hang up
/// inside it, so those who had gone before it are carried along here.
/// </summary>
internal sealed class WaitTotals(PatienceLaw law, Thresholds thresholds, double assumedFrom)
{
    /// <summary>The moments of all the ranges as one, with abandonment counted from before time 0.</summary>
    public Moments All;

    // For a range that starts at a: G(a), and E[τ; τ ≤ a].
    private double gone = law.Balk;
    private double goneTime;

    // G(a), split at T and split at ε.
    private double goneInTime = law.Balk;
    private double goneLate;
    private double goneBriefly = law.Balk;
    private double goneAfterBrief;

    public double ServedInTime { get; private set; }

    public double ServedLate { get; private set; }

    public double ShortAbandoned { get; private set; }

    public double LateAbandoned { get; private set; }

    public double AbandonedAfterTarget { get; private set; }

    public double WaitInTime { get; private set; }

    public double OfferedWaitInTime { get; private set; }

    public double InAssumedTail { get; private set; }

    /// <summary>Where the range that starts at the given time must end.</summary>
    public double RangeEnd(double from)
    {
        double IfAhead(double cut) => cut > from ? cut : double.PositiveInfinity;

        double nextThreshold = Math.Min(IfAhead(thresholds.Within), IfAhead(thresholds.ShortAbandon));
        return Math.Min(nextThreshold, IfAhead(assumedFrom));
    }

    public void Add(double from, double to, Moments range)
    {
        SplitAtTarget(from, range);
        SplitAtShortAbandon(from, range);
        if (from >= assumedFrom)
            InAssumedTail += range.Mass;

        range.CountGoneBefore(gone, goneTime);
        All.Add(range, 1);
        if (!double.IsPositiveInfinity(to))
            CarryGone(from, to);
    }

    private void SplitAtTarget(double from, in Moments range)
    {
        if (from < thresholds.Within)
        {
            ServedInTime += range.Served;
            OfferedWaitInTime += range.Mass;
            WaitInTime += range.Mass;
        }
        else
        {
            ServedLate += range.Served;
            WaitInTime += goneInTime * range.Mass;
            AbandonedAfterTarget += goneLate * range.Mass + range.NewAbandon;
        }
    }

    private void SplitAtShortAbandon(double from, in Moments range)
    {
        if (from < thresholds.ShortAbandon)
        {
            ShortAbandoned += goneBriefly * range.Mass + range.NewAbandon;
        }
        else
        {
            ShortAbandoned += goneBriefly * range.Mass;
            LateAbandoned += goneAfterBrief * range.Mass + range.NewAbandon;
        }
    }

    private void CarryGone(double from, double to)
    {
        (_, double cdf, double lowerMean) = law.At(to);
        gone = cdf;
        goneTime = lowerMean;

        double goneInRange = law.GoneBetween(from, to);
        if (from < thresholds.Within)
            goneInTime += goneInRange;
        else
            goneLate += goneInRange;
        if (from < thresholds.ShortAbandon)
            goneBriefly += goneInRange;
        else
            goneAfterBrief += goneInRange;
    }
}
