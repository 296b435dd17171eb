namespace MmnG;

/// <summary>Turns the rows of each day, in turn, into its calls in time order.</summary>
internal sealed class DayJudge(CheckRegistry checks, FileOverlaps overlaps)
{
    private readonly LegJoiner legs = new(checks.JoinedLegs);

    /// <param name="calls">In the order in which they were read.</param>
    /// <param name="end">The instant from which rows are yet to come.</param>
    public void Judge(CallBatch calls, long end)
    {
        CallIds.ForgetIfShared(calls);
        ReplayedRuns.Drop(calls, checks.Context.Sources.Pipeline, checks.RepeatedCalls);

        calls.SortByTime();
        RepeatedIds.Drop(calls, checks.RepeatedCalls);
        overlaps.Drop(calls, checks.RepeatedCalls);
        legs.Join(calls, end);
        calls.RemoveDropped();
    }
}
