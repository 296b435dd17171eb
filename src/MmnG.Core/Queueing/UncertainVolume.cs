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
        Average(queue, SteadyMeasures, day => day.IsStable ? method.Measures(day, thresholds) : Overloaded(day));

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

        // Measures turn sharply where the load meets the agents, and again where that of those who do not balk does.
        double logFull = Math.Log(queue.ServiceRate / scale);
        double logFullAfterBalking = logFull - Math.Log(queue.Law.Survival(0));
        return quadrature.Means(logFull, logFullAfterBalking);
    }

    // A day without a steady state: everyone queues, and nobody is answered in time.
    private static QueueMeasures Overloaded(QueueSystem day)
    {
        double staying = day.Law.NeverLeave;
        return new()
        {
            Queued = 1,
            Delayed = day.Law.Survival(0),
            Abandoned = 1 - staying,
            Served = staying,
            Occupancy = 1,
            ServedInTime = 0,
            ServedLate = staying,
            ShortAbandoned = 1 - staying,
            LateAbandoned = 0,
            AbandonedAfterTarget = 0,
            WaitInTime = 1 - staying,
            OfferedWaitInTime = 0,
            Unstable = 1,
        };
    }

    private static WaitTail OverloadedTail(QueueSystem day, double time) =>
        new() { WaitExceeds = day.Law.Survival(time), OfferedWaitExceeds = 1 };
}
