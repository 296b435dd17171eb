using System.Collections.Concurrent;

namespace MmnG;

/// <summary>Carries a piped row's other columns into its result, except those that no longer hold.</summary>
internal static class CarriedColumns
{
    // Results repeat these inputs under a "...Seconds" name, which they would outrank in the next cmdlet.
    private static readonly string[] Superseded = ["HandleTime", "Within", "ShortAbandon"];

    /// <summary>PowerShell refuses a property of one of these names.</summary>
    public static readonly string[] Reserved = ["", "PSObject", "PSBase", "PSAdapted", "PSExtended", "PSTypeNames"];

    // What an earlier result said of its agents, which is not true of another number of them.
    private static readonly HashSet<string> OfAgents =
    [
        nameof(Staffing.AgentsLower),
        nameof(Staffing.AgentsUpper),
        nameof(Staffing.ScheduledAgents),
        nameof(Staffing.BindingTarget),
        nameof(Staffing.CostPerHour),
        nameof(Staffing.Targets),
        nameof(PlannedInterval.Converged),
        CoveredRow.Required,
    ];

    private static readonly ConcurrentDictionary<Type, HashSet<string>> Taken = new();

    /// <summary>The row's columns that still hold beside this result, whose own columns win a clash.</summary>
    public static IEnumerable<KeyValuePair<string, object?>> Beside(PipedRow row, object result)
    {
        HashSet<string> taken = NamesOf(result.GetType());
        bool hasOtherAgents = HasOtherAgents(row, result);
        bool wasSimulated = row.Has(nameof(SimulatedPerformance.SimulatedCalls));

        foreach (var cell in row.GivenCells)
        {
            // A period's level depends on other rows, so this row cannot show that it still holds.
            bool isStale =
                (hasOtherAgents && OfAgents.Contains(cell.Key))
                || (wasSimulated && IsOfSimulation(cell.Key))
                || cell.Key == nameof(Staffing.PeriodServiceLevel);
            if (!isStale && !taken.Contains(cell.Key))
                yield return cell;
        }
    }

    private static bool HasOtherAgents(PipedRow row, object result)
    {
        bool wasStaffed = row.Has(nameof(Staffing.Targets)) && row.Has(nameof(Staffing.ScheduledAgents));
        if (!wasStaffed || result is not Performance own)
            return false;
        return TrafficBinder.AgentsOf(row) != own.Agents || (AgentFactorBinder.OwnOf(row) ?? 1) != own.AgentFactor;
    }

    private static bool IsOfSimulation(string column) =>
        NamesOf(typeof(SimulatedPerformance)).Contains(column) && !NamesOf(typeof(Performance)).Contains(column);

    private static HashSet<string> NamesOf(Type result) => Taken.GetOrAdd(result, ListNames);

    private static HashSet<string> ListNames(Type result)
    {
        IEnumerable<string> own = result.GetProperties().Select(property => property.Name);
        return new([.. own, .. Superseded, .. Reserved], StringComparer.OrdinalIgnoreCase);
    }
}
