namespace MmnG;

/// <summary>Calls without an arrival. A patience needs none, so only the list of findings tells of them.</summary>
internal sealed class NoArrivalsCheck(CheckContext context) : Check(context)
{
    private readonly AffectedCalls undated = new(context);

    public override void Observe(CallBatch calls)
    {
        for (int i = 0; i < calls.Count && Context.ListsFindings; i++)
        {
            if (calls[i].Arrival == LoggedCall.None)
                undated.Add(calls[i]);
        }
    }

    public override CallLogFinding? Conclude() => undated.Finding("NoArrivals", Severity.Warning, Describe);

    private InvariantText Describe() =>
        $"The log has {CheckContext.Count(undated.Count, "call")} without a date and time of arrival, such as "
        + $"{undated.Example}. They can give a patience, but no intervals or forecast, and they were not checked "
        + $"for repeats or odd days. Export the arrivals, or name their column with -ArrivalColumn.";
}
