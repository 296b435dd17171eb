namespace MmnG;

/// <summary>Agents and the calls that they answered, by the number of the queue.</summary>
internal sealed class AgentGroup
{
    // Most counts are small, and looking them up is far quicker than a logarithm.
    private static readonly double[] SmallWeights = [.. Enumerable.Range(0, 1 << 14).Select(calls => Compute(calls))];

    private readonly long[] calls;
    private int[] usedQueues;

    public AgentGroup(string agent, long[] calls)
    {
        this.calls = calls;
        Agents = [agent];
        Total = calls.Sum();
        usedQueues = UsedQueues();
    }

    public List<string> Agents { get; }

    public IReadOnlyList<long> Calls => calls;

    public long Total { get; private set; }

    public void Absorb(AgentGroup other)
    {
        Agents.AddRange(other.Agents);
        Total += other.Total;
        foreach (int queue in other.usedQueues)
            calls[queue] += other.calls[queue];
        usedQueues = UsedQueues();
    }

    /// <summary>What the union adds to the sum of calls × the entropy of the queues' shares.</summary>
    [MethodImpl(Compilation.Hot)]
    public double CostOfJoining(AgentGroup other)
    {
        // A queue that only one of the two takes adds nothing to this sum.
        double common = 0;
        foreach (int queue in usedQueues.Length <= other.usedQueues.Length ? usedQueues : other.usedQueues)
            common += Mixing(calls[queue], other.calls[queue]);
        return Mixing(Total, other.Total) - common;
    }

    [MethodImpl(Compilation.Inline)]
    private static double Mixing(long one, long other) => Weight(one + other) - (Weight(one) + Weight(other));

    [MethodImpl(Compilation.Inline)]
    private static double Weight(long count) => count < SmallWeights.Length ? SmallWeights[count] : Compute(count);

    private static double Compute(long count) => count == 0 ? 0 : count * Math.Log(count);

    private int[] UsedQueues() => [.. Enumerable.Range(0, calls.Length).Where(queue => calls[queue] > 0)];
}
