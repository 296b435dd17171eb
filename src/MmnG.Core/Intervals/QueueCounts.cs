namespace MmnG;

/// <summary>One queue's finished counts, by interval and in total.</summary>
internal sealed class QueueCounts
{
    private static readonly IntervalCounts Empty = new();

    private readonly QueueTally tally;
    private readonly AgentDuty? logins;

    public QueueCounts(string? name, QueueTally tally, AgentDuty? logins)
    {
        this.tally = tally;
        this.logins = logins;
        Name = name;
        foreach (var entry in tally.Counts)
        {
            Total.Add(entry.Value);
            Days.Add(entry.Key.Day);
        }
    }

    public string? Name { get; }

    public IntervalCounts Total { get; } = new();

    /// <summary>The midnights of the days on which this queue had calls.</summary>
    public HashSet<long> Days { get; } = [];

    public IEnumerable<KeyValuePair<SlotKey, IntervalCounts>> UsedSlots => tally.Counts;

    public bool HasAgents => tally.Duty.HasAgents;

    public double AgentsIn(Slot slot) => tally.Duty.Average(slot.Instant, slot.Instant + slot.Length);

    public bool HasLogins => logins is not null;

    public double? LoggedInAgentsIn(Slot slot) => logins?.Average(slot.Instant, slot.Instant + slot.Length);

    public IntervalCounts CountsIn(Slot slot)
    {
        if (slot.SecondKey is null)
            return CountsAt(slot.Key);
        var both = new IntervalCounts();
        both.Add(CountsAt(slot.Key));
        both.Add(CountsAt(slot.SecondKey.Value));
        return both;
    }

    private IntervalCounts CountsAt(SlotKey key) =>
        tally.Counts.TryGetValue(key, out IntervalCounts? counts) ? counts : Empty;
}
