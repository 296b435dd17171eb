namespace MmnG;

/// <summary>
/// Pairs Asterisk's events into calls, holding only those in progress. A call counts where its wait ends, since that event
/// carries the wait: so one that spans two rotated files counts once, however the files are read.
/// </summary>
internal sealed class AsteriskCalls(ReadContext context)
{
    private const long Slack = 5 * TimeSpan.TicksPerSecond;

    private readonly Dictionary<string, long> entered = [];
    private readonly Dictionary<string, List<LoggedCall>> talking = [];
    private readonly Dictionary<string, List<(long Answered, long Talk)>> finishedFirst = [];

    public void Enter(string key, Stamp at) => entered[key] = at.Ticks;

    public void Exit(string key, Stamp at, LoggedCall call)
    {
        if (at.HasDate)
        {
            (call.Arrival, call.Offset) = (at.Ticks - call.Wait, at.Offset);
            if (entered.TryGetValue(key, out long entry) && Math.Abs(entry - call.Arrival) <= Slack)
                call.Arrival = entry;
        }
        entered.Remove(key);

        if (call.Outcome == Outcome.Served && context.Reads.HasFlag(CallFields.HandleTime))
        {
            // Rows in reverse, or files out of order, bring the end of a call first.
            if (!TryTake(finishedFirst, key, end => Math.Abs(end.Answered - at.Ticks) <= Slack, out var finished))
            {
                Put(talking, key, call);
                return;
            }
            call.HandleTime = finished.Talk;
        }
        context.Emit(ref call);
    }

    public void Complete(string key, Stamp at, long talk)
    {
        if (
            !TryTake(
                talking,
                key,
                open => Math.Abs(open.Arrival + open.Wait + talk - at.Ticks) <= Slack,
                out LoggedCall call
            )
        )
        {
            Put(finishedFirst, key, (at.Ticks - talk, talk));
            return;
        }
        call.HandleTime = talk;
        context.Emit(ref call);
    }

    /// <summary>Ends whose times did not fit are paired now. A call still in progress counts as answered, without a handle time.</summary>
    public void Flush()
    {
        foreach (var open in talking)
        {
            foreach (LoggedCall unfinished in open.Value)
            {
                LoggedCall call = unfinished;
                if (
                    TryTake(
                        finishedFirst,
                        open.Key,
                        end => end.Answered + end.Talk >= call.Arrival + call.Wait,
                        out var finished
                    )
                )
                    call.HandleTime = finished.Talk;
                context.Emit(ref call);
            }
        }
        talking.Clear();
    }

    private static void Put<T>(Dictionary<string, List<T>> held, string key, T item)
    {
        if (!held.TryGetValue(key, out List<T>? items))
            held[key] = items = [];
        items.Add(item);
    }

    private static bool TryTake<T>(Dictionary<string, List<T>> held, string key, Predicate<T> fits, out T item)
        where T : struct
    {
        item = default;
        if (!held.TryGetValue(key, out List<T>? items) || items.FindLastIndex(fits) is not (>= 0 and int index))
            return false;
        item = items[index];
        items.RemoveAt(index);
        if (items.Count == 0)
            held.Remove(key);
        return true;
    }
}
