namespace MmnG;

/// <summary>The wall clock of the zone that -TimeZone names.</summary>
internal sealed class ZoneClock(TimeZoneInfo zone)
{
    // Clocks change only on a quarter of an hour, and calls come in runs.
    private const long Quarter = 15 * TimeSpan.TicksPerMinute;

    private long cachedQuarter = -1;
    private short cachedOffset;

    public short OffsetAt(long instant)
    {
        long quarter = instant / Quarter;
        if (quarter != cachedQuarter)
        {
            cachedOffset = (short)zone.GetUtcOffset(new DateTime(instant, DateTimeKind.Utc)).TotalMinutes;
            cachedQuarter = quarter;
        }
        return cachedOffset;
    }

    /// <summary>
    /// A stamp on this clock. One without an offset is on it already; in a repeated hour it is taken as the first.
    /// </summary>
    public (long Ticks, short Offset) Local(long ticks, short offset)
    {
        long instant = Instant(ticks, offset, notBefore: 0);
        short ownOffset = OffsetAt(instant);
        return (instant + ownOffset * TimeSpan.TicksPerMinute, ownOffset);
    }

    /// <summary>Whether the clock showed this time twice.</summary>
    public bool IsRepeated(long ticks) =>
        Instant(ticks, Stamp.NoOffset, notBefore: 0) != Instant(ticks, Stamp.NoOffset, notBefore: long.MaxValue);

    /// <summary>A stamp in UTC. In a repeated hour it is the first, unless that is before the given instant.</summary>
    public long Instant(long ticks, short offset, long notBefore)
    {
        if (offset != Stamp.NoOffset)
            return Stamp.Instant(ticks, offset);

        // The offsets of a day earlier and a day later are the only two that the stamp can have.
        short oldOffset = OffsetAt(ticks - TimeSpan.TicksPerDay);
        short newOffset = OffsetAt(ticks + TimeSpan.TicksPerDay);
        long byOldOffset = Stamp.Instant(ticks, oldOffset);
        long byNewOffset = Stamp.Instant(ticks, newOffset);
        if (oldOffset == newOffset || OffsetAt(byNewOffset) != newOffset)
            return byOldOffset;
        bool oldOffsetFits = OffsetAt(byOldOffset) == oldOffset && byOldOffset >= notBefore;
        return oldOffsetFits ? byOldOffset : byNewOffset;
    }
}
