namespace MmnG;

/// <summary>Finds the share of each row's scheduled people who are off the phones.</summary>
internal static class RowShrinkage
{
    public const string Column = nameof(Staffing.Shrinkage);

    // A spreadsheet may have rounded it so far.
    public const double WholePercents = 0.0051;

    public static bool IsStated(PipedRow row) =>
        OfTargets(row) > 0 || (row.Find(Column) is not null && Rounded.Of(row, Column)?.Value != 0);

    /// <summary>Whether the column is the share that a cmdlet applied, and not one that the user wrote or changed.</summary>
    public static bool IsOurs(PipedRow row)
    {
        if (Rounded.Of(row, Column) is not { } stated)
            return false;
        RowKind kind = RowKinds.Stated(row);
        if (kind != RowKind.Unknown && RowKinds.IsComputed(row) && RowKinds.HasCover(row))
            return true;

        if (kind == RowKind.Cover || OfTargets(row) is not { } asked)
            return kind is RowKind.Cover or RowKind.Staffing or RowKind.Team;
        return Math.Abs(stated.Value - asked) < WholePercents;
    }

    /// <summary>The share that a cmdlet applied to the row, if it tells.</summary>
    public static double? Applied(PipedRow row) =>
        RowKinds.Stated(row) == RowKind.Staffing || IsOurs(row) ? row.Share(Column) ?? OfTargets(row) : OfTargets(row);

    public static double[] Of(List<PipedRow> rows)
    {
        double?[] own = [.. rows.Select(OwnOf)];

        // A row that needs nobody shows no ratio, but spare people on it shrink like all others.
        double usual = own.Average() ?? 0;
        return [.. own.Select(shrinkage => shrinkage ?? usual)];
    }

    private static double? OfTargets(PipedRow row) =>
        row.Text(nameof(Staffing.Targets)) is { } targets ? TargetsFormat.ShrinkageOf(targets) : null;

    private static double? OwnOf(PipedRow row)
    {
        if (row.Number(NeedBinder.Scheduled) is not { } scheduled)
            return 0;
        if ((Applied(row) ?? row.Share(Column)) is { } stated)
            return stated;
        if (row.Shape.IsOurs && row.Text(nameof(Staffing.Targets)) is { } damaged)
            throw TargetsFormat.Unreadable(damaged);
        if (TrafficBinder.AgentsOf(row) is not { } agents)
            return 0;
        return scheduled > 0 ? Math.Max(0, 1 - agents / scheduled) : null;
    }
}
