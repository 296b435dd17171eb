namespace MmnG;

internal enum DateOrder : byte
{
    Unknown,
    DayFirst,
    MonthFirst,
}

/// <summary>A date, a clock time or both, as written.</summary>
internal struct Stamp
{
    public const short NoOffset = short.MinValue;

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

    public static string? OffsetText(short offset) =>
        offset == NoOffset
            ? null
            : Invariant($"UTC{(offset < 0 ? '-' : '+')}{Math.Abs(offset) / 60:00}:{Math.Abs(offset) % 60:00}");
}
