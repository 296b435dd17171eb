using static MmnG.Figure;

namespace MmnG;

/// <summary>What the report says of a team plan.</summary>
internal static class TeamSection
{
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

    public static Html Overview(TeamOverview plan, int warnings)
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
            .Select(team => $"{team.Name} takes {team.Partners}.");
        return Html.Join([
            InWords(plan),
            OverviewSection.Pointer(warnings),
            Table(People, plan.Teams, plan.AllTeams, TeamColumns),
            Table(Service, plan.Queues, plan.AllQueues, QueueColumns),
            Html.Subsection("Which team takes what", Html.List(skills)),
        ]);
    }

    /// <summary>A section for each team, with its day, its week and its shifts.</summary>
    public static Html Details(TeamOverview plan)
    {
        var staffed = plan.Teams.ToDictionary(team => new QueueName(team.Name), team => team.Staffing.Series!);
        var worked = plan.Shifts.Queues.ToDictionary(shifts => new QueueName(shifts.Queue));
        Html Section(QueueName team, int place)
        {
            bool hasCharts = place < Limits.ChartedQueues;
            Html[] charts = hasCharts && staffed.TryGetValue(team, out var series) ? DayCharts.OfTeam(series) : [];
            Html shifts = worked.TryGetValue(team, out var own) ? ShiftSection.Of(own, hasCharts) : Html.Empty;
            return Html.Section(
                $"Team {team}",
                Html.Join([Html.Grid(charts), Html.Subsection(ShiftSection.Heading(plan.Shifts.IsRoster), shifts)])
            );
        }

        return Html.Join(staffed.Keys.Union(worked.Keys).Select(Section));
    }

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
