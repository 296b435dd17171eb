namespace MmnG;

/// <summary>Counts each agent's calls by queue, over the whole log and over its last four weeks.</summary>
/// <param name="intervals">Counts the same calls as one queue, which gives the agents' duty.</param>
internal sealed class AgentTallies(IntervalTallies intervals) : ICallSink
{
    private const long RecentTicks = 28 * TimeSpan.TicksPerDay;

    private readonly QueueGroups<object> queues = new(byQueue: true, () => new());
    private readonly Dictionary<long, DayCalls> recentDays = [];
    private long lastDay;

    public CallFields Needs => CallFields.Arrival | CallFields.Clock | CallFields.Queue;

    public CallFields Wants => CallFields.HandleTime | CallFields.Agent;

    /// <summary>In order of name, also those that nobody answered.</summary>
    public string[] Queues => [.. queues.InOrder().Select(queue => queue.Queue ?? "")];

    public AgentCalls Whole { get; } = new();

    /// <summary>The instant of the first call of the last four weeks.</summary>
    public long RecentStart => recentDays.Values.Min(day => day.FirstInstant);

    public AgentDuty Duty => intervals.Groups.For(null).Duty;

    public AgentCalls Recent()
    {
        var recent = new AgentCalls();
        foreach (DayCalls day in recentDays.Values)
            recent.Add(day.Agents);
        return recent;
    }

    [MethodImpl(Compilation.Hot)]
    public void Add(in LoggedCall call)
    {
        intervals.Add(call);
        queues.For(call.Queue);
        Whole.Add(call);
        if (call.Day > lastDay)
            MoveOnTo(call.Day);
        if (!IsRecent(call.Day))
            return;

        if (!recentDays.TryGetValue(call.Day, out DayCalls? day))
            recentDays.Add(call.Day, day = new());
        day.Agents.Add(call);
        day.FirstInstant = Math.Min(day.FirstInstant, call.Instant);
    }

    private bool IsRecent(long day) => lastDay - day < RecentTicks;

    private void MoveOnTo(long day)
    {
        lastDay = day;
        foreach (long old in recentDays.Keys.Where(known => !IsRecent(known)).ToList())
            recentDays.Remove(old);
    }

    private sealed class DayCalls
    {
        public AgentCalls Agents { get; } = new();

        public long FirstInstant { get; set; } = long.MaxValue;
    }
}
