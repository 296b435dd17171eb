namespace MmnG;

/// <summary>
/// The positive part of the offered wait V, whose density is proportional to exp f(x), with f(x) = λH(x) − nμx.
/// Everything is relative to the peak of f, so nothing overflows and the cost does not grow with n.
/// </summary>
internal sealed class OfferedWaitLaw
{
    private readonly double arrivalRate;
    private readonly double serviceRate;
    private readonly StepIntegral steps;
    private readonly TailIntegral? tail;
    private readonly RangeSum sum;
    private readonly double peak;

    // Where Ḡ stops changing for good.
    private readonly double end;

    public OfferedWaitLaw(PatienceLaw law, double arrivalRate, double serviceRate, double allowedError)
    {
        Law = law;
        sum = new(allowedError);
        this.arrivalRate = arrivalRate;
        this.serviceRate = serviceRate;
        steps = new(law, arrivalRate, serviceRate);
        tail = law.Tail is null ? null : new(law, law.Tail, arrivalRate, serviceRate, allowedError);
        end = law.TailStart + (law.Tail?.End ?? 0);
        peak = law.TimeOfSurvival(serviceRate / arrivalRate);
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

    private void Begin(double from, double to)
    {
        tail?.Anchor(from);
        sum.Moments = default;
        sum.FirstSurvival = Law.Survival(from);
        sum.MostNewAbandon = double.IsPositiveInfinity(to)
            ? sum.FirstSurvival - Law.NeverLeave
            : Law.GoneBetween(from, to);
    }

    // Through the smooth tail and then the steps, until the rest is negligible.
    private void AddLeftward(int firstStep, double densest, double from)
    {
        sum.Density = 1;
        double tailStart = Law.TailStart;
        if (tail is not null && densest != from && densest > tailStart)
        {
            bool restMatters = tail.Add(sum, densest - tailStart, Math.Max(from, tailStart) - tailStart);
            if (!restMatters)
                return;
        }

        double stepsEnd = Math.Min(densest, tailStart);
        if (from < stepsEnd)
            steps.Add(sum, firstStep, stepsEnd, from);
    }

    // Through the steps, the smooth tail and what lies past the law's end, until the rest is negligible.
    private void AddRightward(int firstStep, double densest, double to)
    {
        sum.Density = 1;
        double tailStart = Law.TailStart;
        double stepsEnd = Math.Min(to, tailStart);
        if (densest < stepsEnd)
        {
            bool restMatters = steps.Add(sum, firstStep, densest, stepsEnd);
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
            steps.AddFinal(sum, finalFrom, to, share, time);
        }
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
