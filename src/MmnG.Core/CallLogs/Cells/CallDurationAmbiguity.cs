namespace MmnG;

/// <summary>
/// Whether a call's duration is its handle time. It is where hang-ups have none; otherwise it may include the wait.
/// </summary>
internal sealed class CallDurationAmbiguity(int column, Func<Row, bool> isHangUpAfterWait) : Ambiguity
{
    private const int EnoughHangUps = 20;

    private int hangUpsWithout;

    public bool? IsHandleTime { get; private set; }

    public override bool IsSettled => IsHandleTime is not null;

    public override void Observe(Row row)
    {
        if (!isHangUpAfterWait(row))
            return;

        if (!DurationColumn.IsNoTime(row[column]))
            IsHandleTime = false;
        else if (++hangUpsWithout == EnoughHangUps)
            IsHandleTime = true;
    }

    public override void Conclude(string source) => IsHandleTime ??= hangUpsWithout > 0;
}
