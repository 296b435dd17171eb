namespace MmnG.Commands;

/// <summary>Tells a result's own Targets and Converged from those that it carried along from an earlier cmdlet.</summary>
internal static class ResultOrigin
{
    /// <summary>Only a plan converges, and only a plan's figures are simulated for targets.</summary>
    public static bool IsPlan(PipedRow row) => IsSimulated(row) && IsOwn(row, nameof(PlannedInterval.Converged));

    /// <summary>The targets that this row's agents were found for, if any.</summary>
    public static string? OwnTargets(PipedRow row)
    {
        // A user's own column may be named Targets; ours comes with ScheduledAgents.
        bool isOurs = row.Has(nameof(Staffing.ScheduledAgents));
        return isOurs && IsOwn(row, nameof(Staffing.Targets)) ? row.Text(nameof(Staffing.Targets)) : null;
    }

    private static bool IsSimulated(PipedRow row) =>
        row.Text(ColumnNames.Method) is null or SimulatedPerformance.MethodName;

    // Carried columns come ahead of the agents. Nothing else tells: a staffing, and the performance of its agents,
    // have the same columns with the same values.
    private static bool IsOwn(PipedRow row, string column) =>
        row.IndexOf(column) > row.IndexOf(nameof(Staffing.Agents));
}
