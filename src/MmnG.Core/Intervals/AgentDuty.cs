namespace MmnG;

/// <summary>
/// When agents were on duty: during each call, and between two calls at most the idle gap apart. Spans are joined as
/// calls come, in any order, so memory follows shifts rather than calls.
/// </summary>
internal sealed class AgentDuty(long idleGap)
{
    private readonly Dictionary<string, DutySpans> byAgent = new(StringComparer.OrdinalIgnoreCase);

    // Looking a name up as it is spelled is faster than ignoring its case.
    private CellMap<DutySpans>? bySpelling;
    private long[]? changes;
    private double[] dutyBefore = [];
    private int[] onDuty = [];

    public bool HasAgents => byAgent.Count > 0;

    [MethodImpl(Compilation.Hot)]
    public void Add(string agent, long from, long to)
    {
        bySpelling ??= new(SpansOf, Limits.AgentNames);
        bySpelling[agent].Add(from, to, idleGap);
    }

    /// <summary>The time average of agents on duty. Call it only after the last call was added.</summary>
    public double Average(long from, long to) => Math.Max(0, DutyUntil(to) - DutyUntil(from)) / (to - from);

    /// <summary>The duty of these agents alone.</summary>
    public AgentDuty Of(IEnumerable<string> agents)
    {
        var part = new AgentDuty(idleGap);
        foreach (string agent in agents.Where(byAgent.ContainsKey))
            part.byAgent.Add(agent, byAgent[agent]);
        return part;
    }

    /// <summary>The ticks of duty from this instant on, summed over the agents.</summary>
    public double Since(long instant) => DutyUntil(DateTime.MaxValue.Ticks) - DutyUntil(instant);

    private DutySpans SpansOf(string agent) =>
        byAgent.TryGetValue(agent, out DutySpans? spans) ? spans : AddAgent(agent);

    private DutySpans AddAgent(string agent)
    {
        if (byAgent.Count == Limits.AgentNames)
        {
            throw Problem.LimitExceeded.Error(
                $"The log names more than {Limits.AgentNames:N0} agents, the limit; "
                    + $"the latest is {Wording.Quote(agent)}. Check that the agent column holds agents, not call ids."
            );
        }

        var spans = new DutySpans();
        byAgent.Add(agent, spans);
        return spans;
    }

    private double DutyUntil(long time)
    {
        changes ??= Accumulate();
        int found = Array.BinarySearch(changes, time);
        int last = found >= 0 ? found : ~found - 1;
        return last < 0 ? 0 : dutyBefore[last] + (double)onDuty[last] * (time - changes[last]);
    }

    [MethodImpl(Compilation.Hot)]
    private long[] Accumulate()
    {
        List<long> edges = [];
        foreach (DutySpans spans in byAgent.Values)
            edges.AddRange(spans.Edges);
        long[] times = [.. edges];

        // Edges alternate between a start and an end; summed in order of time, their steps count those on duty.
        onDuty = new int[times.Length];
        for (int i = 0; i < times.Length; i++)
            onDuty[i] = i % 2 == 0 ? 1 : -1;
        Array.Sort(times, onDuty);
        dutyBefore = new double[times.Length];
        for (int i = 1; i < times.Length; i++)
        {
            dutyBefore[i] = dutyBefore[i - 1] + (double)onDuty[i - 1] * (times[i] - times[i - 1]);
            onDuty[i] += onDuty[i - 1];
        }
        return times;
    }
}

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
