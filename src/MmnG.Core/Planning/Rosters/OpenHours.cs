namespace MmnG;

/// <summary>Decides when people may work: where there is work, and in a lull between two such times.</summary>
internal static class OpenHours
{
    // A longer time without work is a night, or a closed part of the day.
    private const long LongestLull = 4 * TimeSpan.TicksPerHour;

    /// <summary>The intervals in order of time, each marked open or not, with those that a lull leaves out.</summary>
    /// <param name="intervals">Those of one pool or team.</param>
    /// <param name="busy">The times at which anybody in the centre has work.</param>
    public static DemandInterval[] Mark(IEnumerable<DemandInterval> intervals, IEnumerable<TimeSlot> busy)
    {
        var given = new Timeline<DemandInterval>(intervals);
        TimeSlot[] work = [.. WithNeighbouringCycles(busy).OrderBy(slot => slot.Instant)];
        long[] starts = [.. work.Select(slot => slot.Instant)];
        bool IsOpen(TimeSlot slot)
        {
            int found = Array.BinarySearch(starts, slot.Instant);
            if (found >= 0)
                return true;
            int next = ~found;
            return next > 0 && next < work.Length && starts[next] - work[next - 1].EndInstant <= LongestLull;
        }

        IEnumerable<DemandInterval> gaps = given
            .Gaps()
            .Where(gap => IsOpen(gap.Slot))
            .Select(gap => new DemandInterval(gap.Slot.Start.ToString(), gap.Slot, Rows: []));
        return
        [
            .. given
                .Concat(gaps)
                .Select(one => one with { IsOpen = one.Traffic?.IsClosed != true && IsOpen(one.Slot) })
                .OrderBy(one => one.Slot.Instant),
        ];
    }

    // A typical day or week repeats, so a lull may lie across its end.
    private static IEnumerable<TimeSlot> WithNeighbouringCycles(IEnumerable<TimeSlot> slots) =>
        slots.SelectMany(slot =>
            slot.Start.CycleTicks is > 0 and var cycle ? [slot.Later(-cycle), slot, slot.NextCycle] : new[] { slot }
        );
}
