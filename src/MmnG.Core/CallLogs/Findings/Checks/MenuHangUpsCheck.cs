namespace MmnG;

internal sealed class MenuHangUpsCheck(CheckContext context) : Check(context)
{
    private readonly AffectedCalls rows = new(context);

    public void Note(in LoggedCall row) => rows.AddIfSelected(row);

    public override CallLogFinding? Conclude() =>
        rows.Finding("MenuHangUps", Severity.Warning, () =>
            $"The reader left out {CheckContext.Count(rows.Count, "hang-up")} with no wait and no queue, such as "
            + $"{rows.Example}. Such callers left in the menu, before they needed an agent. "
            + $"To count them as calls, give -EveryRow."
        );
}
