using System.Reflection;

namespace MmnG;

/// <summary>Gives a piped row back with the people whom the shifts bring.</summary>
internal static class CoveredRow
{
    public const string TypeName = "MmnG.ShiftInterval";
    public const string Required = "RequiredAgents";

    // Enough to turn 30 × 0.7 into 21.
    private const int Decimals = 9;

    private static readonly HashSet<string> Outdated = OutdatedNames();

    /// <summary>Whether the row states its need. A cover that was staffed again carries an old one.</summary>
    public static bool HasRequired(PipedRow row) =>
        row.Has(Required) && !row.Has(nameof(Staffing.BindingTarget)) && !row.Has(nameof(PlannedInterval.Converged));

    public static List<KeyValuePair<string, object?>> Of(PipedRow row, Need need, long scheduled, double shrinkage)
    {
        List<KeyValuePair<string, object?>> covered = [];
        bool hasFigures = ResultOrigin.IsComputed(row) || row.Has(nameof(Staffing.BindingTarget));
        foreach (var cell in row.GivenCells)
        {
            bool isReserved = CarriedColumns.Reserved.Contains(cell.Key, StringComparer.OrdinalIgnoreCase);
            if (!isReserved && !(hasFigures && Outdated.Contains(cell.Key)))
                Set(covered, cell.Key, cell.Value);
        }

        // The column stays, since it marks a result that passes its agent factor on.
        if (ResultOrigin.IsComputed(row))
            Set(covered, nameof(TrafficResult.Regime), null);

        // The patience itself prints as its description, and spares the next cmdlet a -Patience.
        if (row.Source is TrafficResult earlier)
            Set(covered, nameof(TrafficResult.Patience), earlier.Traffic.Patience);

        // The length may have come from -Interval, which the next cmdlet does not see.
        Set(covered, ColumnNames.IntervalSeconds, need.Slot.Seconds);
        Set(covered, Required, (double)need.People);
        Set(covered, NeedBinder.Scheduled, (double)scheduled);
        Set(covered, nameof(Staffing.Agents), Math.Round(scheduled * (1 - shrinkage), Decimals));
        return covered;
    }

    private static void Set(List<KeyValuePair<string, object?>> row, string name, object? value)
    {
        int place = row.FindIndex(cell => CellText.Is(cell.Key, name));
        if (place < 0)
            row.Add(new(name, value));
        else
            row[place] = new(name, value);
    }

    /// <summary>What a result said of its own agents, and is not true of the people on shift.</summary>
    private static HashSet<string> OutdatedNames()
    {
        const BindingFlags Declared = BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly;
        Type[] results = [typeof(Performance), typeof(Staffing), typeof(SimulatedPerformance), typeof(PlannedInterval)];
        string[] inputs =
        [
            nameof(Performance.Calls),
            nameof(Performance.IntervalSeconds),
            nameof(Performance.HandleTimeSeconds),
            nameof(Performance.Agents),
            nameof(Performance.WithinSeconds),
            nameof(Performance.ShortAbandonSeconds),
            nameof(Performance.ServiceLevelDefinition),
            nameof(Performance.Method),
            nameof(Staffing.ScheduledAgents),
            nameof(Staffing.ActualAgents),
            nameof(Staffing.Targets),
        ];
        IEnumerable<string> own = results.SelectMany(type => type.GetProperties(Declared)).Select(found => found.Name);
        string[] ofSize = [nameof(TrafficResult.Beta), nameof(TrafficResult.Gamma)];
        return new([.. own.Except(inputs), .. ofSize], StringComparer.OrdinalIgnoreCase);
    }
}
