namespace MmnG;

/// <summary>Theorem 4.1; Theorem 4.3 when callers balk; and the leading term of G where g₀ = 0.</summary>
internal sealed class QedMethod : Approximation
{
    public static readonly QedMethod Instance = new();

    public override QueueMeasures Measures(QueueSystem queue, Thresholds thresholds)
    {
        double g0 = FiniteG0(Method.Qed, queue);
        return g0 == 0 ? WithoutDensity(queue, thresholds) : WithDensity(queue, thresholds, g0);
    }

    public override WaitTail TailAt(QueueSystem queue, double time)
    {
        double g0 = FiniteG0(Method.Qed, queue);
        return g0 > 0 ? new QedLimit(queue, g0).TailAt(time) : LeadingTermAnalysis(queue).TailAt(time);
    }

    protected override IEnumerable<RangeCondition> Range(QueueSystem queue, QueueMeasures exact)
    {
        yield return new(queue.Agents is >= 10 and < 10_000, "10 to 9,999 agents");

        // The paper's bounds on occupancy are rough, and its own example has 98.006%.
        yield return new(Math.Round(100 * exact.Occupancy) is >= 90 and <= 98, "an occupancy of 90% to 98%");
        yield return new(exact.Queued is >= 0.1 and <= 0.9, "10% to 90% of callers queued");

        // As the warning prints it, so that it never calls 1.00% less than 1%.
        double percentAbandoned = Math.Round(100 * exact.Abandoned, 2);
        if (queue.Agents < LargeCentre)
            yield return new(percentAbandoned is >= 3 and <= 7, "3% to 7% abandoning below 100 agents");
        else
            yield return new(percentAbandoned is >= 1 and <= 4, "1% to 4% abandoning from 100 agents");
    }

    private static QueueMeasures WithDensity(QueueSystem queue, Thresholds thresholds, double g0)
    {
        var limit = new QedLimit(queue, g0);
        WaitTail queued = limit.TailAt(0);
        QueueMeasures measures = FromAbandonment(queue, limit.Queued * queued.AbandonGivenOfferedWait);
        measures.Queued = limit.Queued;
        measures.Delayed = limit.Queued;
        if (queue.Surplus < 0)
            measures.Occupancy = OccupancyInOverload(queue, 1 - limit.Queued);

        // So few hang up in the limit that the three mean waits agree.
        double wait = limit.Queued * queued.WaitGivenWait;
        measures.Wait = wait;
        measures.OfferedWait = wait;
        measures.SpeedOfAnswer = wait;
        AddServiceLevel(measures, limit.TailAt(thresholds.Within));

        WaitTail brief = limit.TailAt(thresholds.ShortAbandon);
        measures.LateAbandoned = Math.Min(measures.Abandoned, brief.WaitExceeds * brief.AbandonGivenWait);
        measures.ShortAbandoned = measures.Abandoned - measures.LateAbandoned;
        if (queue.Law.Balk == 0)
        {
            measures.OfferedWaitOfAbandoned = limit.OfferedWaitOfAbandoned;
            measures.TimeToAbandon = limit.OfferedWaitOfAbandoned / 2; // (4.12)
        }
        return measures;
    }

    private static QueueMeasures WithoutDensity(QueueSystem queue, Thresholds thresholds)
    {
        QueueMeasures measures = LeadingTermAnalysis(queue).Measures(thresholds, assumedFrom: double.NaN);
        measures.Wait = measures.OfferedWait;
        measures.Occupancy = Numeric.Probability(measures.Occupancy);
        return measures;
    }

    // Section 9's integrals, with G replaced by its leading term and 𝓔 by √n/h(−β).
    private static WaitAnalysis LeadingTermAnalysis(QueueSystem queue)
    {
        double logIdle = 0.5 * Math.Log(queue.Agents) - StandardNormal.LogHazard(-queue.Beta);
        return new(queue, LeadingTermLaw(queue), logIdle);
    }

    private static PatienceLaw LeadingTermLaw(QueueSystem queue)
    {
        if (LeadingTermOf(queue) is not { } term)
            return queue.Law;
        double scale = Math.Pow(term.Coefficient, -1 / term.Power);
        return PatienceLaw.Of(new PowerLaw(scale, term.Power)).With(term.Delay, queue.Law.Balk);
    }

    // Null for a law of atoms alone, which needs no stand-in.
    private static LeadingTerm? LeadingTermOf(QueueSystem queue)
    {
        PatienceLaw law = queue.Law;
        int firstDrop = Array.FindIndex(law.StepSurvival, level => level < law.StepSurvival[0]);
        if (law.IsSampled && firstDrop > 0)
        {
            double delay = law.Starts[firstDrop - 1];
            return new LeadingTerm(law.Density(delay) / law.StepSurvival[0], 1, delay);
        }
        if (law.Tail is null)
            return null;
        if (law.Tail.Origin is { Coefficient: > 0 and < double.PositiveInfinity } origin)
            return origin with { Delay = law.TailStart };
        throw Fails(
            Method.Qed,
            $"has no formula for {queue.PatienceName}, under which hang-ups begin too slowly at the "
                + $"start of a wait",
            "Exact"
        );
    }
}

/// <summary>The limit of Theorems 4.1 and 4.3, in which V given V > 0 is a normal law cut off at β̂.</summary>
internal sealed class QedLimit
{
    private readonly double g0;
    private readonly double balk;
    private readonly double betaHat;
    private readonly double timeScale;

    public QedLimit(QueueSystem queue, double g0)
    {
        this.g0 = g0;
        balk = queue.Law.Balk;
        double impatience = Math.Sqrt(g0 * queue.HandleTime);
        betaHat = (queue.Beta + Math.Sqrt(queue.Agents) * balk) / impatience; // (4.3), (4.29)
        timeScale = 1 / Math.Sqrt(queue.ServiceRate * g0);

        double logOddsOfNoQueue =
            Math.Log(impatience) + StandardNormal.LogHazard(betaHat) - StandardNormal.LogHazard(-queue.Beta);
        Queued = Numeric.FallingLogistic(logOddsOfNoQueue); // (4.4)
    }

    public double Queued { get; }

    /// <summary>(4.10).</summary>
    public double OfferedWaitOfAbandoned => timeScale * (1 / StandardNormal.HazardExcess(betaHat) - betaHat);

    /// <summary>
    /// (4.13) to (4.15). As printed, (4.14) is the limit of P{Ab | V > t}; P{Ab | W > t} has h(u) − u.
    /// </summary>
    public WaitTail TailAt(double time)
    {
        double u = betaHat + time / timeScale;
        double remaining = timeScale * StandardNormal.HazardExcess(u);
        double exceeds = Queued * Math.Exp(StandardNormal.LogSurvival(u) - StandardNormal.LogSurvival(betaHat));
        return new()
        {
            WaitExceeds = exceeds,
            OfferedWaitExceeds = exceeds,
            WaitGivenWait = time + remaining,
            OfferedWaitGivenOfferedWait = time + remaining,
            AbandonGivenWait = Numeric.Probability(g0 * remaining),
            AbandonGivenOfferedWait = Numeric.Probability(balk + g0 * (time + remaining)),
        };
    }
}
