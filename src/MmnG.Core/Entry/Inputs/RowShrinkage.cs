namespace MmnG;

/// <summary>Finds the share of each row's scheduled people who are off the phones.</summary>
internal static class RowShrinkage
{
    private const string Column = nameof(StaffingGoal.Shrinkage);

    public static bool IsStated(PipedRow row) =>
        row.Text(nameof(Staffing.Targets))?.Contains(Column) == true || row.Text(Column) is not (null or "0" or "0%");

    public static double[] Of(List<PipedRow> rows)
    {
        double?[] own = [.. rows.Select(OwnOf)];

        // A row that needs nobody shows no ratio, but spare people on it shrink like all others.
        double usual = own.Average() ?? 0;
        return [.. own.Select(shrinkage => shrinkage ?? usual)];
    }

    private static double? OwnOf(PipedRow row)
    {
        if (row.Number(NeedBinder.Scheduled) is not { } scheduled)
            return 0;
        if (ResultOrigin.MayHaveOurTargets(row) && row.Text(nameof(Staffing.Targets)) is { } targets)
            return StaffingGoal.Parse(targets, fractional: false).Shrinkage;
        if (row.Share(Column) is { } stated)
            return stated;
        if (TrafficBinder.AgentsOf(row) is not { } agents)
            return 0;
        return scheduled > 0 ? Math.Max(0, 1 - agents / scheduled) : null;
    }
}
