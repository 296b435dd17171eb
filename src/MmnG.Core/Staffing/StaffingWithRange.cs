namespace MmnG;

/// <summary>A staffing for which a range was asked. Its type selects the table that shows the range.</summary>
internal sealed class StaffingWithRange : Staffing
{
    public StaffingWithRange(Staffing answer, StaffingGoal goal, NeededAgents? range)
        : base(answer.Traffic, goal, answer.Agents, answer.BindingTarget, answer.Measures)
    {
        AgentsLower = range?.Lower;
        AgentsUpper = range?.Upper;
    }
}
