namespace MmnG;

/// <summary>From the work and the staff to a roster, for a cmdlet or a program.</summary>
internal sealed class RosterJob
{
    private readonly IReadOnlyList<Person> people;
    private readonly List<(RosterPool Pool, Roster Roster)> rosters = [];

    public RosterJob(RosterDemand demand, IReadOnlyList<Person> people, RosterRules rules, IRunObserver observer)
    {
        this.people = people;
        ILookup<string?, Person> members = Members(demand, people);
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

    // Without a team plan, a person's Team is only a label.
    private static ILookup<string?, Person> Members(RosterDemand demand, IReadOnlyList<Person> people)
    {
        string[] teams = [.. demand.Pools.Select(pool => pool.Team).OfType<string>()];
        return people.ToLookup(person => demand.IsOfTeams ? TeamOf(person, teams) : null);
    }

    private static string TeamOf(Person person, string[] teams)
    {
        string who = Wording.Quote(person.Name);
        if (person.Team is not { } named)
        {
            return teams is [var only]
                ? only
                : throw Problem.MissingValue.Error(
                    $"{who} has no Team in the staff table. Give each person one of the plan's: {Wording.List(teams)}."
                );
        }

        return Array.Find(teams, team => team.Equals(named, StringComparison.OrdinalIgnoreCase))
            ?? throw Problem.InvalidValue.Error(
                $"{who} has the Team {Wording.Quote(named)}, which is not in the plan. "
                    + $"Give one of {Wording.List(teams)}, or leave the person out."
            );
    }
}
