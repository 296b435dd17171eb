namespace MmnG;

/// <summary>
/// Makes a call of each entry into a queue. A call that lies whole among rows in time order is emitted soon. The other
/// events are paired after the last file, so that the order of files and rows does not matter. A call counts where its
/// wait ends, and so only once if it spans two rotated files.
/// </summary>
internal sealed class AsteriskCalls(ReadContext context)
{
    // Asterisk rounds each time to a second, and logs an event a moment after it.
    private const long Slack = 5 * TimeSpan.TicksPerSecond;

    // A second exit of one entry follows the first within moments.
    private const long Quiet = 2 * TimeSpan.TicksPerMinute;

    private const int LeastEventsToSweep = 4096;

    private readonly EventIndex<(uint Key, string? Number)> entries = new();
    private readonly EventIndex<bool> drops = new();
    private readonly List<QueueExit> exits = [];

    // The lengths of talks, by their starts.
    private readonly EventIndex<long> talksByCall = new();
    private readonly EventIndex<(long Talk, ulong CallKey)> transfersByAgent = new();

    private readonly ArrivalShifts shifts = new();
    private OrderedRun? run;
    private long sweepAt = LeastEventsToSweep;

    public int HeldEvents => entries.Count + drops.Count + exits.Count + talksByCall.Count + transfersByAgent.Count;

    /// <summary>For a call's id, or an agent, in a queue.</summary>
    public static ulong KeyOf(Cell name, Cell queue) => Mix(Mix(0, CallKeys.OfId(name)), CallKeys.OfId(queue));

    /// <summary>The multiplication spreads every bit of both into the high bits.</summary>
    public static ulong Mix(ulong hash, ulong more) => (hash ^ more) * 0x9E3779B97F4A7C15;

    public void Enter(ulong key, long at, in LoggedCall caller)
    {
        Advance(at);
        entries.Add(key, at, (caller.CallerKey, caller.Caller));
    }

    /// <summary>The system dropped the call, and will log that as a hang-up.</summary>
    public void Drop(ulong key, long at) => drops.Add(key, at, true);

    public void Exit(ulong key, Stamp at, LoggedCall call)
    {
        long instant = Stamp.Instant(at.Ticks, at.Offset);
        call.Arrival = at.Ticks - Math.Max(0, call.Wait);
        call.Offset = at.Offset;
        exits.Add(new(key, instant, call, Advance(instant)));
        if (HeldEvents >= sweepAt)
            Sweep();
    }

    public void Complete(ulong key, long at, long talk) => talksByCall.Add(key, at - talk, talk);

    /// <summary>An attended transfer may be logged under another call's id, so it is found by its agent too.</summary>
    public void Transfer(ulong agentKey, ulong callKey, long at, long talk) =>
        transfersByAgent.Add(agentKey, at - talk, (talk, callKey));

    public void Flush()
    {
        Dictionary<ulong, long> known = shifts.Find(exits.Where(exit => EntryOf(exit) is null));
        int withoutWait = 0;
        for (int i = 0; i < exits.Count; i++)
        {
            QueueExit exit = WithEntry(exits[i]);
            LoggedCall call = exit.Call;
            if (known.TryGetValue(ArrivalShifts.HashOf(exits[i]), out long shift) && EntryOf(exits[i]) is null)
                call.Arrival += shift;
            else if (call.Wait == LoggedCall.None)
                withoutWait++;
            exits[i] = exit with { Call = call };
        }
        exits.RemoveAll(exit => exit.Call.Wait == LoggedCall.None);
        WarnOfMissingWaits(withoutWait);

        Emit(exits);
        exits.Clear();
        exits.TrimExcess();
    }

    private static ulong AgentKeyOf(in QueueExit answer) => KeyOf(answer.Call.Agent ?? "", answer.Call.Queue ?? "");

    private OrderedRun Advance(long at) => run = OrderedRun.Next(run, context.Source, at);

    /// <summary>Emits the calls that no later row can change, and forgets their events.</summary>
    private void Sweep()
    {
        HashSet<ulong> open = OpenKeys();
        List<QueueExit> settled = [];
        foreach (QueueExit logged in exits.Where(exit => !open.Contains(exit.Key)))
        {
            QueueExit exit = WithEntry(logged);
            settled.Add(exit);
            MarkSpent(exit);

            // A copy that has neither wait nor entry is left out, and need only be known as a copy.
            if (logged.Call.Wait == LoggedCall.None)
                shifts.Add(logged, 0);
            else if (exit.Entered != logged.Entered)
                shifts.Add(logged, exit.Entered - logged.Entered);
        }
        Emit(settled);

        exits.RemoveAll(exit => !open.Contains(exit.Key));
        entries.RemoveSpent();
        drops.RemoveSpent();
        talksByCall.RemoveSpent();
        transfersByAgent.RemoveSpent();

        // Doubling keeps the work in proportion to the log, even if nothing settles.
        sweepAt = Math.Max(LeastEventsToSweep, 2L * HeldEvents);
    }

