namespace MmnG;

/// <summary>Reads the handle time of piped rows, and warns once if it is probably in another unit.</summary>
internal sealed class HandleTimeColumn(Action<RunWarning> warn)
{
    private double calls;
    private double work;

    public static double? Read(PipedRow row)
    {
        double? sum = row.Duration(ColumnNames.HandleTime);
        foreach (PipedDuration part in row.Shape.OtherHandleTime)
        {
            if (part.Read(row) is { } seconds)
                sum = (sum ?? 0) + seconds;
        }
        return sum;
    }

    /// <summary>Judges the mean of the rows so far, since one quiet interval may have any handle time.</summary>
    public void CheckUnit(PipedRow row, double seconds, double weight)
    {
        calls += weight;
        work += weight * seconds;
        if (row.Shape.HasOurFigures || !HandleTimeUnit.IsSuspect(work / calls))
            return;

        PipedDuration? column = row.Find(ColumnNames.HandleTime) is { } cell
            ? new(cell.Key)
            : row.Shape.OtherHandleTime.FirstOrDefault();
        if (column is not null && column.IsBareNumber(row))
            warn(new("DurationUnit", HandleTimeUnit.Warning(row.Place, column.Name, work / calls)));
    }
}

/// <summary>Notices a mean handle time that is probably in another unit than seconds.</summary>
internal static class HandleTimeUnit
{
    private const double LeastUsualSeconds = 10;
    private const double MostUsualSeconds = 4 * 3600;

    public static bool IsSuspect(double seconds) => seconds is > 0 and < LeastUsualSeconds or > MostUsualSeconds;

    /// <param name="place">Such as "In 'forecast.csv'" or "Row 3".</param>
    /// <param name="column">The column of the handle time.</param>
    /// <param name="seconds">A mean that is suspect.</param>
    public static string Warning(string place, string column, double seconds) =>
        Invariant(
            $"{place}: the mean handle time under {Wording.Quote(column)} was read as {seconds:0.####} s, which is "
                + $"unlikely. If the column is in another unit, read the table with Import-MmnGInterval "
                + $"-DurationUnit {LikelyUnit(seconds)}, or put the unit in its name, as in AHT (min) or AHT (ms)."
        );

    private static DurationUnit LikelyUnit(double seconds) =>
        seconds switch
        {
            < DayFractionAmbiguity.FractionsBelow => DurationUnit.Days,
            < LeastUsualSeconds => DurationUnit.Minutes,
            _ => DurationUnit.Milliseconds,
        };
}
