namespace MmnG;

/// <summary>One interval of one day.</summary>
public sealed class IntervalSummary : ObservedInterval
{
    internal IntervalSummary(
        Slot slot,
        string? queue,
        IntervalCounts counts,
        double? usualHandleTime,
        double? agents,
        double within
    )
        : base(queue, slot.Seconds, counts, 1, usualHandleTime, agents, within)
    {
        Start = new(slot.Start);
        UtcOffset = Stamp.OffsetText(slot.Offset);
    }

    /// <summary>On the log's own clock.</summary>
    public DateTime Start { get; set; }

    /// <summary>
    /// That clock's offset, such as UTC+01:00, when it is known. It tells apart the two of a repeated hour.
    /// </summary>
    public string? UtcOffset { get; set; }

    /// <summary>The id of that clock's zone, such as Europe/Amsterdam, when it is known.</summary>
    public string? TimeZone => Zone?.Id;

    /// <summary>The clock's zone, if the user named it. A forecast needs its future changes.</summary>
    internal TimeZoneInfo? Zone { get; set; }
}
