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
    private const long Minute = TimeSpan.TicksPerMinute;

    /// <summary>By the rules of a zone.</summary>
    public static List<Slot> Of(long day, long length, ZoneClock zone)
    {
        long start = zone.Instant(day, Stamp.NoOffset, notBefore: 0), end = zone.Instant(day + Day, Stamp.NoOffset, notBefore: 0);
        short before = zone.OffsetAt(start), after = zone.OffsetAt(end - 1);
        long change = start;
        while (change < end && zone.OffsetAt(change) == before)
            change += 15 * Minute;
        return Slots(day, length, start + before * Minute, before, after, Math.Min(change, end));
    }

    /// <summary>By the offsets of the day's own calls, which may change once.</summary>
    public static List<Slot> Of(long day, long length, IEnumerable<SlotKey> used)
    {
        SlotKey[] keys = [.. used.OrderBy(key => Stamp.Instant(key.Start, key.Offset))];
        if (keys.All(key => key.Offset == keys[0].Offset))
            return Slots(day, length, day, keys[0].Offset, keys[0].Offset, Stamp.Instant(day + Day, keys[0].Offset));

        // The clocks change at some time after the last call under the old offset, and before the first under the new.
        var byOffset = keys.GroupBy(key => key.Offset).OrderBy(group => group.Min(key => key.Start)).ThenBy(group => group.Max(key => key.Start)).ThenByDescending(group => group.Key).ToArray();
        if (byOffset is [var old, var next] && old.Key != Stamp.NoOffset && next.Key != Stamp.NoOffset && Math.Abs(old.Key - next.Key) <= 120)
        {
            long earliest = Stamp.Instant(old.Last().Start, old.Key), latest = Stamp.Instant(next.First().Start + length, next.Key);
            long usual = Stamp.Instant(day + (next.Key > old.Key ? 2 : 3) * TimeSpan.TicksPerHour, old.Key), step = Math.Min(length, TimeSpan.TicksPerHour);
            if (earliest + step <= latest - step)
                return Slots(day, length, day, old.Key, next.Key, Math.Max(earliest + step, Math.Min(usual, latest - step)));
        }
        throw Problem.MixedOffsets.Error($"The stamps of {new DateTime(day):yyyy-MM-dd} are on different clocks: {Wording.List(byOffset.Select(group => Stamp.OffsetText(group.Key) ?? "no offset"))}. Give -TimeZone to bring them onto one.");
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
                if (start == from && slots.Count > 0 && slots[^1].Key.Start == key.Start && length > Math.Abs(after - before) * Minute)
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
