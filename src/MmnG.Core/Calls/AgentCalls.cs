namespace MmnG;

/// <summary>The calls that each agent answered, by queue. The case of a name does not matter.</summary>
internal sealed class AgentCalls
{
    private readonly Dictionary<string, CallsByQueue> byAgent = new(StringComparer.OrdinalIgnoreCase);

    // Looking a name up as it is spelled is faster than ignoring its case.
    private readonly CellMap<CallsByQueue> bySpelling;

    public AgentCalls() => bySpelling = new(CallsOf, Limits.AgentNames);

    public IReadOnlyDictionary<string, CallsByQueue> ByAgent => byAgent;

    public long Total => byAgent.Values.Sum(calls => calls.Total);

    [MethodImpl(Compilation.Inline)]
    public void Add(in LoggedCall call)
    {
        if (call.Outcome == Outcome.Served && call.Agent is not null)
            bySpelling[call.Agent].Add(call.Queue ?? "", 1);
    }

    public void Add(AgentCalls other)
    {
        foreach (KeyValuePair<string, CallsByQueue> agent in other.byAgent)
        {
            foreach ((string queue, long calls) in agent.Value.Queues)
                CallsOf(agent.Key).Add(queue, calls);
        }
    }

    private CallsByQueue CallsOf(string agent)
    {
        if (byAgent.TryGetValue(agent, out CallsByQueue? calls))
            return calls;

        calls = new();
        if (byAgent.Count < Limits.AgentNames)
            byAgent.Add(agent, calls);
        return calls;
    }
}

/// <summary>One agent's calls. An agent takes few queues, so a list is quicker than a dictionary.</summary>
internal sealed class CallsByQueue
{
    private (string Queue, long Calls)[] counts = [];

    public IReadOnlyList<(string Queue, long Calls)> Queues => counts;

    public long Total { get; private set; }

    [MethodImpl(Compilation.Hot)]
    public void Add(string queue, long calls)
    {
        Total += calls;

        // The reader mostly gives one string for each name.
        for (int i = 0; i < counts.Length; i++)
        {
            if (ReferenceEquals(counts[i].Queue, queue))
            {
                counts[i].Calls += calls;
                return;
            }
        }
        AddByText(queue, calls);
    }

    private void AddByText(string queue, long calls)
    {
        int place = Array.FindIndex(counts, count => new QueueName(count.Queue) == queue);
        if (place >= 0)
            counts[place] = (queue, counts[place].Calls + calls);
        else if (counts.Length <= Limits.TeamQueues)
            counts = [.. counts, (queue, calls)];
    }
}
