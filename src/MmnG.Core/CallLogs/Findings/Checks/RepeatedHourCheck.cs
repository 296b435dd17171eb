namespace MmnG;

/// <summary>When the clocks go back, a stamp without an offset could be in either of two hours.</summary>
internal sealed class RepeatedHourCheck(CheckContext context) : Check(context)
{
    private readonly AffectedCalls calls = new(context);

    public void Note(in LoggedCall call)
    {
        if (Context.TimesOfDayMatter)
            calls.AddIfSelected(call);
    }

    public override CallLogFinding? Conclude() =>
        calls.Finding("RepeatedHour", Severity.Warning, () =>
            $"The stamps of {CheckContext.Count(calls.Count, "call")} cannot tell in which of two hours they lie, "
            + $"since the clocks went back then. An example is {calls.Example}. All were put in the first of the "
            + $"two. Export the stamps in UTC or with their offset, or give "
            + $"-ExcludeDate {CheckContext.Date(calls.Earliest.Arrival)}."
        );
}
