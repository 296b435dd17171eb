namespace MmnG;

/// <summary>What the paper's limit theorems share.</summary>
internal abstract class Approximation : QueueMethod
{
    /// <summary>The agents from which Section 7 counts a centre as large.</summary>
    protected const double LargeCentre = 100;

    public sealed override string? RangeMissed(QueueSystem queue, QueueMeasures exact)
    {
        string[] missed = [.. Range(queue, exact).Where(part => !part.IsMet).Select(part => part.InWords)];
        return missed.Length == 0 ? null : string.Join(", and ", missed);
    }

    /// <summary>The conditions under which the method is recommended, held against this queue.</summary>
    protected abstract IEnumerable<RangeCondition> Range(QueueSystem queue, QueueMeasures exact);

    protected static MmnGException Fails(Method method, InvariantText assumption, string instead) =>
        Problem.AssumptionFails.Error($"-Method {method} {Invariant(assumption)}. Use -Method {instead}.");

    protected static double FiniteG0(Method method, QueueSystem queue) =>
        queue.G0
        ?? throw Fails(
            method,
            $"needs a finite rate of hang-ups in the first moments of waiting (G0), but that of "
                + $"{queue.PatienceName} is infinite",
            "Exact, or EfficiencyDriven in overload"
        );

    /// <summary>Occupancy follows from P{Ab} by flow balance.</summary>
    protected static QueueMeasures FromAbandonment(QueueSystem queue, double abandoned)
    {
        abandoned = Numeric.Probability(abandoned);
        return new()
        {
            Abandoned = abandoned,
            Served = 1 - abandoned,
            Occupancy = Numeric.Probability(queue.Load * (1 - abandoned) / queue.Agents),
        };
    }

    /// <summary>
    /// The occupancy from the QED limit of the idle agents, who number √n·(h(−β) + β) while nobody queues. Flow balance
    /// has the same limit, but above a load of n it turns and falls to 0, since the limit of P{Ab} grows too fast.
    /// </summary>
    protected static double OccupancyInOverload(QueueSystem queue, double noQueue)
    {
        double idleShare = noQueue * StandardNormal.HazardExcess(-queue.Beta) / Math.Sqrt(queue.Agents);
        return Numeric.Probability(1 - idleShare);
    }

    /// <summary>The service measures at T, from the wait's tail there: Remark 4.4.</summary>
    protected static void AddServiceLevel(QueueMeasures measures, WaitTail atTarget)
    {
        measures.AbandonedAfterTarget = Math.Min(measures.Abandoned, atTarget.WaitExceeds * atTarget.AbandonGivenWait);
        measures.ServedLate = Numeric.Clamp(atTarget.WaitExceeds - measures.AbandonedAfterTarget, 0, measures.Served);
        measures.ServedInTime = measures.Served - measures.ServedLate;
        measures.WaitInTime = 1 - atTarget.WaitExceeds;
        measures.OfferedWaitInTime = 1 - atTarget.OfferedWaitExceeds;
    }
}

/// <summary>One condition of the range that an approximation is meant for.</summary>
/// <param name="IsMet">Whether the queue meets it.</param>
/// <param name="InWords">Completes "The method is meant for …".</param>
internal readonly record struct RangeCondition(bool IsMet, string InWords);
