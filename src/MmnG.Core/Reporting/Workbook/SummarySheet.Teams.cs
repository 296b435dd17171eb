using static MmnG.SheetCell;

namespace MmnG;

// The tables of a team plan.
internal static partial class SummarySheet
{
    private static readonly string[] PeopleHeadings = ["Peak people", "Hours to schedule", "Hours on the phones"];

    private static Table[] TeamTables(TeamOverview plan) =>
        [
            new("People by team", PeopleHeadings, Rows(plan.Teams, plan.AllTeams, PeopleRow), "Team"),
            new("Service by queue", ["Calls", .. ServiceHeadings], Rows(plan.Queues, plan.AllQueues, ServiceRow)),
            ShiftTable(plan.Shifts),
        ];

    private static Table[] TeamDayTables(TeamOverview plan) =>
        [
            new("People by day", PeopleHeadings, [.. plan.Teams.SelectMany(DaysOf).Select(PeopleRow)], "Team"),
            new(
                "Service by day",
                ["Calls", .. ServiceHeadings],
                [.. plan.Queues.SelectMany(DaysOf).Select(ServiceRow)]
            ),
        ];

    private static TeamLine[] DaysOf(TeamLine line) => line.Days().ToArray() is { Length: > 1 } days ? days : [];

    private static SheetCell[][] Rows(TeamLine[] lines, TeamLine? total, Func<TeamLine, SheetCell[]> draw) =>
        total is null ? [.. lines.Select(draw)] : [.. lines.Select(draw), InRole(CellRole.Total, draw(total))];

    private static SheetCell[] PeopleRow(TeamLine team) =>
        InRole(
            team.Staffing.HasGaps ? CellRole.Alert : CellRole.Body,
            [Name(team.Label), Period(team.Staffing.Slots), People(team.Totals.PeakPeople), .. Hours(team.Totals)]
        );

    private static SheetCell[] ServiceRow(TeamLine queue) =>
        [Name(queue.Label), Period(queue.Staffing.Slots), Of(queue.Totals.Calls, Whole), .. Service(queue.Totals)];
}
