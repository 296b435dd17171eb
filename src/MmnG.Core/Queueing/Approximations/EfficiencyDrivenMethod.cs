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
