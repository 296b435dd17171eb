using System.Runtime.CompilerServices;

namespace MmnG;

/// <summary>The stretches for which one agent was on duty.</summary>
internal sealed class DutySpans
{
    /// <summary>Each span's start and end, in order of time.</summary>
    public List<long> Edges { get; } = [];

    /// <summary>Adds a call, and joins it with every span at most the gap away.</summary>
    [MethodImpl(Compilation.Hot)]
    public void Add(long from, long to, long gap)
    {
        // Calls mostly come in order, and so lengthen the last span or follow it.
        int count = Edges.Count;
        if (count > 0 && from >= Edges[count - 2] && from <= Edges[count - 1] + gap)
        {
            Edges[count - 1] = Math.Max(Edges[count - 1], to);
            return;
        }

        if (count == 0 || from > Edges[count - 1] + gap)
        {
            Edges.Add(from);
            Edges.Add(to);
            return;
        }

        int first = FirstSpanReaching(from, gap);
        int past = first;
        while (past < count && Edges[past] <= to + gap)
        {
            from = Math.Min(from, Edges[past]);
            to = Math.Max(to, Edges[past + 1]);
            past += 2;
        }
        if (past == first)
        {
            Edges.Insert(first, to);
            Edges.Insert(first, from);
            return;
        }
        Edges[first] = from;
        Edges[first + 1] = to;
        Edges.RemoveRange(first + 2, past - first - 2);
    }

    /// <summary>The index of the start of the first span that ends no more than the gap before this time.</summary>
    [MethodImpl(Compilation.Inline)]
    private int FirstSpanReaching(long time, long gap)
    {
        int low = 0;
        int high = Edges.Count / 2;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (Edges[2 * middle + 1] + gap < time)
                low = middle + 1;
            else
                high = middle;
        }
        return 2 * low;
    }
}
