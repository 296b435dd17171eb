namespace MmnG;

/// <summary>Calls side by side in memory, which can be changed in place. One batch is filled again and again.</summary>
internal sealed class CallBatch
{
    private const int FirstCapacity = 64;

    private LoggedCall[] calls = new LoggedCall[FirstCapacity];

    public int Count { get; private set; }

    public ref LoggedCall this[int index]
    {
        [MethodImpl(Compilation.Inline)]
        get => ref calls[index];
    }

    public void Clear() => Count = 0;

    [MethodImpl(Compilation.Inline)]
    public void Add(in LoggedCall call) => Append() = call;

    /// <summary>Makes room for one more call. Its fields are those of an earlier one until they are set.</summary>
    [MethodImpl(Compilation.Inline)]
    public ref LoggedCall Append()
    {
        if (Count == calls.Length)
            Array.Resize(ref calls, 2 * Count);
        return ref calls[Count++];
    }

    [MethodImpl(Compilation.Hot)]
    public void RemoveDropped()
    {
        int kept = 0;
        for (int i = 0; i < Count; i++)
        {
            if (calls[i].IsDropped)
                continue;
            if (kept < i)
                calls[kept] = calls[i];
            kept++;
        }
        Count = kept;
    }

    [MethodImpl(Compilation.Hot)]
    public bool IsInTimeOrder()
    {
        for (int i = 1; i < Count; i++)
        {
            if (calls[i].Instant < calls[i - 1].Instant)
                return false;
        }
        return true;
    }

    public void SortByTime()
    {
        if (!IsInTimeOrder())
            Sort(0, Count, static (in call) => call.Instant);
    }

    /// <summary>Sorts places and then moves each call once, since a call is large.</summary>
    [MethodImpl(Compilation.Hot)]
    public void Sort(int start, int length, CallKey keyOf)
    {
        long[] keys = new long[length];
        int[] places = new int[length];
        for (int i = 0; i < length; i++)
        {
            keys[i] = keyOf(calls[start + i]);
            places[i] = i;
        }
        Array.Sort(keys, places);
        for (int i = 0; i < length; i++)
            MoveCycle(start, places, i);
    }

    /// <summary>In a batch in time order, the first call at this instant or later.</summary>
    [MethodImpl(Compilation.Hot)]
    public int FirstFrom(long instant, int notBefore)
    {
        // The call is usually near, so the range grows from the start before it is halved.
        int low = notBefore;
        int high = notBefore;
        for (int step = 1; high < Count && calls[high].Instant < instant; step *= 2)
        {
            low = high + 1;
            high = Math.Min(high + step, Count);
        }
        while (low < high)
        {
            int middle = low + (high - low) / 2;
            if (calls[middle].Instant < instant)
                low = middle + 1;
            else
                high = middle;
        }
        return low;
    }

    [MethodImpl(Compilation.Inline)]
    private void MoveCycle(int start, int[] places, int first)
    {
        if (places[first] == first)
            return;

        LoggedCall displaced = calls[start + first];
        int hole = first;
        while (places[hole] != first)
        {
            int next = places[hole];
            calls[start + hole] = calls[start + next];
            places[hole] = hole;
            hole = next;
        }
        calls[start + hole] = displaced;
        places[hole] = hole;
    }
}

internal delegate long CallKey(in LoggedCall call);
