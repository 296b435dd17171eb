namespace MmnG;

/// <summary>The counts of one queue.</summary>
internal sealed class QueueTally(long idleGap)
{
    public Dictionary<SlotKey, IntervalCounts> Counts { get; } = [];

    public AgentDuty Duty { get; } = new(idleGap);

    // Calls mostly come in order, so the last interval is usually the next one too.
    public SlotKey LastKey { get; set; }

    public IntervalCounts? Last { get; set; }
}
