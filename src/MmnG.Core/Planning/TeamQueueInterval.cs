namespace MmnG;

/// <summary>One queue's traffic in one interval of a team plan, and the service that the teams give it.</summary>
public sealed class TeamQueueInterval : TeamRow
{
    internal TeamQueueInterval(
        TimeSlot slot,
        string? queue,
        SimulatedPerformance service,
        string targets,
        bool converged
    )
        : this(slot, queue, service.Traffic, targets, converged)
    {
        ServiceLevel = service.ServiceLevel;
        ServiceLevelMargin = service.ServiceLevelMargin;
        AbandonProbability = service.AbandonProbability;
        AbandonProbabilityMargin = service.AbandonProbabilityMargin;
        AverageWaitSeconds = service.AverageWaitSeconds;
        AverageWaitSecondsMargin = service.AverageWaitSecondsMargin;
        AverageSpeedOfAnswerSeconds = service.AverageSpeedOfAnswerSeconds;
        AverageSpeedOfAnswerSecondsMargin = service.AverageSpeedOfAnswerSecondsMargin;
        DelayProbability = service.DelayProbability;
        DelayProbabilityMargin = service.DelayProbabilityMargin;
        ServedLateProbability = service.ServedLateProbability;
        TailShare = service.TailShare;
        ServiceDistribution = service.ServiceDistribution;
        Replications = service.Replications;
        Seed = service.Seed;
    }

    internal TeamQueueInterval(TimeSlot slot, string? queue, Traffic traffic, string targets, bool converged)
        : base(slot, MmnG.RowKind.TeamQueue)
    {
        Traffic = traffic;
        Queue = queue;
        Calls = traffic.Calls ?? traffic.ArrivalRate * slot.Seconds;
        CallsStandardDeviation = traffic.RateDeviation * slot.Seconds;
        HandleTimeSeconds = traffic.HandleTime;
        OfferedLoad = traffic.Load;
        WithinSeconds = traffic.Thresholds.Within;
        ShortAbandonSeconds = traffic.Thresholds.ShortAbandon;
        ServiceLevelDefinition = traffic.Definition.ToString();
        Patience = traffic.Patience.ToString();
        AgentFactor = traffic.AgentFactor;
        Targets = targets;
        Converged = converged;
    }

    internal Traffic Traffic { get; }
}
