namespace MmnG;

/// <summary>The agents of each team, and the service that they give each queue.</summary>
/// <param name="Teams">By team, in order of time.</param>
/// <param name="Queues">One for each row that was planned for, in their order.</param>
internal sealed record TeamPlan(IReadOnlyList<TeamInterval> Teams, IReadOnlyList<TeamQueueInterval> Queues);

/// <summary>
/// Staffs teams that share queues, in a given mix. Each interval meets the targets over all its calls, and each queue
/// that is not thin meets them over each day.
/// </summary>
internal sealed class TeamPlanner(StaffingGoal goal, SimulationOptions options, IRunObserver observer)
{
    // Unless the user gives a number, there are as many replications as simulate about this many calls.
    private const double UsualCalls = 8e6;
    private const int FewestUsualReplications = 250;
    private const int MostUsualReplications = 2000;

    // Below this the margins would cost many agents, so it is better to be refused and plan a shorter period.
    private const int FewestNearLimit = 100;

    /// <param name="rows">The traffic by queue. Their indices count from 0, and their agents are not used.</param>
    /// <param name="table">The teams, which may name their queues by wildcards.</param>
    public TeamPlan Plan(IReadOnlyList<ScheduledInterval> rows, TeamTable table)
    {
        TeamTable written = table;
        string[] queues = [.. rows.Select(row => row.Queue ?? "")];
        table = written.For(queues);
        written.WarnOfUnknownQueues(queues, observer);

        // An interval takes time to simulate even if it has no calls.
        double work = rows.Sum(row => row.ExpectedCalls + 1);
        int replications = options.Replications ?? UsualReplications(work);
        SimulationOptions.RequireWithin(Limits.PlannedCalls, work, replications);
        SimulationOptions settled = options with { Replications = replications };

        ScheduledInterval[] open = [.. rows.Select(row => row with { Agents = goal.IdleAgents(row.Traffic) })];
        var search = new StaffingSearch(goal, observer.Cancellation);
        StaffedStretch[] stretches =
        [
            .. TeamStretch.Split(open, table).Select(stretch => new StaffedStretch(stretch, goal, search)),
        ];

        bool converged = new TeamTuner(stretches, goal, settled, observer).Tune();
        if (!converged)
        {
            observer.Warn(
                "The plan meets its targets in the simulation that tuned it, but in places by less than chance could "
                    + "undo, even with twice the agents that all queues would need as one. "
                    + "Use more -Replications, or let more teams take the queues that are served worst."
            );
        }

        var report = new TeamPlanReport(goal, settled, converged, observer);
        return report.Measure(rows, table, stretches);
    }

    private static int UsualReplications(double work)
    {
        double usual = Numeric.Clamp(UsualCalls / work, FewestUsualReplications, MostUsualReplications);
        return (int)Math.Max(FewestNearLimit, Math.Min(usual, Limits.PlannedCalls / work));
    }
}
