namespace MmnG;

/// <summary>Things to come, earliest first, as a binary heap. .NET Framework has no priority queue.</summary>
internal sealed class Agenda<T>
{
    private (double Time, T Item)[] heap = new (double, T)[16];

    public int Count { get; private set; }

    /// <summary>Infinity if nothing is to come.</summary>
    public double NextTime => Count > 0 ? heap[0].Time : double.PositiveInfinity;

    public void Add(double time, T item)
    {
        if (Count == heap.Length)
            Array.Resize(ref heap, 2 * Count);
        int gap = Count;
        Count++;
        while (gap > 0 && heap[(gap - 1) / 2].Time > time)
        {
            heap[gap] = heap[(gap - 1) / 2];
            gap = (gap - 1) / 2;
        }
        heap[gap] = (time, item);
    }

    public T TakeNext()
    {
        T next = heap[0].Item;
        Count--;
        (double Time, T Item) last = heap[Count];
        int gap = 0;
        for (int child = 1; child < Count; child = 2 * gap + 1)
        {
            if (child + 1 < Count && heap[child + 1].Time < heap[child].Time)
                child++;
            if (heap[child].Time >= last.Time)
                break;
            heap[gap] = heap[child];
            gap = child;
        }
        heap[gap] = last;
        return next;
    }
}