    // The exits of one id in one queue bear on each other, so they settle together.
    private HashSet<ulong> OpenKeys()
    {
        HashSet<ulong> open = [];
        Dictionary<(ulong Key, long At), int> exitsByEntry = [];
        foreach (QueueExit exit in exits)
        {
            if (MaySettle(exit) && EntryOf(exit) is { } entry && exit.Run.Covers(entry.At, exit.At) && HasEnded(exit))
            {
                exitsByEntry.TryGetValue((entry.Key, entry.At), out int before);
                exitsByEntry[(entry.Key, entry.At)] = before + 1;
            }
            else
            {
                open.Add(exit.Key);
            }
        }

        // A caller who entered twice in one second may still be waiting.
        var waiting = exitsByEntry.Where(entry => entry.Value < entries.CountAt(entry.Key.Key, entry.Key.At));
        open.UnionWith(waiting.Select(entry => entry.Key.Key));
        return open;
    }

    // Without an id, the ledger could not tell a later copy from another caller.
    private static bool MaySettle(in QueueExit exit) =>
        exit.Call.IdKey != 0 && exit.Run.Covers(exit.At, exit.At + Quiet);

    private bool HasEnded(in QueueExit exit)
    {
        if (exit.Call.Outcome != Outcome.Served || !context.Reads.HasFlag(CallFields.HandleTime))
            return true;

        bool hasEndNearby = talksByCall.Within(Quiet, exit.Key, exit.At) is not null || TransferOf(exit) is not null;
        return hasEndNearby && TalkAfter(exit) != LoggedCall.None;
    }

    private void MarkSpent(in QueueExit exit)
    {
        entries.MarkSpent(exit.Key, exit.Entered);
        drops.MarkSpent(drops.Within(Slack, exit.Key, exit.At));
        if (exit.Call.Outcome != Outcome.Served)
            return;

        var talk = talksByCall.Within(Quiet, exit.Key, exit.At);
        talksByCall.MarkSpent(talk);
        if (TransferOf(exit) is { } transfer && (talk is null || transfer.Value.CallKey == exit.Key))
        {
            transfersByAgent.MarkSpent(transfer);
            talksByCall.MarkSpent(transfer.Value.CallKey, transfer.At);
        }
    }

    private void Emit(List<QueueExit> paired)
    {
        foreach (QueueExit exit in OneForEachEntry(paired))
        {
            LoggedCall call = exit.Call;
            if (call.Outcome == Outcome.Served)
                call.HandleTime = TalkAfter(exit);
            context.Emit(ref call);
        }
    }

    private EventIndex<(long Talk, ulong CallKey)>.Event? TransferOf(in QueueExit answer) =>
        transfersByAgent.Count == 0 ? null : transfersByAgent.Within(Slack, AgentKeyOf(answer), answer.At);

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
    private IEnumerable<QueueExit> OneForEachEntry(List<QueueExit> paired)
    {
        Dictionary<(ulong Key, long Entered), (int Best, int Taken)> byEntry = [];
        for (int i = 0; i < paired.Count; i++)
        {
            QueueExit exit = paired[i];
            if (!byEntry.TryGetValue((exit.Key, exit.Entered), out var known) || exit.Outranks(paired[known.Best]))
                byEntry[(exit.Key, exit.Entered)] = (i, 0);
        }

        foreach (QueueExit exit in paired)
        {
            (int best, int taken) = byEntry[(exit.Key, exit.Entered)];
            int copies = Math.Max(1, entries.CountAt(exit.Key, exit.Entered));
            bool isSurplus = taken >= copies || paired[best].Outranks(exit);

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
        if (talksByCall.Within(Slack, answer.Key, answer.At) is { } talk)
            return talk.Value;
        if (TransferOf(answer) is { } transfer)
            return transfer.Value.Talk;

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
                $"Some calls left the queue by a timeout or a key, but the log shows neither their wait nor "
                    + $"their ENTERQUEUE. They were left out: {count}. Give the queue_log before this one too."
            )
        );
    }
}
