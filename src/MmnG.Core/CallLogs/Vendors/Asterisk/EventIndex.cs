namespace MmnG;

/// <summary>
/// Events by key and time. Finding one does not use it up, so every copy of a call finds the same. A search after an
/// addition sorts them all, so add many at a time.
/// </summary>
internal sealed class EventIndex<T>
{
    private readonly List<Event> events = [];
    private readonly HashSet<(ulong Key, long At)> spent = [];
    private bool isSorted;

    public int Count => events.Count;

    public void Add(ulong key, long at, T value)
    {
        events.Add(new(key, at, value));
        isSorted = false;
    }

    /// <summary>The event and its copies can still be found until <see cref="RemoveSpent"/>.</summary>
    public void MarkSpent(Event? found)
    {
        if (found is { } used)
            MarkSpent(used.Key, used.At);
    }

    public void MarkSpent(ulong key, long at) => spent.Add((key, at));

    public void RemoveSpent()
    {
        events.RemoveAll(held => spent.Contains((held.Key, held.At)));
        spent.Clear();
    }

    public Event? LatestBefore(ulong key, long at) => EventAt(FirstFrom(key, at) - 1, key);

    public Event? Nearest(ulong key, long at)
    {
        int next = FirstFrom(key, at);
        Event? before = EventAt(next - 1, key);
        Event? after = EventAt(next, key);
        if (before is null || after is null)
            return before ?? after;
        return at - before.Value.At <= after.Value.At - at ? before : after;
    }

    public Event? Within(long slack, ulong key, long at) =>
        Nearest(key, at) is { } found && Math.Abs(found.At - at) <= slack ? found : null;

    public int CountAt(ulong key, long at) => FirstFrom(key, at + 1) - FirstFrom(key, at);

    private static int Compare(Event one, ulong key, long at) =>
        one.Key == key ? one.At.CompareTo(at) : one.Key.CompareTo(key);

    private Event? EventAt(int index, ulong key) =>
        index >= 0 && index < events.Count && events[index].Key == key ? events[index] : null;

    private int FirstFrom(ulong key, long at)
    {
        if (!isSorted)
            events.Sort((one, other) => Compare(one, other.Key, other.At));
        isSorted = true;

        int low = 0;
        int high = events.Count;
        while (low < high)
        {
            int middle = low + (high - low) / 2;
            if (Compare(events[middle], key, at) < 0)
                low = middle + 1;
            else
                high = middle;
        }
        return low;
    }

    public readonly record struct Event(ulong Key, long At, T Value);
}
