namespace MmnG;

/// <summary>
/// The positive part of the offered wait V, whose density is proportional to exp f(x), with f(x) = λH(x) − nμx.
/// Everything is relative to the peak of f, so nothing overflows and the cost does not grow with n. With finite lines,
/// a <see cref="WaitingRoom"/> bends the first term of f.
/// </summary>
internal sealed class OfferedWaitLaw
{
    private const double NegligibleFall = 50;

    private readonly double arrivalRate;
    private readonly double serviceRate;
    private readonly StepIntegral steps;
    private readonly TailIntegral? tail;
    private readonly WaitingRoom? room;
    private readonly CrowdedSteps? crowded;
    private readonly RangeSum sum;
    private readonly double peak;

    // Where Ḡ stops changing for good.
    private readonly double end;

    // Up to here the room is surely not full.
    private readonly double freeUntil = double.PositiveInfinity;

    public OfferedWaitLaw(
        PatienceLaw law,
        WaitingRoom? room,
        double arrivalRate,
        double serviceRate,
        double allowedError
    )
    {
        Law = law;
        sum = new(allowedError);
        this.arrivalRate = arrivalRate;
        this.serviceRate = serviceRate;
        steps = new(law, arrivalRate, serviceRate);
        tail = law.Tail is null ? null : new(law, law.Tail, room, arrivalRate, serviceRate, allowedError);
        end = law.TailStart + (law.Tail?.End ?? 0);
        peak = law.TimeOfSurvival(serviceRate / arrivalRate);
        if (room is not null)
        {
            this.room = room;
            crowded = new(law, room, arrivalRate, serviceRate, allowedError);
            freeUntil = TimeBefore(room.FreeUpTo / arrivalRate);
            peak = peak > freeUntil ? CrowdedPeak(room, peak) : peak;
        }
        LogPeak = LogDensityChange(0, peak);
    }

    public PatienceLaw Law { get; }

    /// <summary>f at its peak.</summary>
    public double LogPeak { get; }

    /// <summary>
    /// The greatest f on a range, less <see cref="LogPeak"/>: the logarithm of the unit of that range's moments.
    /// </summary>
    public double LogScale(double from, double to)
    {
        if (from > peak)
            return LogDensityChange(peak, from);
        return to < peak ? -LogDensityChange(to, peak) : 0;
    }

    /// <summary>The moments of a range, relative to the greatest density on it.</summary>
    public Moments Integrate(double from, double to)
    {
        Begin(from, to);
        int firstStep = Law.StepAt(from);
        double densest = Numeric.Clamp(peak, from, to);
        AddLeftward(firstStep, densest, from);
        AddRightward(firstStep, densest, to);
        return sum.Moments;
    }

    // Nearly the time at which H reaches a value. H is concave, so Newton's method never passes it.
    private double TimeBefore(double waited)
    {
        double time = 0;
        for (int round = 0; round < 3 && waited > 0 && Numeric.IsFinite(time); round++)
        {
            (double staying, _, double goneTime) = Law.At(time);
            time = staying > 0 ? Math.Max(time, (waited - goneTime) / staying) : time;
        }
        return time;
    }

    // A time at which f is within a little of its greatest, which is all that a scale needs. As φ′ is at most 1 and at
    // most (K − 1)/y, it comes before both the peak with endless lines and (K − 1)/nμ.
    private double CrowdedPeak(WaitingRoom waitingRoom, double endlessPeak)
    {
        const double MostShortfall = 0.5;
        double low = 0;
        double high = Math.Min(endlessPeak, (waitingRoom.Places - 1) / serviceRate);
        double slopeAtLow = arrivalRate - serviceRate;
        while (high > low && slopeAtLow * (high - low) > MostShortfall)
        {
            double middle = (low + high) / 2;
            (double staying, _, double goneTime) = Law.At(middle);
            double roomSlope = waitingRoom.At(arrivalRate * (goneTime + middle * staying)).Slope;
            double slope = arrivalRate * staying * roomSlope - serviceRate;
            if (slope > 0)
                (low, slopeAtLow) = (middle, slope);
            else
                high = middle;
        }
        return low;
    }

    private void Begin(double from, double to)
    {
        tail?.Anchor(from);
        sum.Moments = default;
        sum.FirstSurvival = Law.Survival(from);
        sum.MostNewAbandon = double.IsPositiveInfinity(to)
            ? sum.FirstSurvival - Law.NeverLeave
            : Law.GoneBetween(from, to);
    }

