namespace MmnG;

/// <summary>
/// Whether a call's duration is its handle time. It is where hang-ups have none; otherwise it may include the wait.
/// </summary>
internal sealed class CallDurationAmbiguity(HandleColumns handle, Func<Row, bool> isHangUpAfterWait) : TraitAmbiguity
{
    private const int EnoughHangUps = 20;

    private readonly HangUpDurations seen = handle.HangUps;

    public bool? IsHandleTime => IsSettled ? seen is { AnyWith: false, Without: > 0 } : null;

    protected override bool IsShown => seen.AnyWith || seen.Without >= EnoughHangUps;

    public override void Observe(Row row)
    {
        if (!isHangUpAfterWait(row))
            return;

        if (DurationColumn.IsNoTime(row[handle.Parts[0]]))
            seen.Without++;
        else
            seen.AnyWith = true;
    }
}
