namespace MmnG;

/// <summary>Keeps the rows beside their times, for results that carry their columns.</summary>
internal sealed class TimedRows(Action<RunWarning> warn) : RowTimes(warn)
{
    public List<PipedRow> Rows { get; } = [];

    public override void Add(PipedRow row)
    {
        base.Add(row);
        Rows.Add(row);
    }
}
