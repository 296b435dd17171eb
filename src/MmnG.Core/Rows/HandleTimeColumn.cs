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
