namespace MmnG.Tests;

/// <summary>The rules of a roster, read off its times alone. It shares nothing with the search.</summary>
internal sealed class RosterChecker(IReadOnlyList<RosterSlot> slots, RosterRules rules)
{
    private const long Week = 7 * TimeSpan.TicksPerDay;

    private readonly bool isRing = slots[0].Slot.Start.Kind == TimeKind.Weekly;

    public void AssertKept(Roster roster, IEnumerable<Person> people)
    {
        foreach (Person person in people)
        {
            WorkingDay[] days = [.. roster.Days.Where(day => day.Person == person)];
            Assert.All(days, AssertShift);
            Assert.True(IsRested(days), $"{person.Name} has too little rest.");
            AssertDays(person, days);
        }

        for (int i = 0; i < slots.Count; i++)
            Assert.Equal(Present(roster.Days, slots[i].Slot), roster.Present[i], 1e-9);
    }

    public bool IsRested(IReadOnlyList<WorkingDay> days)
    {
        List<long> nextStarts = [.. days.Skip(1).Select(day => day.Start.Instant)];
        if (isRing && days.Count > 0)
            nextStarts.Add(days[0].Start.Instant + Week);
        return days.Zip(nextStarts).All(pair => pair.Second - pair.First.End.Instant >= rules.MinimumRest.Ticks);
    }

    public bool IsOpen(WorkingDay day) =>
        slots.Where(slot => slot.IsOpen).Sum(slot => Shared(slot.Slot, day.Start, day.End)) == day.Person.Length.Ticks;

    public double Present(IEnumerable<WorkingDay> days, TimeSlot slot) =>
        days.Sum(day => Shared(slot, day.Start, day.End) - Shared(slot, day.BreakStart, day.BreakEnd))
        / (double)slot.Ticks;

    private long Shared(TimeSlot slot, IntervalTime? from, IntervalTime? to)
    {
        if (from is not { } start || to is not { } end)
            return 0;

        long In(long lap) =>
            Math.Max(0, Math.Min(end.Instant, slot.EndInstant + lap) - Math.Max(start.Instant, slot.Instant + lap));
        return In(0) + (isRing ? In(Week) : 0);
    }

    private void AssertShift(WorkingDay day)
    {
        Person person = day.Person;
        Assert.Equal(person.Length.Ticks, day.End.Instant - day.Start.Instant);
        Assert.True(IsOpen(day));
        Assert.DoesNotContain(day.Start.Clock.DayOfWeek, person.WeekdaysOff);
        Assert.DoesNotContain(day.Start.Clock.Date, person.DatesOff);

        if (person is { EarliestStart: { } earliest, LatestEnd: { } latest })
        {
            DateTime opens = (day.Start.Clock - earliest).Date + earliest;
            TimeSpan window = TimeSpan.FromHours((latest - earliest).TotalHours + (latest > earliest ? 0 : 24));
            Assert.True(day.End.Clock <= opens + window);
        }

        Assert.Equal(person.Break > TimeSpan.Zero, day.BreakStart.HasValue);
        if (day is { BreakStart: { } from, BreakEnd: { } to })
        {
            Assert.Equal(person.Break.Ticks, to.Instant - from.Instant);
            Assert.InRange(from.Instant - day.Start.Instant, rules.BreakAfter.Ticks, rules.BreakBy.Ticks);
            Assert.True(to.Instant <= day.End.Instant);
        }
    }

    private void AssertDays(Person person, WorkingDay[] days)
    {
        Assert.Distinct(days.Select(day => day.Start.Clock.Date));
        foreach (var week in slots.Select(slot => slot.Slot.Day).Distinct().GroupBy(MondayOf))
        {
            int worked = days.Count(day => MondayOf(day.Start.Clock) == week.Key);
            int leave = person.DatesOff.Count(date =>
                week.Contains(date) && !person.WeekdaysOff.Contains(date.DayOfWeek)
            );
            int due = Math.Max(0, person.Days - leave);
            Assert.InRange(worked, week.Count() == 7 ? due : 0, due);
        }
    }

    private static DateTime MondayOf(DateTime time) => time.Date.AddDays(-(((int)time.DayOfWeek + 6) % 7));
}
