namespace MmnG;

/// <summary>From the work and the staff to a roster, for a cmdlet or a program.</summary>
internal sealed class RosterJob
{
    private readonly IReadOnlyList<Person> people;
    private readonly List<(RosterPool Pool, Roster Roster)> rosters = [];

    public RosterJob(RosterDemand demand, IReadOnlyList<Person> people, RosterRules rules, IRunObserver observer)
    {
        this.people = people;
        ILookup<string?, Person> members = demand.Members(people);
        foreach (RosterPool pool in demand.Pools)
        {
            Person[] own = [.. members[pool.Team]];
            if (own.Length == 0 && pool.Intervals.Any(interval => interval.Need > 0))
            {
                observer.Warn(
                    $"Nobody in the staff table has the Team {Wording.Quote(pool.Team ?? "")}, so its work is not covered."
                );
            }

            Roster roster =
                own.Length > 0
                    ? RosterSearch.Find(pool.Slots, own, rules, observer)
                    : new([], new double[pool.Slots.Count]);
            rosters.Add((pool, roster));
        }
    }

    /// <summary>By person, in the order of the staff table, and then by start.</summary>
    public IEnumerable<RosterShift> Shifts()
    {
        ILookup<string, RosterShift> byName = rosters
            .SelectMany(part => part.Roster.Days, (part, day) => ShiftOf(day, part.Pool.Team))
            .ToLookup(shift => shift.Person);
        return people.SelectMany(person => byName[person.Name]);
    }

    /// <summary>Each interval that came in, with the people who are on shift and not on their break.</summary>
    public IEnumerable<(DemandInterval Interval, double Present)> Cover() =>
        rosters
            .SelectMany(part => part.Pool.Intervals.Select((interval, i) => (interval, part.Roster.Present[i])))
            .Where(cover => cover.interval.Rows.Length > 0);

    private static RosterShift ShiftOf(WorkingDay day, string? team) =>
        new(
            day.Person.Name,
            team ?? day.Person.Team,
            day.Start,
            day.End,
            day.BreakStart,
            day.BreakEnd,
            day.Person.Length.TotalHours
        );
}
