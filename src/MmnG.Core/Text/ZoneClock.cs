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
        if (instant / Quarter != cachedQuarter)
            (cachedQuarter, cachedOffset) = (
                instant / Quarter,
                (short)zone.GetUtcOffset(new DateTime(instant, DateTimeKind.Utc)).TotalMinutes
            );
        return cachedOffset;
    }

    /// <summary>A stamp on this clock. One without an offset is on it already; in a repeated hour it is taken as the first.</summary>
    public (long Ticks, short Offset) Local(long ticks, short offset)
    {
        long instant = Instant(ticks, offset, notBefore: 0);
        short own = OffsetAt(instant);
        return (instant + own * TimeSpan.TicksPerMinute, own);
    }

    public long Instant(long ticks, short offset, long notBefore)
    {
        if (offset != Stamp.NoOffset)
            return Stamp.Instant(ticks, offset);
        short before = OffsetAt(ticks - TimeSpan.TicksPerDay),
            after = OffsetAt(ticks + TimeSpan.TicksPerDay);
        long early = Stamp.Instant(ticks, before),
            late = Stamp.Instant(ticks, after);
        return before != after && OffsetAt(late) == after && (OffsetAt(early) != before || early < notBefore)
            ? late
            : early;
    }
}
