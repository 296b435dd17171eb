namespace MmnG;

/// <summary>Collects the piped rows of queues and of the teams that share them, and simulates them together.</summary>
/// <param name="table">Which team takes which queue.</param>
/// <param name="duration">The time to measure of a steady run, whose rows need no time; null for a day or a week.</param>
/// <param name="warn">Takes the warnings.</param>
internal sealed class TeamScheduleBinder(TeamTable table, double? duration, Action<RunWarning> warn)
{
    private static readonly Traffic NoCalls = new(ParametricPatience.Infinite());

    // Both kinds of rows are in one schedule, so that their dates are read alike.
    private readonly ScheduleBinder schedule = new(warn, "; or give -Duration to simulate the queues as steady");
    private readonly List<ScheduledInterval> steady = [];

    // By row of either kind, its team, or null for a queue's.
    private readonly List<string?> teams = [];

    private readonly HashSet<RowKind> kindsOfTeamRows = [];

    public List<PipedRow> QueueRows { get; } = [];

    /// <summary>Refuses a row of a team plan, for a run that knows no teams.</summary>
    public static void RequireNoTeams(PipedRow row, bool hasAgents)
    {
        RowKind kind = RowKinds.Stated(row);
        if (kind == RowKind.Team || (kind == RowKind.TeamQueue && !hasAgents))
        {
            throw Problem.InvalidValue.Error(
                $"It is a row of queues that share agents. Give -Team the table of teams."
            );
        }
    }

    public void Add(PipedRow row, TrafficBinder binder)
    {
        if (IsOfTeam(row))
        {
            string team = row.Text(TeamBinder.TeamColumn) ?? throw Blank(TeamBinder.TeamColumn);
            double agents = TrafficBinder.AgentsOf(row) ?? throw Blank(nameof(Team.Agents));
            kindsOfTeamRows.Add(RowKinds.Stated(row));
            Add(row, team, NoCalls with { Interval = binder.IntervalOf(row) }, agents);
            return;
        }

        Traffic traffic = RuleColumns.RequirePlain(binder.Traffic(row), "A simulation of teams", "Leave out -Team");
        Add(row, team: null, traffic, agents: 0);
        QueueRows.Add(row);
    }

    /// <summary>A result for each of <see cref="QueueRows"/>.</summary>
    public SimulatedPerformance[] Simulate(SimulationOptions options, IRunObserver observer)
    {
        if (QueueRows.Count == 0)
        {
            throw Problem.NoInput.Error(
                $"No row of a queue came in. With -Team, pipe in rows with a Queue, calls and a handle time, "
                    + $"such as those of Measure-MmnGInterval -GroupBy Queue."
            );
        }

        if (kindsOfTeamRows.IsSupersetOf([RowKind.Team, RowKind.Cover]))
        {
            throw Problem.ConflictingValues.Error(
                $"Both a plan's teams and their cover came in, and only one can give the agents. For the service of "
                    + $"the cover, pipe it in with the forecast, or with the plan's rows that have a Queue."
            );
        }

        List<ScheduledInterval> all = duration is null ? schedule.Intervals() : steady;
        Timeline.RequireOneKind(all);
        ScheduledInterval[] ofQueues =
        [
            .. all.Where(row => teams[row.Index] is null).Select((row, i) => row with { Index = i }),
        ];
        ScheduledInterval[] ofTeams = [.. all.Where(row => teams[row.Index] is not null).Select(Named)];
        if (duration is not null)
        {
            RequireOneRowEach(ofQueues);
            RequireOneRowEach(ofTeams);
        }

        var simulation = new TeamSimulation(ofQueues, table, new(ofTeams, table), observer);
        table.WarnOfUnknownQueues(ofQueues.Select(row => row.Queue ?? ""), observer);
        SimulatedPerformance[] results = duration is { } seconds
            ? simulation.Steady(options, seconds)
            : simulation.Schedule(options);
        if (ofTeams.Length == 0)
            WarnOfOwnAgents();
        return results;
    }

    // A queue's row may carry a column Team, with agents of its own that no longer hold.
    private static bool IsOfTeam(PipedRow row) =>
        RowKinds.Stated(row) switch
        {
            RowKind.Team => true,
            RowKind.Cover => RowKinds.TeamOf(row) is not null,
            RowKind.Unknown => row.Find(TeamBinder.TeamColumn) is not null
                && row.Find([ColumnNames.Queue, .. row.Shape.Count, .. ColumnNames.Rate]) is null,
            _ => false,
        };

    private static MmnGException Blank(string column) =>
        Problem.InvalidValue.Error($"{column} is blank. A team's row needs the columns Team and Agents.");

    private static void RequireOneRowEach(ScheduledInterval[] rows)
    {
        foreach (var own in Timeline.Queues(rows).Where(own => own.Count() > 1))
        {
            throw Problem.ConflictingValues.Error(
                $"{own.First().Place} and {own.Last().Place} are both of {Wording.Quote(own.Key.Text)}. A steady run "
                    + $"takes one row for each queue and team. To simulate a day, leave out -Duration."
            );
        }
    }

    private ScheduledInterval Named(ScheduledInterval row) => row with { Queue = teams[row.Index] };

    private void Add(PipedRow row, string? team, Traffic traffic, double agents)
    {
        if (duration is null)
            schedule.Add(row, traffic, agents);
        else
            steady.Add(new(steady.Count, row.Place, row.Queue, Simulator.SteadyStart, traffic, agents));
        teams.Add(team);
    }

    private void WarnOfOwnAgents()
    {
        if (QueueRows.Find(row => row.Find(row.Shape.Agents) is not null) is not { } first)
            return;
        string message =
            $"{first.Place} has agents of its own, which were not used: each team has the Agents of the table of teams "
            + "throughout. To change them over the day, also pipe in Team rows, as of Get-MmnGTeam -AsInterval.";
        warn(new("OwnAgents", message));
    }
}
