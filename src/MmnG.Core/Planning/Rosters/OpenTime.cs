namespace MmnG;

/// <summary>
/// The open slots, laid end to end so that every shift is one range of positions. A typical week that never closes
/// is laid twice, for the shifts that pass its end.
/// </summary>
internal sealed class OpenTime
{
    private readonly IReadOnlyList<RosterSlot> slots;
    private readonly int[] runEnds;

    public OpenTime(IReadOnlyList<RosterSlot> slots)
    {
        this.slots = slots;
        Row[] rows = [.. slots.Select((slot, index) => new Row(index, slot.Place, slot.Slot))];
        RequireDaysAndLengths(rows);
        var timeline = new Timeline<Row>(rows);
        FirstDay = timeline[0].Slot.Day;
        LastDay = rows.Max(row => row.Slot.Day);
        Cycle = timeline[0].Slot.Start.CycleTicks;
        RequireFewWeeks();

        List<int> laid = [];
        List<int> ends = [];
        foreach (Run<Row> run in timeline.Runs(row => !slots[row.Index].IsOpen))
        {
            Row[] inRun = run.IsRing ? [.. run.Rows, .. run.Rows] : run.Rows;
            laid.AddRange(inRun.Select(row => row.Index));
            ends.AddRange(Enumerable.Repeat(laid.Count, inRun.Length));
            Starts += run.Rows.Length;
        }

        SlotAt = [.. laid];
        runEnds = [.. ends];
        Borders = new long[laid.Count + 1];
        for (int position = 0; position < laid.Count; position++)
            Borders[position + 1] = Borders[position] + WholeSeconds(slots[laid[position]].Slot.Ticks);
    }

    /// <summary>For each position, the index of its slot.</summary>
    public int[] SlotAt { get; }

    /// <summary>For each position, and for the end of the last, the ticks of open time before it.</summary>
    public long[] Borders { get; }

    /// <summary>How many positions come before the second lap.</summary>
    public int Starts { get; }

    /// <summary>The ticks after which a typical week repeats. 0 for dates.</summary>
    public long Cycle { get; }

    public DateTime FirstDay { get; }

    public DateTime LastDay { get; }

    public int Days => DayOf(LastDay) + 1;

    /// <summary>Weeks run from Monday to Sunday, except that any seven days or fewer are one week.</summary>
    public int Weeks => WeekOf(Days - 1) + 1;

    /// <summary>A length may have been rounded on its way through a file.</summary>
    public static long WholeSeconds(long ticks) =>
        (long)Math.Round((double)ticks / TimeSpan.TicksPerSecond) * TimeSpan.TicksPerSecond;

    public int DayOf(DateTime clock) => (clock.Date - FirstDay).Days;

    public int WeekOf(int day) => Days <= 7 ? 0 : (day + Weekdays.SinceMonday(FirstDay.DayOfWeek)) / 7;

    public IntervalTime StartOf(int position) => slots[SlotAt[position]].Slot.Start;

    public long TicksAt(int position) => Borders[position + 1] - Borders[position];

    public long TicksLeftInRun(int position) => Borders[runEnds[position]] - Borders[position];

    /// <summary>The position that holds a moment of open time.</summary>
    public int PositionOf(long moment)
    {
        int found = Array.BinarySearch(Borders, moment);
        return found >= 0 ? found : ~found - 1;
    }

    /// <summary>What the clock shows so long after a position's start, within its run.</summary>
    public IntervalTime TimeAfter(int position, long ticks)
    {
        long moment = Borders[position] + ticks;
        int holder = Cycle > 0 ? position : Math.Min(PositionOf(moment), runEnds[position] - 1);
        IntervalTime start = StartOf(holder);
        return start with { Ticks = start.Ticks + moment - Borders[holder] };
    }

    private static void RequireDaysAndLengths(Row[] rows)
    {
        if (rows.Length == 0)
            throw Problem.NoInput.Error($"There are no intervals to roster. Pipe in a forecast or a plan.");

        Timeline.RequireOneKind(rows);
        if (rows[0].Slot.Start.Kind == TimeKind.Daily)
        {
            throw Problem.InvalidSchedule.Error(
                $"{rows[0].Place} has only a time of day, but a roster places working days in a week. "
                    + $"Give every row a date or a weekday."
            );
        }

        if (rows.FirstOrDefault(row => WholeSeconds(row.Slot.Ticks) <= 0) is { } empty)
            throw Problem.MissingValue.Error($"{empty.Place} has no length. Give the length of the intervals.");
    }

    private void RequireFewWeeks()
    {
        if (Days > 7 * Limits.RosterWeeks)
        {
            throw Problem.LimitExceeded.Error(
                $"The rows span {Days} days, and a roster takes at most {Limits.RosterWeeks} weeks. "
                    + $"Roster fewer weeks at a time."
            );
        }
    }

    private sealed record Row(int Index, string Place, TimeSlot Slot) : ITimedRow
    {
        public string? Queue => null;
    }
}
