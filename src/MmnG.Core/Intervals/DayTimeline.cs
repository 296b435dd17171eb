namespace MmnG;

/// <summary>An interval of the wall clock, under one offset: the unit in which calls are counted.</summary>
internal readonly record struct SlotKey(long Start, short Offset)
{
    public long Day => Start - Start % TimeSpan.TicksPerDay;
}

/// <summary>An interval of a day. Around a change of the clocks it may be shorter or longer than usual, and hold a second key.</summary>
internal sealed record Slot(long Start, short Offset, long Length, SlotKey Key, SlotKey? SecondKey = null)
{
    public long Instant => Stamp.Instant(Start, Offset);

    public double Seconds => (double)Length / TimeSpan.TicksPerSecond;
}

/// <summary>The intervals of one day, which has 23 or 25 hours when the clocks change.</summary>
internal static class DayTimeline
{
    private const long Day = TimeSpan.TicksPerDay;
    private const long Hour = TimeSpan.TicksPerHour;
    private const long Minute = TimeSpan.TicksPerMinute;

    /// <summary>By the rules of a zone.</summary>
    public static List<Slot> Of(long day, long length, ZoneClock zone)
    {
        long start = zone.Instant(day, Stamp.NoOffset, notBefore: 0),
            end = zone.Instant(day + Day, Stamp.NoOffset, notBefore: 0);
        short before = zone.OffsetAt(start),
            after = zone.OffsetAt(end - 1);
        long change = start;
        while (change < end && zone.OffsetAt(change) == before)
            change += 15 * Minute;
        return Slots(day, length, start + before * Minute, before, after, Math.Min(change, end));
    }

    /// <summary>By the offsets of the day's own calls, which may change once.</summary>
    public static List<Slot> Of(long day, long length, IEnumerable<KeyValuePair<SlotKey, IntervalCounts>> used)
    {
        var clocks = used.GroupBy(
                slot => slot.Key.Offset,
                slot => slot.Value,
                (offset, counts) =>
                    (
                        Offset: offset,
                        First: Stamp.Instant(counts.Min(count => count.FirstArrival), offset),
                        Last: Stamp.Instant(counts.Max(count => count.LastArrival), offset)
                    )
            )
            .OrderBy(clock => clock.First)
            .ToArray();
        if (clocks is [var only])
            return Slots(day, length, day, only.Offset, only.Offset, Stamp.Instant(day + Day, only.Offset));

        // The change lies between the last call under the old offset and the first under the new: at the usual hour, if that fits.
        if (
            clocks is [var old, var next]
            && old.Offset != Stamp.NoOffset
            && next.Offset != Stamp.NoOffset
            && Math.Abs(old.Offset - next.Offset) <= 120
        )
        {
            long midnight = Stamp.Instant(day, old.Offset),
                earliest = (old.Last - midnight) / Hour + 1,
                latest = (next.First - midnight) / Hour;
            if (earliest <= latest)
                return Slots(
                    day,
                    length,
                    day,
                    old.Offset,
                    next.Offset,
                    midnight + Hour * Math.Max(earliest, Math.Min(next.Offset > old.Offset ? 2 : 3, latest))
                );
        }
        throw Problem.MixedOffsets.Error(
            $"The stamps of {new DateTime(day):yyyy-MM-dd} are on different clocks: {Wording.List(clocks.Select(clock => Stamp.OffsetText(clock.Offset) ?? "no offset"))}. Give -TimeZone to bring them onto one."
        );
    }

    private static List<Slot> Slots(long day, long length, long firstWall, short before, short after, long change)
    {
        List<Slot> slots = [];
        void Fill(long from, long to, short offset)
        {
            for (long start = from, end; start < to; start = end)
            {
                var key = new SlotKey(start - (start - day) % length, offset);
                end = Math.Min(to, key.Start + length);

                // An interval longer than the shift of the clocks stretches or shrinks; a shorter one repeats.
                if (
                    start == from
                    && slots.Count > 0
                    && slots[^1].Key.Start == key.Start
                    && length > Math.Abs(after - before) * Minute
                )
                    slots[^1] = slots[^1] with { Length = slots[^1].Length + end - start, SecondKey = key };
                else
                    slots.Add(new(start, offset, end - start, key));
            }
        }

        long Wall(short offset) => offset == Stamp.NoOffset ? change : change + offset * Minute;
        Fill(firstWall, Math.Min(Wall(before), day + Day), before);
        if (after != before)
            Fill(Math.Max(day, Wall(after)), day + Day, after);
        return slots;
    }
}
