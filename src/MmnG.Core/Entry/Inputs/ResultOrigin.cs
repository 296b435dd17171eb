using System.Reflection;

namespace MmnG;

/// <summary>Tells a result's own Targets and Converged from those carried along from an earlier cmdlet.</summary>
internal static class ResultOrigin
{
    private static readonly HashSet<string> Figures = FigureNames();

    /// <summary>Whether the row is a plan's own, so that its Converged speaks of these figures.</summary>
    public static bool IsPlan(PipedRow row)
    {
        bool mayBeSimulated = row.Text(ColumnNames.Method) is null or SimulatedPerformance.MethodName;
        return mayBeSimulated && row.Has(nameof(PlannedInterval.Converged)) && !HasCarriedGoal(row);
    }

    /// <summary>Whether the row is a result for some traffic and agents, also after a trip through a file.</summary>
    public static bool IsComputed(PipedRow row) =>
        row.Has(nameof(TrafficResult.OfferedLoad)) && row.Has(nameof(TrafficResult.Regime));

    /// <summary>Whether the row's figures were computed with its AgentFactor.</summary>
    public static bool HasOwnAgentFactor(PipedRow row)
    {
        if (row.Source is TrafficResult)
            return true;

        // Results that were saved before they had a factor may carry a column of that name, ahead of their figures.
        int firstFigure = row.Cells.FindIndex(cell => Figures.Contains(cell.Key));
        return IsComputed(row) && row.IndexOf(nameof(TrafficResult.AgentFactor)) > firstFigure;
    }

    /// <summary>The targets that this row's agents were found for, if any.</summary>
    public static string? OwnTargets(PipedRow row)
    {
        // A user's own column may be named Targets; ours comes with ScheduledAgents.
        if (!row.Has(nameof(Staffing.ScheduledAgents)) || IsOfAnotherKind(row) || HasCarriedGoal(row))
            return null;
        return row.Text(nameof(Staffing.Targets));
    }

    /// <summary>Whether a column named Targets would be ours rather than the user's own.</summary>
    public static bool MayHaveOurTargets(PipedRow row) =>
        row.Shape.IsOurs || row.Text(nameof(Staffing.Targets))?.Contains(nameof(StaffingGoal.Shrinkage)) == true;

    // A staffing is computed and has a BindingTarget, and a plan is simulated and has Converged. A row with the method
    // of one and the columns of the other was evaluated again.
    private static bool IsOfAnotherKind(PipedRow row)
    {
        if (row.Text(ColumnNames.Method) is not { } method)
            return false;
        bool hasStaffingColumns = row.Has(nameof(Staffing.BindingTarget));
        bool hasPlanColumns = row.Has(nameof(PlannedInterval.Converged));
        if (method == SimulatedPerformance.MethodName)
            return hasStaffingColumns && !hasPlanColumns;
        return hasPlanColumns && !hasStaffingColumns;
    }

    // A staffing and a what-if with its agents have the same columns, and may have the same values. The only trace is
    // that a cmdlet writes carried columns ahead of all its figures. Rows in any other order are taken at their word.
    private static bool HasCarriedGoal(PipedRow row)
    {
        int firstFigure = row.Cells.FindIndex(cell => Figures.Contains(cell.Key));
        int targets = row.IndexOf(nameof(Staffing.Targets));
        int scheduled = row.IndexOf(nameof(Staffing.ScheduledAgents));
        return targets >= 0 && targets < firstFigure && scheduled < firstFigure;
    }

    private static HashSet<string> FigureNames()
    {
        const BindingFlags Declared = BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly;
        IEnumerable<string> measures = typeof(Performance).GetProperties(Declared).Select(property => property.Name);
        return new([nameof(Performance.Agents), .. measures], StringComparer.OrdinalIgnoreCase);
    }
}
