namespace MmnG;

/// <summary>Gives a piped row back with the people whom the shifts bring.</summary>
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

    public static List<KeyValuePair<string, object?>> Of(PipedRow row, Need need, long scheduled, double shrinkage)
    {
        List<KeyValuePair<string, object?>> covered = [];
        foreach (var cell in CarriedColumns.Holding(row, Changed, Taken))
            Set(covered, cell.Key, cell.Value);

        // The column stays, since it marks a result that passes its agent factor on.
        if (RowKinds.IsComputed(row))
            Set(covered, nameof(TrafficResult.Regime), null);

        // The patience itself prints as its description, and spares the next cmdlet a -Patience.
        if (row.Source is TrafficResult earlier)
            Set(covered, nameof(TrafficResult.Patience), earlier.Traffic.Patience);

        // The length may have come from -Interval, which the next cmdlet does not see.
        Set(covered, ColumnNames.IntervalSeconds, need.Slot.Seconds);
        Set(covered, Required, (double)need.People);
        Set(covered, NeedBinder.Scheduled, (double)scheduled);
        Set(covered, nameof(Staffing.Agents), Math.Round(scheduled * (1 - shrinkage), Decimals));
        Set(covered, RowShrinkage.Column, shrinkage);
        Set(covered, RowKinds.Column, nameof(RowKind.Cover));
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
}
