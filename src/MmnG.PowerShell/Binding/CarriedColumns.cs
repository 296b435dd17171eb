using System.Collections.Concurrent;

namespace MmnG.Commands;

/// <summary>Carries a piped row's other columns into its result, except those of an earlier result that no longer hold.</summary>
internal static class CarriedColumns
{
    // Inputs that results repeat under their "...Seconds" name. Carried along, they would outrank it in the next cmdlet.
    private static readonly string[] Superseded = ["HandleTime", "Within", "ShortAbandon"];
    private static readonly HashSet<string> OfAgents =
    [
        nameof(Staffing.ScheduledAgents),
        nameof(Staffing.BindingTarget),
        nameof(Staffing.CostPerHour),
        nameof(Staffing.Targets),
        nameof(PlannedInterval.Converged),
    ];

    private static readonly ConcurrentDictionary<Type, HashSet<string>> Taken = new();

    /// <summary>The result, with the row's other columns ahead of its own, which win a clash.</summary>
    public static PSObject CarryInto(this PipedRow row, object result)
    {
        HashSet<string> taken = NamesOf(result.GetType());
        bool hasOtherAgents =
            row.Has(nameof(Staffing.Targets))
            && row.Has(nameof(Staffing.ScheduledAgents))
            && result is Performance own
            && TrafficBinder.AgentsOf(row) != own.Agents;
        HashSet<string>? simulated = row.Has(nameof(SimulatedPerformance.SimulatedCalls))
            ? NamesOf(typeof(SimulatedPerformance))
            : null;

        var carrier = new PSObject(result);
        PSMemberInfoCollection<PSPropertyInfo> properties = carrier.Properties;
        foreach (var cell in row.Cells)
        {
            bool isStale =
                (hasOtherAgents && OfAgents.Contains(cell.Key))
                || (simulated?.Contains(cell.Key) is true && !NamesOf(typeof(Performance)).Contains(cell.Key));
            if (!isStale && !taken.Contains(cell.Key))
                properties.Add(new PSNoteProperty(cell.Key, cell.Value), preValidated: true);
        }
        return carrier;
    }

    private static HashSet<string> NamesOf(Type result) =>
        Taken.GetOrAdd(result, static type =>
            new(
                [
                    .. type.GetProperties().Select(property => property.Name),
                    .. Superseded,
                    "",
                    "PSObject",
                    "PSBase",
                    "PSAdapted",
                    "PSExtended",
                    "PSTypeNames",
                ],
                StringComparer.OrdinalIgnoreCase
            )
        );
}
