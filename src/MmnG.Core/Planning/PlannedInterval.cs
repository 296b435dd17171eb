namespace MmnG;

/// <summary>One interval of a plan, with measures from random numbers that the plan was not tuned on.</summary>
public sealed class PlannedInterval : SimulatedPerformance
{
    internal PlannedInterval(
        Traffic traffic,
        double agents,
        ReplicationSums sums,
        SimulationOptions options,
        StaffingGoal goal,
        double steadyStateAgents,
        bool converged
    )
        : base(traffic, agents, sums, options)
    {
        ScheduledAgents = goal.Scheduled(agents);
        SteadyStateAgents = steadyStateAgents;
        Converged = converged;
        Targets = goal.Description;
        Shrinkage = goal.Shrinkage;
    }

    public override double Agents { get; set; }

    public double ScheduledAgents { get; }

    /// <summary>What Find-MmnGStaffing gives for this interval alone.</summary>
    public double SteadyStateAgents { get; }

    /// <summary>The agents that the piped row had.</summary>
    public double? ActualAgents { get; internal set; }

    /// <summary>False if the plan was still changing when its tuning stopped.</summary>
    public bool Converged { get; }

    public string Targets { get; }

    /// <summary>The share of ScheduledAgents that was taken to be off the phones.</summary>
    public double Shrinkage { get; }

    internal override RowKind Kind => MmnG.RowKind.Staffing;
}
