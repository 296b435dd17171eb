namespace MmnG;

/// <summary>Theorem 6.1: the offered wait settles at x*, where G(x*) = γ.</summary>
internal sealed class EfficiencyDrivenMethod : Approximation
{
    public static readonly EfficiencyDrivenMethod Instance = new();

    public override QueueMeasures Measures(QueueSystem queue, Thresholds thresholds)
    {
        FluidLimit fluid = LimitOf(queue);
        double gamma = queue.Gamma;
        QueueMeasures measures = FromAbandonment(queue, gamma); // (6.5)
        measures.Queued = fluid.Queued;
        measures.Delayed = fluid.Queued * queue.Law.Survival(0);

        measures.OfferedWait = fluid.Wait; // (6.6), (6.7)
        measures.SpeedOfAnswer = fluid.Wait;
        measures.OfferedWaitOfAbandoned = fluid.Wait;
        measures.Wait = fluid.MeanWait;
        measures.TimeToAbandon = fluid.AbandonedWait / gamma; // The mean of G/γ.

        double late = fluid.Exceeds(thresholds.Within);
        double goneInTime = fluid.GoneBy(thresholds.Within);
        measures.ServedLate = (1 - gamma) * late; // (6.13)
        measures.ServedInTime = (1 - gamma) * (1 - late);
        measures.ShortAbandoned = fluid.GoneBy(thresholds.ShortAbandon);
        measures.LateAbandoned = gamma - measures.ShortAbandoned;
        measures.AbandonedAfterTarget = gamma - goneInTime;
        measures.WaitInTime = 1 - (1 - goneInTime) * late;
        measures.OfferedWaitInTime = 1 - late;
        return measures;
    }

    public override WaitTail TailAt(QueueSystem queue, double time)
    {
        FluidLimit fluid = LimitOf(queue);
        double gone = fluid.GoneBy(time);
        double exceeds = time == 0 ? fluid.Queued : Math.Min(fluid.Queued, fluid.Exceeds(time));
        var tail = new WaitTail { WaitExceeds = (1 - gone) * exceeds, OfferedWaitExceeds = exceeds }; // (6.11), (6.13)

        // In the limit nobody waits past x*, so nothing is known of those who do.
        if (time >= fluid.Wait)
            return tail;
        tail.WaitGivenWait = time + (fluid.MeanWait - queue.Law.CappedMean(time)) / (1 - gone);
        tail.OfferedWaitGivenOfferedWait = fluid.Wait;
        tail.AbandonGivenWait = (queue.Gamma - gone) / (1 - gone);
        tail.AbandonGivenOfferedWait = queue.Gamma;
        return tail;
    }

    public override (double Above, double Below) AgentsPerLoad(PatienceLaw law) => (law.NeverLeave, law.Survival(0));

    protected override IEnumerable<RangeCondition> Range(QueueSystem queue, QueueMeasures exact)
    {
        yield return new(queue.Agents >= 10, "10 agents or more");
        yield return new(exact.Occupancy > 0.95, "an occupancy over 95%");
        yield return new(exact.Queued > 0.85, "over 85% of callers queued");
        if (queue.Agents < LargeCentre)
            yield return new(exact.Abandoned > 0.1, "over 10% abandoning below 100 agents");
        else
            yield return new(exact.Abandoned > 0.05, "over 5% abandoning");
    }

    private static FluidLimit LimitOf(QueueSystem queue)
    {
        if (queue.Surplus >= 0)
        {
            throw Fails(
                Method.EfficiencyDriven,
                $"needs fewer agents than the offered load, and has {queue.Agents:G6} for {queue.Load:G6}",
                "Qed, QualityDriven or Exact"
            );
        }

        double wait = queue.Law.TimeOfSurvival(queue.Agents / queue.Load);
        if (wait == 0)
        {
            throw Fails(
                Method.EfficiencyDriven,
                $"needs the share of the work that the agents cannot do ({queue.Gamma:0.0%}) to be above "
                    + $"the share of callers who balk, or hang up at once ({queue.Law.Balk:0.0%})",
                "QedBalking or Exact"
            );
        }

        double density = queue.Law.Density(wait);
        if (!(density > 0 && Numeric.IsFinite(density)))
        {
            throw Fails(
                Method.EfficiencyDriven,
                $"needs some callers to hang up after about {wait:G4} s, the wait that it predicts, but "
                    + $"with {queue.PatienceName} none do",
                "Exact"
            );
        }

        return new(queue, wait, density);
    }
}

/// <summary>The limit of Theorem 6.1, in which V is normal around the fluid wait x*.</summary>
internal sealed class FluidLimit
{
    private readonly QueueSystem queue;
    private readonly double density;

    /// <param name="queue">A queue with fewer agents than its load.</param>
    /// <param name="wait">x*, where G(x*) = γ.</param>
    /// <param name="density">g(x*), positive and finite.</param>
    public FluidLimit(QueueSystem queue, double wait, double density)
    {
        this.queue = queue;
        this.density = density;
        Wait = wait;
        MeanWait = queue.Law.CappedMean(wait);
        AbandonedWait = Math.Max(0, MeanWait - wait * (1 - queue.Gamma));

        double factor = Math.Sqrt(density / (2 * Math.PI * queue.ArrivalRate));
        double noQueue = factor * Math.Exp(-queue.ArrivalRate * AbandonedWait) / queue.Gamma; // (6.3)
        Queued = 1 - Numeric.Probability(noQueue);
    }

    /// <summary>x*.</summary>
    public double Wait { get; }

    /// <summary>E[W] = H(x*), (6.9).</summary>
    public double MeanWait { get; }

    /// <summary>E[W; Ab], which is the k of (6.4).</summary>
    public double AbandonedWait { get; }

    public double Queued { get; }

    /// <summary>P{V > t}, (6.12).</summary>
    public double Exceeds(double time) =>
        StandardNormal.Survival((time - Wait) * Math.Sqrt(queue.ArrivalRate * density));

    /// <summary>
    /// P{W ≤ t; Ab}. The limit law of W is G below x*; the G/γ printed in part d is that of W given abandonment.
    /// </summary>
    public double GoneBy(double time) => Math.Min(queue.Gamma, queue.Law.At(time).Cdf);
}
