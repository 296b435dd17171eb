namespace MmnG;

/// <summary>The agents that an interval needs, and its measures with them.</summary>
public class Staffing : Performance
{
    internal Staffing(Traffic traffic, StaffingGoal goal, double agents, string? bindingTarget, QueueMeasures? measures)
        : base(traffic, agents, measures)
    {
        ScheduledAgents = goal.Scheduled(agents);
        BindingTarget = bindingTarget;
        Targets = goal.Description;
        Shrinkage = goal.Shrinkage;
        Assurance = goal.Period?.Assurance?.Share;
        if (goal.Costs is { } costs)
        {
            double ofCallers = Queue is null ? 0 : costs.OfCallers(Measures, traffic);
            CostPerHour = costs.AgentPerHour * agents + ofCallers;
        }
    }

    /// <summary>The least agents on the phones that meet the goal.</summary>
    public override double Agents { get; set; }

    /// <summary>The agents to put on the schedule, so that Agents remain after shrinkage.</summary>
    public double ScheduledAgents { get; }

    /// <summary>The agents that the piped row had.</summary>
    public double? ActualAgents { get; internal set; }

    /// <summary>What would fail with fewer agents: a target's parameter name, Cost or SteadyState.</summary>
    public string? BindingTarget { get; }

    public double? CostPerHour { get; }

    /// <summary>What was asked for, such as "ServiceLevel 80%; Shrinkage 30%".</summary>
    public string Targets { get; }

    /// <summary>The fewest agents that the uncertainty of an estimated patience leaves open, if asked for.</summary>
    public double? AgentsLower { get; private protected init; }

    /// <summary>The most agents that it leaves open.</summary>
    public double? AgentsUpper { get; private protected init; }

    /// <summary>The service level of the queue's whole day or week, where the target is for one.</summary>
    public double? PeriodServiceLevel { get; private protected init; }

    /// <summary>The share of ScheduledAgents that was taken to be off the phones.</summary>
    public double Shrinkage { get; }

    /// <summary>The share of days on which the target is to be met, if one was asked for.</summary>
    public double? Assurance { get; }

    internal override RowKind Kind => MmnG.RowKind.Staffing;
}
