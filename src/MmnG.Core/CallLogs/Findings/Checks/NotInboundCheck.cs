namespace MmnG;

internal sealed class NotInboundCheck(CheckContext context) : Check(context)
{
    private readonly AffectedCalls rows = new(context);
    private string evidence = "";

    public void Note(in LoggedCall row, Func<string> describeEvidence)
    {
        if (rows.AddIfSelected(row))
            evidence = describeEvidence();
    }

    public override CallLogFinding? Conclude() =>
        rows.Finding("NotInbound", Severity.Warning, () =>
            $"The reader left out {CheckContext.Count(rows.Count, "row")} other than inbound phone calls. For "
            + $"example, {evidence} for {rows.Example}. Plan the time for such work apart, or as shrinkage. "
            + $"To count them as calls, give -EveryRow."
        );
}
