namespace MmnG;

/// <summary>
/// Reads a column of counts row by row. Some reports leave a count blank for 0, and then never write 0.
/// </summary>
internal sealed class CountColumn(Action<RunWarning> warn)
{
    private bool writesZero;

    public void See(double? count) => writesZero |= count == 0;

    /// <summary>0, or null if the column has written 0. Later rows may yet do so, hence the warning.</summary>
    public double? ValueOfBlank(PipedRow row, string column)
    {
        if (writesZero)
            return null;
        string message =
            $"{row.Place}: a blank under {Wording.Quote(column)} was read as 0, here and in any later row. "
            + $"If the figure is missing instead, fill it in.";
        warn(new("Blank " + column, message));
        return 0;
    }
}
