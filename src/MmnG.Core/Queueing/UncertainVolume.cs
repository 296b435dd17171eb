namespace MmnG;

/// <summary>
/// Averages a method over a gamma-distributed arrival rate. The average is over callers, not days: a day counts in
/// proportion to its rate, which makes the weights the gamma law of one more degree of shape.
/// </summary>
internal sealed class UncertainVolume(QueueMethod method, double rateDeviation) : QueueMethod
{
    // Past this shape the rate varies by under a millionth, and the mean day stands for all.
    private const double CertainShape = 1e12;

    private static readonly AveragedMeasure<QueueMeasures>[] SteadyMeasures =
    [
        new(m => ref m.Queued),
        new(m => ref m.Delayed),
        new(m => ref m.Abandoned),
        new(m => ref m.Served),
        new(m => ref m.Occupancy) { IsOverTime = true },
        new(m => ref m.Wait) { IsUnbounded = true },
        new(m => ref m.OfferedWait) { IsUnbounded = true },
        new(m => ref m.SpeedOfAnswer) { Given = m => m.Served, IsUnbounded = true },
        new(m => ref m.TimeToAbandon) { Given = m => m.Abandoned },
        new(m => ref m.OfferedWaitOfAbandoned) { Given = m => m.Abandoned, IsUnbounded = true },
        new(m => ref m.ServedInTime),
        new(m => ref m.ServedLate),
        new(m => ref m.ShortAbandoned),
        new(m => ref m.LateAbandoned),
        new(m => ref m.AbandonedAfterTarget),
        new(m => ref m.WaitInTime),
        new(m => ref m.OfferedWaitInTime),
        new(m => ref m.TailShare),
        new(m => ref m.Unstable),
    ];

    private static readonly AveragedMeasure<WaitTail>[] TailMeasures =
    [
        new(t => ref t.WaitExceeds),
        new(t => ref t.OfferedWaitExceeds),
        new(t => ref t.WaitGivenWait) { Given = t => t.WaitExceeds, IsUnbounded = true },
        new(t => ref t.OfferedWaitGivenOfferedWait) { Given = t => t.OfferedWaitExceeds, IsUnbounded = true },
        new(t => ref t.AbandonGivenWait) { Given = t => t.WaitExceeds },
        new(t => ref t.AbandonGivenOfferedWait) { Given = t => t.OfferedWaitExceeds },
    ];

    public override QueueMeasures Measures(QueueSystem queue, Thresholds thresholds) =>
        Average(queue, SteadyMeasures, day =>
            day.IsStable ? method.Measures(day, thresholds) : Overloaded(day, thresholds)
        );

    public override WaitTail TailAt(QueueSystem queue, double time) =>
        Average(queue, TailMeasures, day => day.IsStable ? method.TailAt(day, time) : OverloadedTail(day, time));

    public override string? RangeMissed(QueueSystem queue, QueueMeasures exact) => method.RangeMissed(queue, exact);

    private T Average<T>(QueueSystem queue, AveragedMeasure<T>[] measures, Func<QueueSystem, T> solve)
        where T : new()
    {
        double[] means = MeanOverCallers(queue, day => Terms(measures, solve(day), day));
        var meanTerms = new T();
        for (int i = 0; i < measures.Length; i++)
            measures[i].Field(meanTerms) = means[i];

        var average = new T();
        foreach (AveragedMeasure<T> measure in measures)
            measure.Field(average) = measure.FromTerms(meanTerms, queue);
        return average;
    }

    private static double[] Terms<T>(AveragedMeasure<T>[] measures, T values, QueueSystem day)
    {
        double[] terms = new double[measures.Length];
        for (int i = 0; i < measures.Length; i++)
            terms[i] = measures[i].Term(values, day);
        return terms;
    }

    private double[] MeanOverCallers(QueueSystem queue, Func<QueueSystem, double[]> termsOn)
    {
        double shape = Numeric.Square(queue.ArrivalRate / rateDeviation) + 1;
        if (shape > CertainShape)
            return termsOn(queue);
        double scale = queue.ArrivalRate / (shape - 1);
        var quadrature = new GammaQuadrature(shape, y => termsOn(queue with { ArrivalRate = y * scale }));

        // Measures turn sharply where the agents meet the load: of all, of those who do not balk, and of those who stay.
        double logFull = Math.Log(queue.ServiceRate / scale);
        double logFullAfterBalking = logFull - Math.Log(queue.Law.Survival(0));
        double logUnstable = logFull - Math.Log(queue.Law.NeverLeave);
        return quadrature.Means(logFull, logFullAfterBalking, logUnstable);
    }

    // A day without a steady state: nobody is answered in time, and all who can hang up wait out their patience.
    private static QueueMeasures Overloaded(QueueSystem day, Thresholds thresholds)
    {
        PatienceLaw law = day.Law;
        (double staying, double gone, double goneTime) = law.At(double.PositiveInfinity);
        return new()
        {
            Queued = 1,
            Delayed = law.Survival(0),
            Abandoned = gone,
            TimeToAbandon = Numeric.Ratio(goneTime, gone),
            Served = staying,
            Occupancy = 1,
            ServedInTime = 0,
            ServedLate = staying,
            ShortAbandoned = law.At(thresholds.ShortAbandon).Cdf,
            LateAbandoned = law.GoneBetween(thresholds.ShortAbandon, double.PositiveInfinity),
            AbandonedAfterTarget = law.GoneBetween(thresholds.Within, double.PositiveInfinity),
            WaitInTime = law.At(thresholds.Within).Cdf,
            OfferedWaitInTime = 0,
            Unstable = 1,
        };
    }

    private static WaitTail OverloadedTail(QueueSystem day, double time)
    {
        double waiting = day.Law.Survival(time);
        return new()
        {
            WaitExceeds = waiting,
            OfferedWaitExceeds = 1,
            AbandonGivenWait = day.Law.GoneBetween(time, double.PositiveInfinity) / waiting,
            AbandonGivenOfferedWait = day.Law.At(double.PositiveInfinity).Cdf,
        };
    }
}
