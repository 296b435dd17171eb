namespace MmnG;

/// <summary>
/// Makes one call of the entries of a caller whom the phone system takes out of a queue and puts back, as a dialplan
/// does to play a message.
/// </summary>
internal sealed class LegJoiner(JoinedLegsCheck check)
{
    private const long Slack = 5 * TimeSpan.TicksPerSecond;

    // Callers who may enter again after the day's end wait here for the next day's rows.
    private readonly CallBatch unfinished = new();
    private readonly List<int> legs = [];

    /// <param name="calls">In time order.</param>
    /// <param name="end">The instant from which rows are yet to come.</param>
    [MethodImpl(Compilation.Hot)]
    public void Join(CallBatch calls, long end)
    {
        TakeUnfinished(calls);
        for (int first = 0; first < calls.Count; first++)
        {
            if (calls[first].IsDropped || !MayGoOn(calls[first]))
                continue;

            FindLegs(calls, first);
            ref LoggedCall last = ref calls[legs[^1]];
            if (MayGoOn(last) && last.Instant + last.Wait + Slack >= end)
                PutOff(calls);
            else if (legs.Count > 1)
                Merge(calls);
        }
    }

    [MethodImpl(Compilation.Inline)]
    private static bool MayGoOn(in LoggedCall leg) =>
        leg.Outcome != Outcome.Served && leg.IdKey != 0 && leg.Wait != LoggedCall.None;

    [MethodImpl(Compilation.Hot)]
    private static int NextLeg(CallBatch calls, int place)
    {
        ref LoggedCall leg = ref calls[place];
        long left = leg.Instant + leg.Wait;

        // Stamps are rounded, so the next leg may seem to begin a little before this one ends.
        long earliest = Math.Max(left - Slack, leg.Instant + 1);
        for (int i = calls.FirstFrom(earliest, place); i < calls.Count && calls[i].Instant <= left + Slack; i++)
        {
            if (calls[i].IdKey == leg.IdKey && !calls[i].IsDropped && leg.HasQueueOf(calls[i]))
                return i;
        }
        return -1;
    }

    [MethodImpl(Compilation.Inline)]
    private void FindLegs(CallBatch calls, int first)
    {
        legs.Clear();
        for (int leg = first; leg >= 0; leg = MayGoOn(calls[leg]) ? NextLeg(calls, leg) : -1)
            legs.Add(leg);
    }

    private void TakeUnfinished(CallBatch calls)
    {
        if (unfinished.Count == 0)
            return;

        for (int i = 0; i < unfinished.Count; i++)
            calls.Add(unfinished[i]);
        unfinished.Clear();
        calls.SortByTime();
    }

    private void PutOff(CallBatch calls)
    {
        foreach (int leg in legs)
        {
            unfinished.Add(calls[leg]);
            calls[leg].IsDropped = true;
        }
    }

    private void Merge(CallBatch calls)
    {
        ref LoggedCall call = ref calls[legs[0]];
        foreach (int place in legs.Skip(1))
        {
            ref LoggedCall leg = ref calls[place];
            call.Wait = leg.Wait == LoggedCall.None ? LoggedCall.None : call.Wait + leg.Wait;
            call.Outcome = leg.Outcome;
            call.HandleTime = leg.HandleTime;
            call.Agent = leg.Agent;
            leg.IsDropped = true;
        }
        check.Note(call, legs.Count);
    }
}
