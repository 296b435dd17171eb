namespace MmnG;

/// <summary>Collects what a report is told of teams: their people, their shifts, and the queues that they share.</summary>
internal sealed class ReportTeamBinder(Action<RunWarning> warn)
{
    private static readonly Traffic NoCalls = new(ParametricPatience.Infinite());

    private readonly RowTimes times = new(warn);
    private readonly List<(StaffedRow Row, bool IsOfTeam)> untimed = [];
    private readonly HashSet<(QueueName Team, QueueName Queue)> skills = [];

    public ReportShiftBinder Shifts { get; } = new(warn);

    public void AddTeam(PipedRow row)
    {
        string team = RowKinds.TeamOf(row) ?? throw TeamCells.Blank(nameof(TeamRow.Team));
        var people = TeamCells.Of(row);
        var read = new StaffedRow(row.Place, NoCalls with { Interval = SecondsOf(row) }, people.Agents)
        {
            Queue = team,
            ScheduledAgents = people.Scheduled,
            IsEdited = people.IsEdited,
        };
        foreach (string queue in QueueList.Read(row.Text(nameof(TeamRow.Queues)) ?? ""))
            skills.Add((team, queue));
        untimed.Add((read, IsOfTeam: true));
        times.Add(row);
    }

    public void AddQueue(PipedRow row, StaffedRow service)
    {
        StaffedRow read = service with
        {
            Traffic = service.Traffic with { Interval = SecondsOf(row) },
            Method = SimulatedPerformance.MethodName,
            Targets = row.Text(nameof(TeamRow.Targets)),
            Converged = row.Find(nameof(TeamRow.Converged)) is null || row.Flag(nameof(TeamRow.Converged)),
            IsEdited = HasOtherTraffic(row),
        };
        untimed.Add((read, IsOfTeam: false));
        times.Add(row);
    }

    public TeamInput ToInput()
    {
        IntervalTime[] read = times.RequiredTimes(TeamCells.Cure, mayGuess: true);
        var rows = untimed
            .Select((entry, i) => (Row: entry.Row with { Time = read[i] }, entry.IsOfTeam))
            .ToLookup(entry => entry.IsOfTeam, entry => entry.Row);
        return new([.. rows[true]], [.. rows[false]], [.. skills], Shifts.Shifts(), Shifts.Cover([]));
    }

    private static double SecondsOf(PipedRow row) =>
        row.Interval(ColumnNames.IntervalSeconds) is > 0 and var seconds
            ? seconds
            : throw TeamCells.Blank(ColumnNames.IntervalSeconds);

    private static bool HasOtherTraffic(PipedRow row)
    {
        if (Rounded.Of(row, nameof(TeamRow.OfferedLoad)) is not { } load)
            return false;
        if (Rounded.Of(row, nameof(TeamRow.Calls)) is not { } calls)
            return false;
        if (Rounded.Of(row, nameof(TeamRow.HandleTimeSeconds)) is not { } handleTime)
            return false;

        // A load with all its digits shows that nothing was rounded, though calls may be whole.
        Rounded work = calls * handleTime * new Rounded(1 / SecondsOf(row), Slack: 0);
        return !load.Meets(load.IsPrecise ? work with { Slack = 0 } : work);
    }
}
