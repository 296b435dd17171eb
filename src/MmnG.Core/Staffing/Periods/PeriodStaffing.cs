namespace MmnG;

/// <summary>A staffing for a target over a period. Its type selects the table that shows the period's level.</summary>
internal sealed class PeriodStaffing : Staffing
{
    public PeriodStaffing(
        Traffic traffic,
        StaffingGoal goal,
        double agents,
        string? bindingTarget,
        QueueMeasures? measures,
        double? periodServiceLevel
    )
        : base(traffic, goal, agents, bindingTarget, measures) => PeriodServiceLevel = periodServiceLevel;
}
