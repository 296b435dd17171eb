namespace MmnG;

/// <summary>Theorem 4.1; Theorem 4.3 when callers balk; and the leading term of G where g₀ = 0.</summary>
internal sealed class QedMethod : Approximation
{
    public static readonly QedMethod Instance = new();

    public override QueueMeasures Measures(QueueSystem queue, Thresholds thresholds)
    {
        double g0 = FiniteG0(Method.Qed, queue);
        if (g0 == 0)
            return WithoutDensity(queue, thresholds);

        var limit = new Limit(queue, g0);
        WaitTail queued = limit.TailAt(0),
            brief = limit.TailAt(thresholds.ShortAbandon);
        QueueMeasures measures = FromAbandonment(queue, limit.Queued * queued.AbandonGivenOfferedWait);
        measures.Queued = measures.Delayed = limit.Queued;
        measures.Wait = measures.OfferedWait = measures.SpeedOfAnswer = limit.Queued * queued.WaitGivenWait;
        AddServiceLevel(measures, limit.TailAt(thresholds.Within));
        measures.LateAbandoned = Math.Min(measures.Abandoned, brief.WaitExceeds * brief.AbandonGivenWait);
        measures.ShortAbandoned = measures.Abandoned - measures.LateAbandoned;
        if (queue.Law.Balk == 0)
        {
            measures.OfferedWaitOfAbandoned = limit.OfferedWaitOfAbandoned;
            measures.TimeToAbandon = limit.OfferedWaitOfAbandoned / 2; // (4.12)
        }
        return measures;
    }

    public override WaitTail TailAt(QueueSystem queue, double time) =>
        FiniteG0(Method.Qed, queue) is > 0 and double g0
            ? new Limit(queue, g0).TailAt(time)
            : LeadingTermAnalysis(queue).TailAt(time);

    public override string? RangeMissed(QueueSystem queue, QueueMeasures exact) =>
        queue.Agents >= 10 && exact.Queued is >= 0.1 and <= 0.9 && exact.Abandoned <= 0.07
            ? null
            : "10 agents or more, 10% to 90% of callers queued, and at most 7% abandoning";

    private static QueueMeasures WithoutDensity(QueueSystem queue, Thresholds thresholds)
    {
        QueueMeasures measures = LeadingTermAnalysis(queue).Measures(thresholds, double.NaN);
        measures.Wait = measures.OfferedWait;
        measures.Occupancy = Numeric.Probability(measures.Occupancy);
        return measures;
    }

    // Section 9's integrals, with G replaced by its leading term and 𝓔 by √n/h(−β).
    private static WaitAnalysis LeadingTermAnalysis(QueueSystem queue) =>
        new(queue, LeadingTermLaw(queue), 0.5 * Math.Log(queue.Agents) - StandardNormal.LogHazard(-queue.Beta));

    private static PatienceLaw LeadingTermLaw(QueueSystem queue)
    {
        PatienceLaw law = queue.Law;
        int firstDrop = Array.FindIndex(law.StepSurvival, level => level < law.StepSurvival[0]);
        LeadingTerm term;
        if (law.IsSampled && firstDrop > 0)
            term = new(law.Density(law.Starts[firstDrop - 1]) / law.StepSurvival[0], 1, law.Starts[firstDrop - 1]);
        else if (law.Tail is null)
            return law;
        else if (law.Tail.Origin is { Coefficient: > 0 and < double.PositiveInfinity } origin)
            term = origin with { Delay = law.TailStart };
        else
            throw Fails(
                Method.Qed,
                $"needs a patience whose distribution starts as a power of time, and {queue.Patience} starts more slowly than any",
                "Exact"
            );
        return PatienceLaw
            .Of(new PowerLaw(Math.Pow(term.Coefficient, -1 / term.Power), term.Power))
            .With(term.Delay, law.Balk);
    }

    /// <summary>In the limit, V given V > 0 is a normal law cut off at β̂.</summary>
    private sealed class Limit
    {
        private readonly double g0;
        private readonly double balk;
        private readonly double grade;
        private readonly double timeScale;

        public Limit(QueueSystem queue, double g0)
        {
            (this.g0, balk) = (g0, queue.Law.Balk);
            double impatience = Math.Sqrt(g0 * queue.HandleTime);
            grade = (queue.Beta + Math.Sqrt(queue.Agents) * balk) / impatience; // (4.3), (4.29)
            timeScale = 1 / Math.Sqrt(queue.ServiceRate * g0);
            Queued = Numeric.FallingLogistic(
                Math.Log(impatience) + StandardNormal.LogHazard(grade) - StandardNormal.LogHazard(-queue.Beta)
            ); // (4.4)
        }

        public double Queued { get; }

        /// <summary>(4.10).</summary>
        public double OfferedWaitOfAbandoned => timeScale * (1 / StandardNormal.HazardExcess(grade) - grade);

        /// <summary>(4.13) to (4.15). As printed, (4.14) is the limit of P{Ab | V > t}; P{Ab | W > t} has h(u) − u.</summary>
        public WaitTail TailAt(double time)
        {
            double u = grade + time / timeScale,
                remaining = timeScale * StandardNormal.HazardExcess(u);
            double exceeds = Queued * Math.Exp(StandardNormal.LogSurvival(u) - StandardNormal.LogSurvival(grade));
            return new(
                exceeds,
                exceeds,
                time + remaining,
                time + remaining,
                Numeric.Probability(g0 * remaining),
                Numeric.Probability(balk + g0 * (time + remaining))
            );
        }
    }
}
