namespace MmnG;

/// <summary>
/// Pairs Asterisk's events into calls, holding only those in progress. A call counts where its wait ends, since that
/// event carries the wait: so one that spans two rotated files counts once, however the files are read.
/// </summary>
internal sealed class AsteriskCalls(ReadContext context)
{
    // Asterisk rounds each time to a second, and logs an event a moment after it.
    private const long Slack = 5 * TimeSpan.TicksPerSecond;

    private readonly Dictionary<string, long> entered = [];
    private readonly PendingEvents<LoggedCall> talking = new();

    // Rows in reverse, or files out of order, bring the end of a call first.
    private readonly PendingEvents<Talk> finishedFirst = new();

    public void Enter(string key, Stamp at) => entered[key] = at.Ticks;

    public void Exit(string key, Stamp at, LoggedCall call)
    {
        if (at.HasDate)
        {
            call.Arrival = ArrivalOf(key, at.Ticks - call.Wait);
            call.Offset = at.Offset;
        }
        entered.Remove(key);

        if (call.Outcome != Outcome.Served || !context.Reads.HasFlag(CallFields.HandleTime))
            context.Emit(ref call);
        else if (finishedFirst.Take(key, talk => IsNear(talk.Start, at.Ticks)) is { } finished)
            Emit(call, finished.Length);
        else
            talking.Put(key, call);
    }

    public void Complete(string key, Stamp at, long talkTicks)
    {
        var talk = new Talk(at.Ticks - talkTicks, talkTicks);
        if (talking.Take(key, open => IsNear(open.Arrival + open.Wait, talk.Start)) is { } call)
            Emit(call, talk.Length);
        else
            finishedFirst.Put(key, talk);
    }

    /// <summary>
    /// Pairs the ends whose times did not fit. A call in progress counts as answered, without a handle time.
    /// </summary>
    public void Flush()
    {
        foreach ((string key, LoggedCall call) in talking.All)
        {
            long answered = call.Arrival + call.Wait;
            Talk? finished = finishedFirst.Take(key, talk => talk.Start + talk.Length >= answered);
            Emit(call, finished?.Length ?? LoggedCall.None);
        }
        talking.Clear();
    }

    private static bool IsNear(long one, long other) => Math.Abs(one - other) <= Slack;

    private long ArrivalOf(string key, long byWait) =>
        entered.TryGetValue(key, out long entry) && IsNear(entry, byWait) ? entry : byWait;

    private void Emit(LoggedCall call, long handleTime)
    {
        call.HandleTime = handleTime;
        context.Emit(ref call);
    }

    private readonly record struct Talk(long Start, long Length);
}
