namespace MmnG;

/// <summary>
/// Averages a method over a gamma-distributed arrival rate. The average is over callers, not days: a day counts in
/// proportion to its rate, which makes the weights the gamma law of one more degree of shape.
/// </summary>
internal sealed class UncertainVolume(QueueMethod method, double rateDeviation) : QueueMethod
{
    // Past this shape the rate varies by under a millionth, and the mean day stands for all.
    private const double CertainShape = 1e12;

    private const double MostDayError = 1e-4;
    private const double RoughDayError = 3e-3;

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
        new(m => ref m.Blocked),
    ];

    private static readonly AveragedMeasure<QueueMeasures>[] CostMeasures =
    [
        new(m => ref m.Abandoned),
        new(m => ref m.Blocked),
        new(m => ref m.Wait) { IsUnbounded = true },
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

    private enum Precision
    {
        Usual,
        Rough,
        Fair,
        EveryDigit,
    }

    private Precision OfDays { get; init; }

    public override QueueMeasures Measures(QueueSystem queue, Thresholds thresholds)
    {
        QueueMeasures average = Average(queue, SteadyMeasures, (solver, day) => OnDay(solver, day, thresholds));

        // The mean waits of those who hang up need the digits of their share, however small it is.
        bool hangUpsAreRare = average.Abandoned < RangeSum.LeastShare && Numeric.IsFinite(queue.Law.Onset);
        bool needsEveryDigit = hangUpsAreRare && OfDays == Precision.Usual && method is ExactMethod;
        return needsEveryDigit ? With(Precision.EveryDigit).Measures(queue, thresholds) : average;
    }

    public override QueueMeasures PricedMeasures(QueueSystem queue) =>
        Average(queue, CostMeasures, (solver, day) => OnDay(solver, day, Thresholds.None));

    public override QueueMethod? RoughNear(QueueSystem queue) =>
        Sharpness(queue) <= GammaTrapezoid.MostSharpness ? With(Precision.Rough) : null;

    /// <summary>This method between the rough and the usual, in both digits and time.</summary>
    public UncertainVolume ToFewerDigits() => With(Precision.Fair);

    public override WaitTail TailAt(QueueSystem queue, double time) =>
        Average(queue, TailMeasures, (solver, day) =>
            day.IsStable ? solver.TailAt(day, time) : OverloadedTail(day, time)
        );

    public override string? RangeMissed(QueueSystem queue, QueueMeasures exact) => method.RangeMissed(queue, exact);

    private static QueueMeasures OnDay(QueueMethod solver, QueueSystem day, Thresholds thresholds) =>
        day.IsStable ? solver.Measures(day, thresholds) : Overloaded(day, thresholds);

    private T Average<T>(QueueSystem queue, AveragedMeasure<T>[] measures, Func<QueueMethod, QueueSystem, T> solve)
        where T : AttemptShares, new()
    {
        double[] means = MeanOverCallers(queue, (solver, day) => Terms(measures, solve(solver, day), day));
        var meanTerms = new T { Attempts = queue.Rules.HasRedials ? means[measures.Length] : 1 };
        for (int i = 0; i < measures.Length; i++)
            measures[i].Field(meanTerms) = means[i];

        var average = new T { Attempts = meanTerms.Attempts };
        foreach (AveragedMeasure<T> measure in measures)
            measure.Field(average) = measure.FromTerms(meanTerms, queue);
        return average;
    }

    // Each measure's term, and last the attempts.
    private static double[] Terms<T>(AveragedMeasure<T>[] measures, T values, QueueSystem day)
        where T : AttemptShares
    {
        double[] terms = new double[measures.Length + 1];
        for (int i = 0; i < measures.Length; i++)
            terms[i] = measures[i].Term(values, day);
        terms[measures.Length] = values.Attempts;
        return terms;
    }

    private double[] MeanOverCallers(QueueSystem queue, Func<QueueMethod, QueueSystem, double[]> termsOn)
    {
        double shape = Numeric.Square(queue.ArrivalRate / rateDeviation) + 1;
        if (shape > CertainShape)
            return termsOn(method, queue);
        double scale = queue.ArrivalRate / (shape - 1);
        double[] TermsAt(double y, double weight) => termsOn(SolverFor(weight), queue with { ArrivalRate = y * scale });

        double sharpness = Sharpness(queue);
        if (sharpness <= GammaTrapezoid.MostSharpness)
        {
            var trapezoid = new GammaTrapezoid(shape, sharpness, TermsAt);
            double[]? means = OfDays switch
            {
                Precision.Rough => trapezoid.RoughMeans(),
                Precision.Fair => trapezoid.FairMeans(),
                _ => trapezoid.Means(),
            };
            if (means is not null)
                return means;
        }

        // Measures turn sharply where the agents meet the load: of all, of those who do not balk, and of those who stay.
        double logFull = Math.Log(queue.ServiceRate / scale);
        double logFullAfterBalking = logFull - Math.Log(queue.Law.Survival(0));
        double logUnstable = logFull - Math.Log(queue.Rules.LeastCapacityPerLoad(queue.Law));
        return new GammaQuadrature(shape, TermsAt).Means(logFull, logFullAfterBalking, logUnstable);
    }

    // A rare day needs few digits: it may add as much error as a day that is left out.
    private QueueMethod SolverFor(double weight) =>
        OfDays switch
        {
            Precision.Usual => method.Allowing(Math.Min(MostDayError, GammaQuadrature.LeftOut / weight)),
            Precision.Fair => method.Allowing(Math.Min(RoughDayError, MostDayError / weight)),
            Precision.Rough => method.Allowing(RoughDayError),
            _ => method,
        };

    private UncertainVolume With(Precision precision) => new(method, rateDeviation) { OfDays = precision };

    // The deviation of the rate, divided by the change in it over which the measures turn. That change is about 1/s,
    // where s is the usual offered wait when the agents just meet the load: nμ·s·G(s) = 1, and at least 1/(μ√n).
    private double Sharpness(QueueSystem queue)
    {
        // An approximation has corners, and so has a queue that can lose its steady state.
        PatienceLaw law = queue.Law;
        if (method is not ExactMethod || law.NeverLeave > 0)
            return double.PositiveInfinity;

        double joining = law.Survival(0);
        double wait = queue.HandleTime / Math.Sqrt(Math.Max(1, queue.Agents));
        while (queue.ServiceRate * wait * law.GoneBetween(0, wait) < joining)
            wait *= 1.1;

        // The days that callers meet vary more than the days themselves.
        double callersDeviation = rateDeviation * Math.Sqrt(1 + Numeric.Square(rateDeviation / queue.ArrivalRate));
        return callersDeviation * wait;
    }

    /// <summary>A day without a steady state: nobody is answered in time, and all who can hang up do so.</summary>
    public static QueueMeasures Overloaded(QueueSystem day, Thresholds thresholds)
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
            Attempts = OverloadedAttempts(day),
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
            Attempts = OverloadedAttempts(day),
        };
    }

    private static double OverloadedAttempts(QueueSystem day) => 1 / (1 - day.Rules.Redial * (1 - day.Law.NeverLeave));
}
