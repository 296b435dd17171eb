namespace MmnG;

/// <summary>
/// The positive part of the offered wait V, whose density is proportional to exp f(x), with f(x) = λH(x) − nμx. Everything is
/// relative to the peak of f, so nothing overflows and the cost does not grow with n.
/// </summary>
internal sealed class OfferedWaitLaw
{
    private readonly double arrivalRate;
    private readonly double serviceRate;
    private readonly StepIntegral steps;
    private readonly TailIntegral? tail;
    private readonly RangeSum sum = new();
    private readonly double peak;

    // Where Ḡ stops changing for good.
    private readonly double end;

    public OfferedWaitLaw(PatienceLaw law, double arrivalRate, double serviceRate)
    {
        (Law, this.arrivalRate, this.serviceRate) = (law, arrivalRate, serviceRate);
        steps = new(law, arrivalRate, serviceRate);
        tail = law.Tail is null ? null : new(law, law.Tail, arrivalRate, serviceRate);
        end = law.TailStart + (law.Tail?.End ?? 0);
        peak = law.TimeOfSurvival(serviceRate / arrivalRate);
        LogPeak = Rise(0, peak);
    }

    public PatienceLaw Law { get; }

    /// <summary>f at its peak.</summary>
    public double LogPeak { get; }

    /// <summary>The greatest f on a range, less <see cref="LogPeak"/>: the logarithm of the unit of that range's moments.</summary>
    public double LogScale(double from, double to) =>
        from > peak ? Rise(peak, from)
        : to < peak ? -Rise(to, peak)
        : 0;

    public Moments Integrate(double from, double to)
    {
        double top = Numeric.Clamp(peak, from, to),
            start = Law.TailStart;
        int anchor = Law.StepAt(from);
        tail?.Anchor(from);
        sum.Moments = default;
        sum.FirstSurvival = Law.Survival(from);
        sum.MostNewAbandon = double.IsPositiveInfinity(to)
            ? sum.FirstSurvival - Law.NeverLeave
            : Law.GoneBetween(from, to);

        sum.Density = 1;
        bool goesOn =
            top == from || tail is null || top <= start || tail.Add(sum, top - start, Math.Max(from, start) - start);
        if (goesOn && from < Math.Min(top, start))
            steps.Add(sum, anchor, Math.Min(top, start), from);

        sum.Density = 1;
        goesOn = top >= Math.Min(to, start) || steps.Add(sum, anchor, top, Math.Min(to, start));
        if (goesOn && tail is not null && Math.Max(top, start) < Math.Min(to, end))
            goesOn = tail.Add(sum, Math.Max(top, start) - start, to < end ? to - start : Law.Tail!.End);
        if (goesOn && Math.Max(top, end) < to)
        {
            (double share, double time) = tail is null
                ? (Law.StepSurvival[anchor] - Law.TailWeight, Law.StepLowerMean[Law.Last] - Law.StepLowerMean[anchor])
                : tail.NewAbandon(tail.At(Law.Tail!.End).Point);
            steps.AddFinal(sum, Math.Max(top, end), to, share, time);
        }
        return sum.Moments;
    }

    // f(to) − f(from), for from ≤ to.
    private double Rise(double from, double to)
    {
        if (from == to)
            return 0;
        double start = tail is null ? double.PositiveInfinity : Law.TailStart,
            rise = 0;
        if (from < start)
        {
            double until = Math.Min(to, start);
            int first = Law.StepAt(from),
                last = Law.StepAt(until);
            double held =
                Law.StepSurvival[last] * (until - from)
                + (
                    Law.StepLowerMean[last]
                    - Law.StepLowerMean[first]
                    - from * (Law.StepSurvival[first] - Law.StepSurvival[last])
                );
            rise = arrivalRate * held - serviceRate * (until - from);
        }
        return to > start ? rise + tail!.Rise(tail.At(Math.Max(from, start) - start), tail.At(to - start)) : rise;
    }
}
