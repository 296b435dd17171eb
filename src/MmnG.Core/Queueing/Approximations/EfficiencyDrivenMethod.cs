namespace MmnG;

/// <summary>Theorem 6.1: the offered wait settles at x*, where G(x*) = γ.</summary>
internal sealed class EfficiencyDrivenMethod : Approximation
{
    public static readonly EfficiencyDrivenMethod Instance = new();

    public override QueueMeasures Measures(QueueSystem queue, Thresholds thresholds)
    {
        var fluid = new Fluid(queue);
        double gamma = queue.Gamma,
            late = fluid.Exceeds(thresholds.Within),
            held = queue.Law.CappedMean(fluid.Wait);
        QueueMeasures measures = FromAbandonment(queue, gamma); // (6.5)
        measures.Queued = fluid.Queued;
        measures.Delayed = fluid.Queued * queue.Law.Survival(0);
        measures.OfferedWait = measures.SpeedOfAnswer = measures.OfferedWaitOfAbandoned = fluid.Wait; // (6.6), (6.7)
        measures.Wait = held; // (6.9)
        measures.TimeToAbandon = Math.Max(0, held - fluid.Wait * (1 - gamma)) / gamma; // The mean of G/γ.
        measures.ServedLate = (1 - gamma) * late; // (6.13)
        measures.ServedInTime = (1 - gamma) * (1 - late);
        measures.ShortAbandoned = fluid.GoneBy(thresholds.ShortAbandon);
        measures.LateAbandoned = gamma - measures.ShortAbandoned;
        measures.AbandonedAfterTarget = gamma - fluid.GoneBy(thresholds.Within);
        measures.WaitInTime = 1 - (1 - fluid.GoneBy(thresholds.Within)) * late;
        measures.OfferedWaitInTime = 1 - late;
        return measures;
    }

    public override WaitTail TailAt(QueueSystem queue, double time)
    {
        var fluid = new Fluid(queue);
        double gone = fluid.GoneBy(time),
            exceeds = time == 0 ? fluid.Queued : Math.Min(fluid.Queued, fluid.Exceeds(time));
        var tail = new WaitTail((1 - gone) * exceeds, exceeds); // (6.11), (6.13)

        // In the limit nobody waits past x*, so nothing is known of those who do.
        return time >= fluid.Wait
            ? tail
            : tail with
            {
                WaitGivenWait = time + (queue.Law.CappedMean(fluid.Wait) - queue.Law.CappedMean(time)) / (1 - gone),
                OfferedWaitGivenOfferedWait = fluid.Wait,
                AbandonGivenWait = (queue.Gamma - gone) / (1 - gone),
                AbandonGivenOfferedWait = queue.Gamma,
            };
    }

    public override (double Above, double Below) AgentsPerLoad(PatienceLaw law) => (law.NeverLeave, law.Survival(0));

    public override string? RangeMissed(QueueSystem queue, QueueMeasures exact) =>
        exact.Queued > 0.85
        && (queue.Agents >= 100 ? exact.Abandoned > 0.05 : queue.Agents >= 10 && exact.Abandoned > 0.1)
            ? null
            : "over 85% of callers queued, and over 5% abandoning with 100 agents or more (over 10% with 10 or more)";

    private sealed class Fluid
    {
        private readonly QueueSystem queue;
        private readonly double density;

        public Fluid(QueueSystem queue)
        {
            this.queue = queue;
            if (queue.Surplus >= 0)
                throw Fails(
                    Method.EfficiencyDriven,
                    $"needs fewer agents than the offered load, and has {queue.Agents:G6} for {queue.Load:G6}",
                    "Qed, QualityDriven or Exact"
                );
            double gamma = queue.Gamma;
            Wait = queue.Law.TimeOfSurvival(queue.Agents / queue.Load);
            if (Wait == 0)
                throw Fails(
                    Method.EfficiencyDriven,
                    $"needs a shortage of agents ({gamma:0.0%}) above the share who balk ({queue.Law.Balk:0.0%})",
                    "QedBalking or Exact"
                );
            density = queue.Law.Density(Wait);
            if (!(density > 0 && Numeric.IsFinite(density)))
                throw Fails(
                    Method.EfficiencyDriven,
                    $"needs a density of patience at the fluid wait of {Wait:G4} s, and {queue.Patience} has none there",
                    "Exact"
                );

            double k = Math.Max(0, queue.Law.CappedMean(Wait) - Wait * (1 - gamma)); // (6.4)
            Queued =
                1
                - Numeric.Probability(
                    Math.Sqrt(density / (2 * Math.PI * queue.ArrivalRate)) * Math.Exp(-queue.ArrivalRate * k) / gamma
                ); // (6.3)
        }

        /// <summary>x*.</summary>
        public double Wait { get; }

        public double Queued { get; }

        /// <summary>P{V > t}, (6.12).</summary>
        public double Exceeds(double time) =>
            StandardNormal.Survival((time - Wait) * Math.Sqrt(queue.ArrivalRate * density));

        /// <summary>P{W ≤ t; Ab}. The limit law of W is G below x*; the G/γ printed in part d is that of W given abandonment.</summary>
        public double GoneBy(double time) => Math.Min(queue.Gamma, queue.Law.At(time).Cdf);
    }
}
