using static MmnG.Figure;

namespace MmnG;

/// <summary>What the report says of a team plan.</summary>
internal static class TeamSection
{
    private const int MostQueuesNamed = 6;

    private static readonly (string, Func<TeamLine, string>)[] TeamColumns =
    [
        ("Team", team => team.Label),
        ("Peak agents", team => Count(team.Totals.PeakAgents)),
        ("Peak people", team => Count(team.Totals.HasPeople ? team.Totals.PeakPeople : null)),
        ("Agent-hours", team => Count(team.Totals.AgentHours)),
        ("Scheduled hours", team => Count(team.Totals.HasPeople ? team.Totals.PeopleHours : null)),
    ];

    private static readonly (string, Func<TeamLine, string>)[] QueueColumns =
    [
        ("Queue", queue => queue.Label),
        ("Calls", queue => Count(Math.Round(queue.Totals.Calls))),
        ("Service level", queue => Share(queue.Totals.ServiceLevel)),
        ("On its worst day", queue => Share(queue.WorstDay())),
        ("Abandonment", queue => Share(queue.Totals.Abandon)),
    ];

    public static Html Overview(TeamOverview plan, QuietQueues quiet)
    {
        const string People =
            "People by team. Agents are on the phones; people include shrinkage. "
            + "The total's peak is that of all teams at one time.";
        const string Service =
            "Service by queue, with the plan's agents. A day with fewer than five calls does not count as the worst.";
        if (plan.Teams.Length + plan.Queues.Length == 0)
            return Html.Empty;

        IEnumerable<string> skills = plan
            .Teams.Where(team => team.Partners.Length > 0)
            .Select(team => $"{team.Name} takes {QueuesOf(team, plan)}.");
        return Html.Join([
            InWords(plan),
            Table(People, plan.Teams, plan.AllTeams, TeamColumns),
            Table(Service, quiet.Fold(plan.Queues, queue => queue.Name, Together), plan.AllQueues, QueueColumns),
            Html.Subsection("Which team takes what", Html.List(skills)),
        ]);
    }

    /// <summary>A section for each team or, in a large centre, for the largest: its day, its week and its shifts.</summary>
    public static Html Details(TeamOverview plan, bool hasManyQueues)
    {
        var staffed = plan.Teams.ToDictionary(team => new QueueName(team.Name), team => team.Staffing.Series!);
        var worked = plan.Shifts.Queues.ToDictionary(shifts => new QueueName(shifts.Queue));
        Html Section(QueueName team)
        {
            Html[] charts = staffed.TryGetValue(team, out var series) ? DayCharts.OfTeam(series) : [];
            Html shifts = worked.TryGetValue(team, out var own) ? ShiftSection.Of(own) : Html.Empty;
            return Html.Section(
                $"Team {team}",
                Html.Join([Html.Grid(charts), Html.Subsection(ShiftSection.Heading(plan.Shifts.IsRoster), shifts)])
            );
        }

        QueueName[] teams = [.. staffed.Keys.Union(worked.Keys)];
        bool isLarge = hasManyQueues || teams.Length > Limits.DetailedQueues;
        return Html.Join(teams.Take(isLarge ? Limits.ChartedQueues : teams.Length).Select(Section));
    }

    private static string QueuesOf(TeamLine team, TeamOverview plan)
    {
        string[] queues = plan.QueuesOf(team);
        return queues.Length > MostQueuesNamed ? PlainWords.Listed(queues, MostQueuesNamed - 1) : team.Partners;
    }

    private static TeamLine Together(string label, TeamLine[] queues) =>
        new(label, Partners: "", QuietQueues.Together(label, queues.Select(queue => queue.Staffing)));

    private static Html InWords(TeamOverview plan)
    {
        if ((plan.AllTeams ?? plan.Teams.FirstOrDefault()) is not { } all)
            return Html.Empty;
        Html hours = Html.Of($"<b>{Count(all.Totals.AgentHours)} agent-hours</b>");
        return Html.Of($"<p>The rows of {Many(plan.Teams.Length, "team")} come to {hours} on the phones.</p>");
    }

    private static Html Table(
        string caption,
        TeamLine[] lines,
        TeamLine? total,
        (string, Func<TeamLine, string>)[] columns
    ) =>
        lines.Length == 0
            ? Html.Empty
            : Html.Table(caption, lines.Append(total).OfType<TeamLine>(), columns, marked: lines.Length).Wide();
}
