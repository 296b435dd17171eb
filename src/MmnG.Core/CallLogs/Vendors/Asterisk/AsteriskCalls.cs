namespace MmnG;

/// <summary>
/// Makes a call of each entry into a queue. Events are paired only after the last file, so that the order of files and
/// rows does not matter. A call counts where its wait ends, and so only once if it spans two rotated files.
/// </summary>
internal sealed class AsteriskCalls(ReadContext context)
{
    // Asterisk rounds each time to a second, and logs an event a moment after it.
    private const long Slack = 5 * TimeSpan.TicksPerSecond;

    private readonly EventIndex<(uint Key, string? Number)> entries = new();
    private readonly EventIndex<bool> drops = new();
    private readonly List<QueueExit> exits = [];

    // The lengths of talks, by their starts.
    private readonly EventIndex<long> talksByCall = new();
    private readonly EventIndex<long> transfersByAgent = new();

    /// <summary>For a call's id, or an agent, in a queue.</summary>
    public static ulong KeyOf(string? name, string? queue) => CallKeys.OfId($"{name}|{queue}|");

    public void Enter(ulong key, long at, in LoggedCall caller) =>
        entries.Add(key, at, (caller.CallerKey, caller.Caller));

    /// <summary>The system dropped the call, and will log that as a hang-up.</summary>
    public void Drop(ulong key, long at) => drops.Add(key, at, true);

    public void Exit(ulong key, Stamp at, LoggedCall call)
    {
        call.Arrival = at.Ticks - Math.Max(0, call.Wait);
        call.Offset = at.Offset;
        exits.Add(new(key, Stamp.Instant(at.Ticks, at.Offset), call));
    }

    public void Complete(ulong key, long at, long talk) => talksByCall.Add(key, at - talk, talk);

    /// <summary>An attended transfer may be logged under another call's id, so it is found by its agent too.</summary>
    public void Transfer(ulong agentKey, long at, long talk) => transfersByAgent.Add(agentKey, at - talk, talk);

    public void Flush()
    {
        for (int i = 0; i < exits.Count; i++)
            exits[i] = WithEntry(exits[i]);
        WarnOfMissingWaits(exits.RemoveAll(exit => exit.Call.Wait == LoggedCall.None));

        foreach (QueueExit exit in OneForEachEntry())
        {
            LoggedCall call = exit.Call;
            if (call.Outcome == Outcome.Served)
                call.HandleTime = TalkAfter(exit);
            context.Emit(ref call);
        }
        exits.Clear();
        exits.TrimExcess();
    }

    private QueueExit WithEntry(QueueExit exit)
    {
        LoggedCall call = exit.Call;
        if (call.Outcome == Outcome.Abandoned && drops.Within(Slack, exit.Key, exit.At) is not null)
            call.Outcome = Outcome.Diverted;

        if (EntryOf(exit) is { } entry)
        {
            call.Arrival += entry.At - exit.Entered;
            call.CallerKey = entry.Value.Key;
            call.Caller = entry.Value.Number;
            if (call.Wait == LoggedCall.None)
                call.Wait = exit.At - entry.At;
        }
        return exit with { Call = call };
    }

    private EventIndex<(uint Key, string? Number)>.Event? EntryOf(QueueExit exit)
    {
        if (exit.Call.Wait != LoggedCall.None)
            return entries.Within(Slack, exit.Key, exit.Entered);

        // An entry in the very second of the exit is more likely the next round of a loop.
        var entry = entries.LatestBefore(exit.Key, exit.At) ?? entries.Within(0, exit.Key, exit.At);
        return exit.At - entry?.At <= Limits.CallDays * TimeSpan.TicksPerDay ? entry : null;
    }

    /// <summary>An entry that was logged twice keeps two exits, so that the reader reports the repeat.</summary>
    private IEnumerable<QueueExit> OneForEachEntry()
    {
        Dictionary<(ulong Key, long Entered), (int Best, int Taken)> byEntry = [];
        for (int i = 0; i < exits.Count; i++)
        {
            QueueExit exit = exits[i];
            if (!byEntry.TryGetValue((exit.Key, exit.Entered), out var known) || exit.Outranks(exits[known.Best]))
                byEntry[(exit.Key, exit.Entered)] = (i, 0);
        }

        foreach (QueueExit exit in exits)
        {
            (int best, int taken) = byEntry[(exit.Key, exit.Entered)];
            int copies = Math.Max(1, entries.CountAt(exit.Key, exit.Entered));
            bool isSurplus = taken >= copies || exits[best].Outranks(exit);

            // Without ids, two exits may be two callers'.
            if (isSurplus && exit.Call.IdKey != 0)
                continue;
            byEntry[(exit.Key, exit.Entered)] = (best, taken + 1);
            yield return exit;
        }
    }

    /// <summary>A call in progress counts as answered, without a handle time.</summary>
    private long TalkAfter(QueueExit answer)
    {
        var talk = talksByCall.Within(Slack, answer.Key, answer.At)
            ?? transfersByAgent.Within(Slack, KeyOf(answer.Call.Agent, answer.Call.Queue), answer.At);
        if (talk is not null)
            return talk.Value.Value;

        // An end whose times do not fit is still this call's, unless the caller has entered again before it.
        if (talksByCall.Nearest(answer.Key, answer.At) is not { } loose)
            return LoggedCall.None;
        long end = loose.At + loose.Value;
        bool enteredAgain = entries.LatestBefore(answer.Key, end)?.At > answer.At;
        return end >= answer.At && !enteredAgain ? loose.Value : LoggedCall.None;
    }

    private void WarnOfMissingWaits(int count)
    {
        if (count == 0)
            return;
        context.Tables.Observer.Warn(
            Invariant(
                $"Exits by a timeout or a key that have neither a wait nor an ENTERQUEUE were left out: {count}. "
                    + $"Give the queue_log before this one too."
            )
        );
    }
}
