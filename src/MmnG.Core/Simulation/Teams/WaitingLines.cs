namespace MmnG;

/// <summary>
/// Each queue's calls that no agent has yet reached. A caller who hangs up stays in line until an agent would have
/// answered, which needs no event of its own, and tells the wait that the caller was offered.
/// </summary>
/// <param name="takers">By queue, the teams that take it.</param>
/// <param name="teams">The number of teams.</param>
internal sealed class WaitingLines(int[][] takers, int teams)
{
    private readonly Queue<WaitingCall>[] lines = [.. takers.Select(_ => new Queue<WaitingCall>())];
    private readonly double[] oldestArrivals = new double[takers.Length];
    private readonly int[] queuesWithCalls = new int[takers.Length];
    private readonly int[] linesOfTeam = new int[teams];

    public int QueuesWithCalls { get; private set; }

    /// <summary>One of the queues that have calls, which are in no order.</summary>
    public int QueueWithCalls(int index) => queuesWithCalls[index];

    public double OldestArrival(int queue) => oldestArrivals[queue];

    public bool HasCallsFor(int team) => linesOfTeam[team] > 0;

    public int Length(int queue) => lines[queue].Count;

    [MethodImpl(Compilation.Hot)]
    public void Add(int queue, in WaitingCall call)
    {
        Queue<WaitingCall> line = lines[queue];
        line.Enqueue(call);
        if (line.Count > 1)
            return;

        oldestArrivals[queue] = call.Arrival;
        queuesWithCalls[QueuesWithCalls] = queue;
        QueuesWithCalls++;
        foreach (int team in takers[queue])
            linesOfTeam[team]++;
    }

    [MethodImpl(Compilation.Hot)]
    public WaitingCall TakeOldest(int queue)
    {
        Queue<WaitingCall> line = lines[queue];
        WaitingCall call = line.Dequeue();
        if (line.Count > 0)
        {
            oldestArrivals[queue] = line.Peek().Arrival;
            return call;
        }

        int place = 0;
        while (queuesWithCalls[place] != queue)
            place++;
        QueuesWithCalls--;
        queuesWithCalls[place] = queuesWithCalls[QueuesWithCalls];
        foreach (int team in takers[queue])
            linesOfTeam[team]--;
        return call;
    }
}

internal readonly record struct WaitingCall(int Slot, double Arrival, double HandleTime, double Patience);