    // Through what lies past the law's end, the smooth tail and then the steps, until the rest is negligible.
    private void AddLeftward(int firstStep, double densest, double from)
    {
        sum.Density = 1;
        double tailStart = Law.TailStart;

        // Only a full room can put the peak past the law's end.
        if (crowded is not null && densest > Math.Max(from, end))
        {
            (double share, double time) = NewAbandonAtEnd(firstStep);
            if (!crowded.AddFinal(sum, densest, Math.Max(from, end), share, time))
                return;
            densest = Math.Max(from, end);
        }

        if (tail is not null && densest != from && densest > tailStart)
        {
            bool restMatters = tail.Add(sum, densest - tailStart, Math.Max(from, tailStart) - tailStart);
            if (!restMatters)
                return;
        }

        double stepsEnd = Math.Min(densest, tailStart);
        if (from < stepsEnd)
            AddSteps(firstStep, stepsEnd, from);
    }

    // Through the steps, the smooth tail and what lies past the law's end, until the rest is negligible.
    private void AddRightward(int firstStep, double densest, double to)
    {
        sum.Density = 1;
        double tailStart = Law.TailStart;
        double stepsEnd = Math.Min(to, tailStart);
        if (densest < stepsEnd)
        {
            bool restMatters = AddSteps(firstStep, densest, stepsEnd);
            if (!restMatters)
                return;
        }

        double tailFrom = Math.Max(densest, tailStart);
        if (tail is not null && tailFrom < Math.Min(to, end))
        {
            double tailTo = to < end ? to - tailStart : Law.Tail!.End;
            bool restMatters = tail.Add(sum, tailFrom - tailStart, tailTo);
            if (!restMatters)
                return;
        }

        double finalFrom = Math.Max(densest, end);
        if (finalFrom < to)
        {
            (double share, double time) = NewAbandonAtEnd(firstStep);
            double fallWhileFree = (freeUntil - finalFrom) * (serviceRate - arrivalRate * Law.NeverLeave);
            if (crowded is null || (finalFrom < freeUntil && fallWhileFree > NegligibleFall))
                steps.AddFinal(sum, finalFrom, to, share, time);
            else
                crowded.AddFinal(sum, finalFrom, to, share, time);
        }
    }

    // By closed forms as far as the room is surely not full. False once the rest is negligible.
    private bool AddSteps(int firstStep, double from, double to)
    {
        if (crowded is null || Math.Max(from, to) <= freeUntil)
            return steps.Add(sum, firstStep, from, to);
        if (Math.Min(from, to) >= freeUntil)
            return crowded.Add(sum, firstStep, from, to);
        return AddSteps(firstStep, from, freeUntil) && AddSteps(firstStep, freeUntil, to);
    }

    // G(∞) − G(a) and E[τ; a < τ < ∞], for the range's start a.
    private (double Share, double Time) NewAbandonAtEnd(int firstStep)
    {
        if (tail is not null)
            return tail.NewAbandon(tail.At(Law.Tail!.End).Point);
        double share = Law.StepSurvival[firstStep] - Law.TailWeight;
        double time = Law.StepLowerMean[Law.Last] - Law.StepLowerMean[firstStep];
        return (share, time);
    }

    // f(to) − f(from), for from ≤ to.
    private double LogDensityChange(double from, double to)
    {
        if (from == to)
            return 0;
        if (room is not null && to > freeUntil)
        {
            double crowding = room.At(arrivalRate * Law.CappedMean(to)).Log;
            return crowding - room.At(arrivalRate * Law.CappedMean(from)).Log - serviceRate * (to - from);
        }

        double tailStart = tail is null ? double.PositiveInfinity : Law.TailStart;
        double change = from < tailStart ? ChangeOverSteps(from, Math.Min(to, tailStart)) : 0;
        if (to > tailStart)
        {
            TailIntegral.Node first = tail!.At(Math.Max(from, tailStart) - tailStart);
            TailIntegral.Node last = tail.At(to - tailStart);
            change += tail.LogDensityChange(first, last);
        }
        return change;
    }

    // H(to) − H(from) is the time waited between the two, by callers who stay throughout and by those who leave.
    private double ChangeOverSteps(double from, double to)
    {
        int first = Law.StepAt(from);
        int last = Law.StepAt(to);
        double leaving = Law.StepSurvival[first] - Law.StepSurvival[last];
        double waitedByLeaving = Law.StepLowerMean[last] - Law.StepLowerMean[first] - from * leaving;
        double waitedByStaying = Law.StepSurvival[last] * (to - from);
        return arrivalRate * (waitedByStaying + waitedByLeaving) - serviceRate * (to - from);
    }
}
