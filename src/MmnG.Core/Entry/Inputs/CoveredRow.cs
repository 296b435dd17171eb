using System.Reflection;

namespace MmnG;

/// <summary>Gives a piped row back with the people whom the shifts or a roster bring.</summary>
internal static class CoveredRow
{
    public const string TypeName = "MmnG.ShiftInterval";
    public const string Required = "RequiredAgents";

    // Enough to turn 30 × 0.7 into 21.
    private const int Decimals = 9;

    private const ResultInputs Changed = ResultInputs.Agents | ResultInputs.Search | ResultInputs.Run;

    private static readonly HashSet<string> Taken = new(
        [.. CarriedColumns.Reserved, RowShrinkage.Column, RowKinds.Column],
        StringComparer.OrdinalIgnoreCase
    );

    private static readonly HashSet<string> TakenWithService = new(
        [.. Taken, .. RuleColumns.All],
        StringComparer.OrdinalIgnoreCase
    );

    private static readonly PropertyInfo[] Service = typeof(Performance).GetProperties();

    public static List<KeyValuePair<string, object?>> Of(PipedRow row, Need need, long scheduled, double shrinkage)
    {
        List<KeyValuePair<string, object?>> covered = Carried(row, Taken);
        SetPeople(covered, need.Slot, need.People, scheduled, shrinkage);
        return covered;
    }

    /// <summary>An interval of a roster, with its service unless it is a team's.</summary>
    /// <param name="rows">All the piped rows.</param>
    /// <param name="interval">The interval, which may pool several of them.</param>
    /// <param name="present">The people on shift and not on their break.</param>
    /// <param name="isPooled">Whether there are several queues, so that no one row's columns hold.</param>
    public static List<KeyValuePair<string, object?>> Of(
        List<PipedRow> rows,
        DemandInterval interval,
        double present,
        bool isPooled
    )
    {
        PipedRow row = rows[interval.Rows[0]];
        HashSet<string> taken = interval.Traffic is null ? Taken : TakenWithService;
        List<KeyValuePair<string, object?>> covered = isPooled ? TimeOf(interval.Slot.Start) : Carried(row, taken);
        if (interval.Traffic is { } traffic)
        {
            covered.RemoveAll(cell => CarriedColumns.Superseded.Contains(cell.Key, StringComparer.OrdinalIgnoreCase));
            var service = new RosterService(
                interval.MeasuresWith(present) ?? new(),
                traffic,
                interval.AgentsOf(present)
            );
            foreach (PropertyInfo property in Service)
                Set(covered, property.Name, property.GetValue(service));
            Set(covered, nameof(TrafficResult.Patience), traffic.Patience);
        }
        SetPeople(covered, interval.Slot, interval.Need, present, interval.Shrinkage);
        return covered;
    }

    private static List<KeyValuePair<string, object?>> TimeOf(IntervalTime time)
    {
        List<KeyValuePair<string, object?>> cells = [];
        if (time.Kind == TimeKind.Weekly)
            Set(cells, nameof(TeamRow.DayOfWeek), time.Clock.DayOfWeek.ToString());
        if (time.Kind == TimeKind.Dated)
            Set(cells, nameof(TeamRow.Start), time.Clock);
        else
            Set(cells, nameof(TeamRow.TimeOfDay), Invariant($"{time.Clock:HH:mm:ss}"));
        Set(cells, nameof(TeamRow.UtcOffset), Stamp.OffsetText(time.Offset));
        Set(cells, nameof(TeamRow.TimeZone), time.Zone);
        return cells;
    }

    private static List<KeyValuePair<string, object?>> Carried(PipedRow row, HashSet<string> taken)
    {
        List<KeyValuePair<string, object?>> covered = [];
        foreach (var cell in CarriedColumns.Holding(row, Changed, taken))
            Set(covered, cell.Key, cell.Value);

        // The column stays, since it marks a result that passes its agent factor on.
        if (RowKinds.IsComputed(row))
            Set(covered, nameof(TrafficResult.Regime), null);

        // The patience itself prints as its description, and spares the next cmdlet a -Patience.
        if (row.Source is TrafficResult earlier)
            Set(covered, nameof(TrafficResult.Patience), earlier.Traffic.Patience);
        return covered;
    }

    private static void SetPeople(
        List<KeyValuePair<string, object?>> covered,
        TimeSlot slot,
        double? need,
        double scheduled,
        double shrinkage
    )
    {
        // The length may have come from -Interval, which the next cmdlet does not see.
        Set(covered, ColumnNames.IntervalSeconds, slot.Seconds);
        Set(covered, Required, need);
        Set(covered, NeedBinder.Scheduled, scheduled);
        Set(covered, nameof(Staffing.Agents), Math.Round(scheduled * (1 - shrinkage), Decimals));
        Set(covered, RowShrinkage.Column, shrinkage);
        Set(covered, RowKinds.Column, nameof(RowKind.Cover));
    }

    private static void Set(List<KeyValuePair<string, object?>> row, string name, object? value)
    {
        int place = row.FindIndex(cell => CellText.Is(cell.Key, name));
        if (place < 0)
            row.Add(new(name, value));
        else
            row[place] = new(name, value);
    }
}
