namespace MmnG;

/// <summary>A date, a clock time or both, as written.</summary>
internal struct Stamp
{
    public const short NoOffset = short.MinValue;

    /// <summary>Offsets further apart are two zones' clocks, not summer time.</summary>
    public const int LargestShiftMinutes = 120;

    /// <summary>On the writer's wall clock.</summary>
    public long Ticks;

    /// <summary>Minutes ahead of UTC.</summary>
    public short Offset;

    public bool HasDate;
    public bool HasClock;

    /// <summary>The order of day and month, when the date allows only one.</summary>
    public DateOrder EvidentOrder;

    /// <summary>Whether the date reads both ways and no order was known.</summary>
    public bool OrderAssumed;

    public readonly bool HasOffset => Offset != NoOffset;

    public readonly long TimeOfDay => Ticks % TimeSpan.TicksPerDay;

    public readonly long Day => Ticks - TimeOfDay;

    public static long Instant(long ticks, short offset) =>
        offset == NoOffset ? ticks : ticks - offset * TimeSpan.TicksPerMinute;

    public static string? OffsetText(short offset)
    {
        if (offset == NoOffset)
            return null;
        char sign = offset < 0 ? '-' : '+';
        int minutes = Math.Abs(offset);
        return Invariant($"UTC{sign}{minutes / 60:00}:{minutes % 60:00}");
    }
}
