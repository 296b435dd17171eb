using System.Runtime.CompilerServices;

namespace MmnG;

/// <summary>
/// When agents were on duty: during each call, and between two calls at most the idle gap apart. Spans are joined as calls
/// come, in any order, so memory follows shifts rather than calls.
/// </summary>
internal sealed class AgentDuty(long idleGap)
{
    private readonly Dictionary<string, Spans> byAgent = new(StringComparer.OrdinalIgnoreCase);
    private long[]? changes;
    private double[] dutyBefore = [];
    private int[] onDuty = [];

    public bool HasAgents => byAgent.Count > 0;

    [MethodImpl(Compilation.Hot)]
    public void Add(string agent, long from, long to)
    {
        if (!byAgent.TryGetValue(agent, out Spans? spans))
        {
            if (byAgent.Count == Limits.AgentNames)
                throw Problem.LimitExceeded.Error(
                    $"The log names more than {Limits.AgentNames:N0} agents, the limit; the latest is {Wording.Quote(agent)}. Check that the agent column holds agents, not call ids."
                );
            byAgent[agent] = spans = new();
        }
        spans.Add(from, to, idleGap);
    }

    /// <summary>The time average of agents on duty. Call it only after the last call was added.</summary>
    public double Average(long from, long to) => Math.Max(0, DutyUntil(to) - DutyUntil(from)) / (to - from);

    private double DutyUntil(long time)
    {
        changes ??= Accumulate();
        int last = Array.BinarySearch(changes, time) is var found && found >= 0 ? found : ~found - 1;
        return last < 0 ? 0 : dutyBefore[last] + (double)onDuty[last] * (time - changes[last]);
    }

    private long[] Accumulate()
    {
        long[] times = [.. byAgent.Values.SelectMany(spans => spans.Edges)];
        onDuty = [.. times.Select((_, i) => i % 2 == 0 ? 1 : -1)];
        Array.Sort(times, onDuty);
        dutyBefore = new double[times.Length];
        for (int i = 1; i < times.Length; i++)
        {
            dutyBefore[i] = dutyBefore[i - 1] + (double)onDuty[i - 1] * (times[i] - times[i - 1]);
            onDuty[i] += onDuty[i - 1];
        }
        return times;
    }

    private sealed class Spans
    {
        /// <summary>Each span's start and end, in order of time.</summary>
        public List<long> Edges { get; } = [];

        [MethodImpl(Compilation.Hot)]
        public void Add(long from, long to, long gap)
        {
            int count = Edges.Count;
            if (count > 0 && from >= Edges[count - 2] && from <= Edges[count - 1] + gap)
            {
                Edges[count - 1] = Math.Max(Edges[count - 1], to);
                return;
            }

            // The spans from the first that ends late enough, through the last that starts early enough, join this one.
            int low = 0,
                high = count / 2;
            while (low < high)
            {
                int middle = (low + high) / 2;
                (low, high) = Edges[2 * middle + 1] + gap < from ? (middle + 1, high) : (low, middle);
            }
            int first = 2 * low,
                past = first;
            for (; past < count && Edges[past] <= to + gap; past += 2)
                (from, to) = (Math.Min(from, Edges[past]), Math.Max(to, Edges[past + 1]));
            if (past == first)
            {
                Edges.Insert(first, to);
                Edges.Insert(first, from);
                return;
            }
            (Edges[first], Edges[first + 1]) = (from, to);
            Edges.RemoveRange(first + 2, past - first - 2);
        }
    }
}
