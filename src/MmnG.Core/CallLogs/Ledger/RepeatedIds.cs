namespace MmnG;

/// <summary>Keeps one of the rows that have the same id, arrival and queue.</summary>
internal static class RepeatedIds
{
    // Up to here, comparing every pair of calls of one instant is quicker than sorting them.
    private const int MostCompared = 16;

    /// <param name="calls">In time order.</param>
    /// <param name="check">Hears of each repeat.</param>
    [MethodImpl(Compilation.Hot)]
    public static void Drop(CallBatch calls, RepeatedCallsCheck check)
    {
        for (int start = 0; start < calls.Count; )
        {
            long instant = calls[start].Instant;
            int end = start + 1;
            while (end < calls.Count && calls[end].Instant == instant)
                end++;
            if (end - start > 1)
                DropAmong(calls, start, end, check);
            start = end;
        }
    }

    [MethodImpl(Compilation.Hot)]
    private static void DropAmong(CallBatch calls, int start, int end, RepeatedCallsCheck check)
    {
        bool isSorted = end - start > MostCompared;
        if (isSorted)
            calls.Sort(start, end - start, static (in call) => (long)call.IdKey);

        for (int i = start; i < end; i++)
        {
            ref LoggedCall kept = ref calls[i];
            for (int j = i + 1; j < end && kept.IdKey != 0 && !kept.IsDropped; j++)
            {
                if (calls[j].IdKey == kept.IdKey)
                    DropIfSame(ref kept, ref calls[j], check);
                else if (isSorted)
                    break;
            }
        }
    }

    private static void DropIfSame(ref LoggedCall kept, ref LoggedCall other, RepeatedCallsCheck check)
    {
        if (other.IsDropped || !kept.HasQueueOf(other))
            return;

        // A date without a time is too little to tell a repeat from an id that is used again that day.
        bool hasClock = kept.Arrival != kept.Day;
        if (!hasClock && (kept.Wait != other.Wait || kept.Outcome != other.Outcome))
            return;

        if (Completeness(other).CompareTo(Completeness(kept)) > 0)
        {
            LoggedCall lesser = kept;
            kept = other;
            other = lesser;
        }
        other.IsDropped = true;
        check.Note(other, kept);
    }

    // An export made during a call has it unanswered, or with part of its wait or talk. A later one has more.
    private static (bool, long, Outcome, long, bool, long) Completeness(in LoggedCall call) =>
        (
            call.Outcome == Outcome.Served,
            call.Wait,
            call.Outcome,
            call.HandleTime,
            call.Agent is not null,
            -call.Sequence
        );
}
