namespace MmnG;

/// <summary>The people of each team: from rows of teams if there are any, and else from the table.</summary>
internal sealed class TeamStaffing
{
    private readonly Dictionary<QueueName, Timeline<ScheduledInterval>> byTeam;

    /// <param name="teamRows">Each has a team's name in place of a queue's.</param>
    /// <param name="table">The teams.</param>
    public TeamStaffing(IReadOnlyList<ScheduledInterval> teamRows, TeamTable table)
    {
        string[] known = [.. table.Teams.Select(team => team.Name)];
        foreach (
            ScheduledInterval row in teamRows.Where(row => !known.Contains(row.Queue, StringComparer.OrdinalIgnoreCase))
        )
        {
            throw Problem.InvalidValue.Error(
                $"{row.Place} has the team {Wording.Quote(row.Queue ?? "")}, but -Team has only {Wording.List(known)}. "
                    + $"Give the table of teams that the rows were made with."
            );
        }
        byTeam = Timeline.ByQueue(teamRows).ToDictionary(team => new QueueName(team.Queue));
    }

    public bool HasRows => byTeam.Count > 0;

    /// <summary>Whether any team has a row for this time.</summary>
    public bool Covers(TimeSlot slot) => byTeam.Values.Any(team => team.Overlaps(slot));

    public bool HasRowsOf(Team team) => byTeam.ContainsKey(team.Name);

    /// <summary>In the interval of a queue's row. A team without a row for that time has nobody.</summary>
    public double People(Team team, ScheduledInterval during)
    {
        if (!HasRows)
            return InTable(team);
        if (!byTeam.TryGetValue(team.Name, out Timeline<ScheduledInterval>? rows) || !rows.Overlaps(during.Slot))
            return 0;
        if (rows.At(during.Slot) is { } row && row.Slot.IsSameAs(during.Slot))
            return row.Agents;
        throw Problem.MixedIntervals.Error(
            $"{during.Place} differs in start or length from the intervals of the team {Wording.Quote(team.Name)}. "
                + $"Give teams and queues the same intervals."
        );
    }

    /// <summary>Where no team has more than one row.</summary>
    public double SteadyPeople(Team team)
    {
        if (!HasRows)
            return InTable(team);
        return HasRowsOf(team) ? byTeam[team.Name][0].Agents : 0;
    }

    private static double InTable(Team team) =>
        team.Agents
        ?? throw Problem.MissingValue.Error(
            $"The team {Wording.Quote(team.Name)} has no agents. Give the table of teams a column Agents, or "
                + $"also pipe in the Team rows of New-MmnGTeamPlan or Get-MmnGTeam -AsInterval."
        );
}
