using System.Runtime.CompilerServices;

namespace MmnG;

/// <summary>When each agent on duty is next free, as a binary heap. Unused places hold infinity, so no agents means never.</summary>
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
        Rise(Count++, time);
    }

    public void RemoveEarliest()
    {
        double last = heap[--Count];
        heap[Count] = double.PositiveInfinity;
        if (Count > 0)
            ReplaceEarliest(last);
    }

    /// <summary>Sinks the gap to a leaf without comparing the new time on the way, which the processor could not predict.</summary>
    [MethodImpl(Compilation.Inline)]
    public void ReplaceEarliest(double time)
    {
        double[] times = heap;
        int gap = 0;
        for (int child = 1, count = Count; child < count; child = 2 * gap + 1)
        {
            child += times[child + 1] < times[child] ? 1 : 0;
            times[gap] = times[child];
            gap = child;
        }
        Rise(gap, time);
    }

    [MethodImpl(Compilation.Inline)]
    private void Rise(int place, double time)
    {
        double[] times = heap;
        for (; place > 0 && times[(place - 1) >> 1] > time; place = (place - 1) >> 1)
            times[place] = times[(place - 1) >> 1];
        times[place] = time;
    }
}
