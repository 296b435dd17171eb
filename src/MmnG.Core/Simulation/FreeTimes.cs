namespace MmnG;

/// <summary>
/// When each agent on duty is next free, as a binary heap. Unused places hold infinity, so no agents means never.
/// </summary>
internal sealed class FreeTimes
{
    private double[] heap = [double.PositiveInfinity, double.PositiveInfinity];

    public int Count { get; private set; }

    public double Earliest => heap[0];

    public void CopyFrom(FreeTimes other)
    {
        if (heap.Length != other.heap.Length)
            heap = new double[other.heap.Length];
        Array.Copy(other.heap, heap, heap.Length);
        Count = other.Count;
    }

    public void Add(double time)
    {
        if (Count + 2 > heap.Length)
            heap = [.. heap, .. Enumerable.Repeat(double.PositiveInfinity, heap.Length)];
        SiftUp(Count, time);
        Count++;
    }

    public void RemoveEarliest()
    {
        Count--;
        double last = heap[Count];
        heap[Count] = double.PositiveInfinity;
        if (Count > 0)
            ReplaceEarliest(last);
    }

    /// <summary>
    /// Sinks the gap to a leaf without comparing the new time on the way, which the processor could not predict.
    /// </summary>
    [MethodImpl(Compilation.Inline)]
    public void ReplaceEarliest(double time)
    {
        double[] times = heap;
        int count = Count;
        int gap = 0;
        for (int child = 1; child < count; child = 2 * gap + 1)
        {
            // The earlier of the two children, by a sum because a branch would often be mispredicted.
            child += times[child + 1] < times[child] ? 1 : 0;
            times[gap] = times[child];
            gap = child;
        }
        SiftUp(gap, time);
    }

    [MethodImpl(Compilation.Inline)]
    private void SiftUp(int gap, double time)
    {
        double[] times = heap;
        while (gap > 0)
        {
            int parent = (gap - 1) >> 1;
            if (!(times[parent] > time))
                break;
            times[gap] = times[parent];
            gap = parent;
        }
        times[gap] = time;
    }
}
