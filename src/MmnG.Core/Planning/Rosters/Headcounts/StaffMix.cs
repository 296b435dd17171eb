namespace MmnG;

/// <summary>Any number of people in the proportions of a staff. One more person never removes one of a kind.</summary>
internal sealed class StaffMix
{
    private readonly Person[][] kinds;
    private readonly TeamMix shares;

    /// <param name="staff">At least one. Dates off are left out: leave is no trait of the next person hired.</param>
    public StaffMix(IEnumerable<Person> staff)
        : this(staff.Select(person => person with { DatesOff = [] }).GroupBy(RulesOf, (_, same) => same.ToArray())) { }

    private StaffMix(IEnumerable<Person[]> ofEachKind)
    {
        kinds = [.. ofEachKind];
        shares = new([.. kinds.Select(kind => (double)kind.Length)], []);
    }

    /// <summary>The mean hours a week that a person is on shift and not on a break.</summary>
    public double HoursPresent =>
        kinds.SelectMany(kind => kind).Average(person => person.Days * (person.Length - person.Break).TotalHours);

    public Person[] Of(int people) => [.. shares.Split(people).SelectMany((count, kind) => OfKind(kind, count))];

    /// <summary>So many of every kind, however rare.</summary>
    public Person[] OfEachKind(int count) => [.. kinds.SelectMany((_, kind) => OfKind(kind, count))];

    /// <summary>Refuses a kind whose rules cannot be kept in this week.</summary>
    public void RequireShiftsIn(RosterSlot[] week, RosterRules rules)
    {
        var open = new OpenTime(week);
        foreach (Person[] kind in kinds)
            RosterChecks.RequireShifts(WorkerOf(kind[0], open, rules), open);
    }

    /// <summary>The same mix, in which nobody works more days than a week with holidays leaves them.</summary>
    public StaffMix FittedTo(RosterSlot[] week, RosterRules rules)
    {
        var open = new OpenTime(week);
        Person[] Fitted(Person[] kind)
        {
            int days = Math.Min(kind[0].Days, WorkerOf(kind[0], open, rules).UsualWeekdays.Length);
            return [.. kind.Select(person => person with { Days = days })];
        }

        return new(kinds.Select(Fitted));
    }

    private static Worker WorkerOf(Person person, OpenTime open, RosterRules rules)
    {
        RosterChecks.RequireSoundRules(person, rules);
        return new(person, 0, new ShiftMenu(ShiftShape.Of(person), open, rules), open);
    }

    private static object RulesOf(Person person)
    {
        int weekdaysOff = person.WeekdaysOff.Distinct().Sum(day => 1 << (int)day);
        return (person.Days, person.Length, person.Break, person.EarliestStart, person.LatestEnd, weekdaysOff);
    }

    // Those of the staff come first, so that an error about a kind's rules names somebody real.
    private IEnumerable<Person> OfKind(int kind, int count)
    {
        Person[] alike = kinds[kind];
        Person Hired(int place) => alike[0] with { Name = Invariant($"{alike[0].Name} (hire {place + 1})") };
        return Enumerable.Range(0, count).Select(place => place < alike.Length ? alike[place] : Hired(place));
    }
}
