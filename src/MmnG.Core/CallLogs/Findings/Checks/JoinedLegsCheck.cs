namespace MmnG;

internal sealed class JoinedLegsCheck(CheckContext context) : Check(context)
{
    private readonly AffectedCalls joined = new(context);
    private long rows;

    public void Note(in LoggedCall call, int legs)
    {
        if (!Context.Options.Selection.Includes(call))
            return;

        joined.Add(call);
        rows += legs;
    }

    public override CallLogFinding? Conclude() =>
        joined.Finding("JoinedLegs", Severity.Information, () =>
            $"{rows:N0} entries were joined into {CheckContext.Count(joined.Count, "call")}, since the caller left "
            + $"the queue unanswered and entered it again at once under the same id. An example is "
            + $"{joined.Example}. Each has its waits added and its last outcome. To count them apart, give -EveryRow."
        );
}
