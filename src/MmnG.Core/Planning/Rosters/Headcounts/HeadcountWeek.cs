namespace MmnG;

/// <summary>
/// One week of a pool or team, laid out as a typical week. Its Sunday night then runs on into its own Monday, so that
/// night shifts and rest count in full although each week is rostered by itself.
/// </summary>
internal sealed class HeadcountWeek
{
    private const int DaysPerWeek = 7;

    private HeadcountWeek(string? team, DemandInterval[] own, DemandInterval[] borrowed)
    {
        Team = team;
        Monday = own[0].Slot.Start.Kind == TimeKind.Dated ? own[0].Slot.Week : null;
        Days = own.Select(interval => interval.Slot.Day).Distinct().Count();
        Calls = own.Sum(interval => interval.Calls);
        IsFilledOut = borrowed.Length > 0;
        Times =
        [
            .. WithSkippedHour(own)
                .Concat(WithSkippedHour(borrowed))
                .GroupBy(interval => InTypicalWeek(interval.Slot).Instant)
                .OrderBy(time => time.Key)
                .Select(time => time.ToArray()),
        ];
    }

    public string? Team { get; }

    /// <summary>Null for a typical week.</summary>
    public DateTime? Monday { get; }

    /// <summary>The days that have rows of their own.</summary>
    public int Days { get; }

    public double Calls { get; }

    /// <summary>Whether the rows begin or end within it, so that it took its other days from the week beside it.</summary>
    public bool IsFilledOut { get; }

    /// <summary>The intervals at each time of the week: one, or two in the hour that the clocks repeat.</summary>
    public DemandInterval[][] Times { get; }

    public int OpenDays =>
        Times.Where(time => time[0].IsOpen).Select(time => time[0].Slot.Day.DayOfWeek).Distinct().Count();

    public string Name
    {
        get
        {
            string week = Monday is { } monday ? Invariant($"the week of {monday:d MMM yyyy}") : "the typical week";
            return Team is null ? week : $"{week}, team {Wording.Quote(Team)}";
        }
    }

    public static IEnumerable<HeadcountWeek> Of(RosterPool pool)
    {
        IReadOnlyList<DemandInterval> all = pool.Intervals;
        if (all[0].Slot.Start.Kind == TimeKind.Daily)
        {
            throw Problem.InvalidSchedule.Error(
                $"The rows have only a time of day, but a headcount depends on the days of the week. "
                    + $"Give each row a Start, or a DayOfWeek beside its TimeOfDay."
            );
        }

        ILookup<DateTime, DemandInterval> weeks = all.ToLookup(interval => interval.Slot.Week);
        DateTime first = all[0].Slot.Day;
        DateTime last = all[^1].Slot.Day;
        IEnumerable<DemandInterval> Borrowed(DateTime monday) =>
            weeks[monday.AddDays(DaysPerWeek)]
                .Where(later => later.Slot.Day.AddDays(-DaysPerWeek) < first)
                .Concat(weeks[monday.AddDays(-DaysPerWeek)].Where(one => one.Slot.Day.AddDays(DaysPerWeek) > last));

        return weeks.Select(week => new HeadcountWeek(pool.Team, [.. week], [.. Borrowed(week.Key)]));
    }

    public RosterSlot[] Slots() => [.. Times.Select(SlotOf)];

    private static RosterSlot SlotOf(DemandInterval[] atOneTime)
    {
        RosterSlot[] slots = [.. atOneTime.Select(interval => interval.ToSlot())];
        RosterSlot slot = slots[0] with { Slot = InTypicalWeek(slots[0].Slot), IsOpen = slots.Any(one => one.IsOpen) };
        return slots.Length == 1 ? slot : slot with { Loss = present => slots.Sum(one => one.Loss(present)) };
    }

    private static TimeSlot InTypicalWeek(TimeSlot slot)
    {
        long sinceMonday = slot.Start.Ticks - slot.Week.Ticks;
        return slot with { Start = new(IntervalTime.Monday + sinceMonday, Stamp.NoOffset, TimeKind.Weekly) };
    }

    // The hour that the clocks skip would otherwise close the centre in the middle of a night shift.
    private static IEnumerable<DemandInterval> WithSkippedHour(DemandInterval[] intervals) =>
        intervals.Concat(
            Timeline
                .StepsOf(intervals)
                .Where(step => step.Before.IsOpen && step.After.IsOpen && step.Before.Slot.Meets(step.After.Slot))
                .SelectMany(step => InTypicalWeek(step.Before.Slot).Until(InTypicalWeek(step.After.Slot)))
                .Select(slot => new DemandInterval(slot.Start.ToString(), slot, Rows: []) { IsOpen = true })
        );
}
