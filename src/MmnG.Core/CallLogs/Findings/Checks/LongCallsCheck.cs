namespace MmnG;

/// <summary>A line that was never closed gives a call of many hours, and one of those can double a mean.</summary>
internal sealed class LongCallsCheck(CheckContext context) : Check(context)
{
    private readonly AffectedCalls calls = new(context);

    public void Note(in LoggedCall call) => calls.Add(call);

    public override CallLogFinding? Conclude() => calls.Finding("LongCalls", Severity.Warning, Message);

    private static string Length(double seconds) =>
        seconds < 3600 ? Invariant($"{seconds:0.#} s") : Invariant($"{seconds / 3600:0.#} h");

    private InvariantText Message()
    {
        string limit = Length(Context.Options.MaxHandleTime);
        string example = Length((double)calls.Earliest.HandleTime / TimeSpan.TicksPerSecond);
        return $"The log has {CheckContext.Count(calls.Count, "call")} with a handle time over {limit}: "
            + $"{calls.Example} took {example}. Such a call counts, but its handle time does not. If these times are "
            + $"true, raise -MaxHandleTime. If they are in another unit, give -DurationUnit.";
    }
}
