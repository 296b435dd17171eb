namespace MmnG;

/// <summary>The intervals of one day, which has 23 or 25 hours when the clocks change.</summary>
internal static class DayTimeline
{
    private const long Day = TimeSpan.TicksPerDay;
    private const long Hour = TimeSpan.TicksPerHour;
    private const long Minute = TimeSpan.TicksPerMinute;

    // Zones change their clocks on a quarter of an hour.
    private const long ChangeStep = 15 * Minute;

    /// <summary>By the rules of a zone.</summary>
    public static List<Slot> Of(long day, long length, ZoneClock zone)
    {
        long start = zone.Instant(day, Stamp.NoOffset, notBefore: 0);
        long end = zone.Instant(day + Day, Stamp.NoOffset, notBefore: 0);
        short before = zone.OffsetAt(start);
        short after = zone.OffsetAt(end - 1);
        long instant = start;
        while (instant < end && zone.OffsetAt(instant) == before)
            instant += ChangeStep;

        var change = new ClockChange(before, after, Math.Min(instant, end));
        return Slots(day, length, firstWall: start + before * Minute, change);
    }

    /// <summary>By the offsets of the day's own calls, which may change once.</summary>
    public static List<Slot> Of(long day, long length, IEnumerable<KeyValuePair<SlotKey, IntervalCounts>> used)
    {
        UsedClock[] clocks =
        [
            .. used.GroupBy(slot => slot.Key.Offset, slot => slot.Value, ClockOf).OrderBy(clock => clock.FirstCall),
        ];
        ClockChange change = ChangeAmong(day, clocks) ?? throw MixedClocks(day, clocks);
        return Slots(day, length, firstWall: day, change);
    }

    private static UsedClock ClockOf(short offset, IEnumerable<IntervalCounts> counts)
    {
        long first = counts.Min(count => count.FirstArrival);
        long last = counts.Max(count => count.LastArrival);
        return new(offset, Stamp.Instant(first, offset), Stamp.Instant(last, offset));
    }

    private static ClockChange? ChangeAmong(long day, UsedClock[] clocks)
    {
        if (clocks.Length == 1)
        {
            short offset = clocks[0].Offset;
            return new(offset, offset, Stamp.Instant(day + Day, offset));
        }
        return clocks.Length == 2 ? ChangeBetween(day, clocks[0], clocks[1]) : null;
    }

    /// <summary>At a whole hour between the last call on the old clock and the first on the new, if any fits.</summary>
    private static ClockChange? ChangeBetween(long day, UsedClock old, UsedClock next)
    {
        if (old.Offset == Stamp.NoOffset || next.Offset == Stamp.NoOffset)
            return null;
        if (Math.Abs(old.Offset - next.Offset) > Stamp.LargestShiftMinutes)
            return null;

        long midnight = Stamp.Instant(day, old.Offset);
        long earliestHour = (old.LastCall - midnight) / Hour + 1;
        long latestHour = (next.FirstCall - midnight) / Hour;
        if (earliestHour > latestHour)
            return null;

        // A quiet night leaves a choice. Many zones go forward at 02:00 and back at 03:00.
        int usualHour = next.Offset > old.Offset ? 2 : 3;
        long hour = Math.Max(earliestHour, Math.Min(usualHour, latestHour));
        return new(old.Offset, next.Offset, midnight + Hour * hour);
    }

    private static MmnGException MixedClocks(long day, UsedClock[] clocks)
    {
        string offsets = Wording.List(clocks.Select(clock => Stamp.OffsetText(clock.Offset) ?? "no offset"));
        return Problem.MixedOffsets.Error(
            $"The times of {new DateTime(day):yyyy-MM-dd} are in different time zones: {offsets}. Give "
                + $"-TimeZone to bring them into one."
        );
    }

    private static List<Slot> Slots(long day, long length, long firstWall, ClockChange change)
    {
        long oldClockEnd = Math.Min(change.WallTime(change.Before), day + Day);
        List<Slot> slots = Cut(day, length, firstWall, oldClockEnd, change.Before);
        if (change.After == change.Before)
            return slots;

        long newClockStart = Math.Max(day, change.WallTime(change.After));
        List<Slot> later = Cut(day, length, newClockStart, day + Day, change.After);

        // An interval longer than the shift of the clocks stretches or shrinks; a shorter one repeats.
        bool straddles = slots.Count > 0 && later.Count > 0 && slots[^1].Key.Start == later[0].Key.Start;
        if (straddles && length > change.Shift)
        {
            slots[^1] = slots[^1] with { Length = slots[^1].Length + later[0].Length, SecondKey = later[0].Key };
            later.RemoveAt(0);
        }
        slots.AddRange(later);
        return slots;
    }

    /// <summary>Cuts a stretch of one wall clock at each multiple of the length after midnight.</summary>
    private static List<Slot> Cut(long day, long length, long from, long to, short offset)
    {
        List<Slot> slots = [];
        long start = from;
        while (start < to)
        {
            var key = new SlotKey(start - (start - day) % length, offset);
            long end = Math.Min(to, key.Start + length);
            slots.Add(new(start, offset, end - start, key));
            start = end;
        }
        return slots;
    }

    /// <summary>An offset that the day's calls carry, with the instants of the first and last of them.</summary>
    private sealed record UsedClock(short Offset, long FirstCall, long LastCall);

    /// <summary>On a day without a change, the offsets are equal and the instant is the day's end.</summary>
    private sealed record ClockChange(short Before, short After, long Instant)
    {
        public long Shift => Math.Abs(After - Before) * Minute;

        public long WallTime(short offset) => offset == Stamp.NoOffset ? Instant : Instant + offset * Minute;
    }
}
