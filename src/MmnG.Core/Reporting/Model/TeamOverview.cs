using static MmnG.Figure;

namespace MmnG;

/// <summary>The people of a team or the service of a queue, or the total of either.</summary>
/// <param name="Name">Never empty.</param>
/// <param name="Partners">A team's queues, or a queue's teams.</param>
/// <param name="Staffing">Its rows and their sums.</param>
internal sealed record TeamLine(string Name, string Partners, QueueStaffing Staffing)
{
    public StaffingTotals Totals => Staffing.Totals;

    /// <summary>Its name beside its figures, so that a part never passes for the whole need.</summary>
    public string Label => Staffing.HasGaps ? $"{Name} (in part)" : Name;

    public IEnumerable<TeamLine> Days() => Staffing.Days().Select(day => this with { Staffing = day });

    /// <summary>The service level of its worst day with enough calls for a plan to judge.</summary>
    public double? WorstDay()
    {
        const double FewestJudgedCalls = 5;
        StaffingTotals[] days = [.. Days().Select(day => day.Totals).Where(day => day.Calls >= FewestJudgedCalls)];
        return days.Any(day => day.ServiceLevel is null) ? null : days.Min(day => day.ServiceLevel);
    }
}

/// <summary>A team plan's people by team and its service by queue. Neither is ever split by the other.</summary>
internal sealed class TeamOverview
{
    private readonly TeamInput input;
    private readonly ILookup<QueueName, QueueName> queuesOfTeam;
    private readonly ILookup<QueueName, QueueName> teamsOfQueue;
    private readonly (StaffedRow First, int Count)? outdated;

    public TeamOverview(TeamInput input)
    {
        this.input = input;
        Timeline.RequireOneKind<StaffedRow>([.. input.People, .. input.Service]);
        queuesOfTeam = input.Skills.ToLookup(skill => skill.Team, skill => skill.Queue);
        teamsOfQueue = input.Skills.ToLookup(skill => skill.Queue, skill => skill.Team);
        Teams = [.. Timeline.ByQueue(input.People).Select(TeamOf).OrderByDescending(team => team.Totals.AgentHours)];

        HashSet<(QueueName, DateTime)> changed = ChangedDays();
        StaffedRow[] service =
        [
            .. input.Service.Select(row => changed.Contains((row.Queue, row.Slot.Day)) ? WithoutService(row) : row),
        ];
        StaffedRow[] lost = [.. service.Where(row => row.IsEdited).OrderBy(row => row.Slot.Instant)];
        if (lost.Length > 0)
            outdated = (lost[0], lost.Select(row => row.Slot.Day).Distinct().Count());

        Queues = [.. Timeline.ByQueue(service).Select(QueueOf).OrderByDescending(queue => queue.Totals.Calls)];
        Series = StaffedSeries.Split(service);
        AllTeams = TotalOf("All teams", Teams);
        AllQueues = TotalOf("All queues", Queues);
        Shifts = new(input.Shifts, input.Cover, Teams.Select(team => team.Staffing), "Team");
    }

    /// <summary>Largest first.</summary>
    public TeamLine[] Teams { get; }

    /// <summary>Busiest first.</summary>
    public TeamLine[] Queues { get; }

    /// <summary>Null unless there are several teams.</summary>
    public TeamLine? AllTeams { get; }

    /// <summary>Null unless there are several queues.</summary>
    public TeamLine? AllQueues { get; }

    /// <summary>The queues' rows by their targets.</summary>
    public List<StaffedSeries> Series { get; }

    public ShiftOverview Shifts { get; }

    public string[] QueuesOf(TeamLine team) => [.. queuesOfTeam[team.Name].Select(queue => queue.Text).Distinct()];

    public bool Serves(QueueName queue) => Queues.Any(line => queue == line.Name);

    public IEnumerable<string> Warnings(IEnumerable<QueueForecast> otherForecasts)
    {
        foreach (var edited in Timeline.Queues(input.People.Concat(input.Service).Where(row => row.IsEdited)))
        {
            yield return $"{edited.Key}: In {Many(edited.Count(), "interval")}, first at {edited.First().Place}, the "
                + "people or the traffic are not those that the team plan was simulated for.";
        }
        foreach (TeamLine team in Teams.Where(team => team.Staffing.HasGaps))
        {
            MissingInterval[] missing = team.Staffing.Missing;
            yield return $"{team.Name}: no row came for {Many(missing.Length, "interval")} in which its queues have "
                + $"calls, first at {missing[0].Slot.Start}, so its hours leave that time out.";
        }
        if (outdated is var (first, days))
        {
            yield return $"The service of the queues that share those people is left out on {Many(days, "day")}, "
                + $"from {first.Time}. Run Invoke-MmnGSimulation -Team on the changed plan to see it.";
        }
        foreach (TeamLine queue in Queues.Where(queue => queue.Totals.Calls > 0 && queue.Partners.Length == 0))
        {
            if (input.Skills.Count > 0)
                yield return $"{queue.Name}: no row came for a team that takes it, so the hours leave its people out.";
        }
        foreach (QueueForecast forecast in otherForecasts.Where(one => Queues.Length > 0 && !Serves(one.Queue)))
            yield return $"{NameOf(forecast.Queue)}: it has a forecast, but is not in the team plan.";
        foreach (string warning in Shifts.Warnings())
            yield return warning;
    }

    private static StaffedRow WithoutService(StaffedRow row) =>
        row with
        {
            ServiceLevel = null,
            Abandon = null,
            ServedLate = null,
            TailShare = null,
            IsEdited = true,
        };

    private static string Listed(IEnumerable<QueueName> names) => QueueList.Write(names.Select(name => name.Text));

    private static TeamLine? TotalOf(string name, TeamLine[] lines)
    {
        var totals = new StaffingTotals([.. lines.SelectMany(line => line.Totals.Rows)]);
        MissingInterval[] missing = [.. lines.SelectMany(line => line.Staffing.Missing)];
        return lines.Length > 1 ? new(name, "", new(name, Series: null, totals, missing)) : null;
    }

    private TeamLine TeamOf(Timeline<StaffedRow> rows)
    {
        StaffedSeries series = StaffedSeries.Split(rows)[0];
        HashSet<QueueName> queues = [.. queuesOfTeam[series.Queue]];
        IEnumerable<MissingInterval> missing = input
            .Service.Where(row => row.Calls > 0 && queues.Contains(row.Queue) && !rows.Overlaps(row.Slot))
            .GroupBy(row => row.Slot.Instant, (_, together) => new MissingInterval(together.First().Slot))
            .OrderBy(gap => gap.Slot.Instant);
        return new(series.Name, Listed(queues), new(series.Name, series, series.Totals, [.. missing]));
    }

    private TeamLine QueueOf(Timeline<StaffedRow> rows)
    {
        string name = NameOf(rows.Queue);
        return new(name, Listed(teamsOfQueue[rows.Queue]), new(name, Series: null, new([.. rows]), Missing: []));
    }

    // Waiting calls carry a change through the day, and shared people carry it from queue to queue.
    private HashSet<(QueueName, DateTime)> ChangedDays()
    {
        var ofPeople = Teams.SelectMany(team =>
            team.Totals.Rows.Where(row => row.IsEdited)
                .Select(row => row.Slot.Day)
                .Union(team.Staffing.Missing.Select(gap => gap.Slot.Day))
                .SelectMany(_ => QueuesAffectedBy(team.Name), (day, queue) => (queue, day))
        );
        var ofTraffic = input.Service.Where(row => row.IsEdited).Select(row => ((QueueName)row.Queue, row.Slot.Day));

        HashSet<(QueueName, DateTime)> changed = [];
        Stack<(QueueName Queue, DateTime Day)> open = new(ofPeople.Concat(ofTraffic));
        while (open.Count > 0)
        {
            (QueueName queue, DateTime day) = open.Pop();
            if (!changed.Add((queue, day)))
                continue;
            foreach (QueueName other in teamsOfQueue[queue].SelectMany(team => queuesOfTeam[team]))
                open.Push((other, day));
        }
        return changed;
    }

    // A team that no longer lists its queues may take any.
    private IEnumerable<QueueName> QueuesAffectedBy(QueueName team) =>
        queuesOfTeam.Contains(team) ? queuesOfTeam[team] : Timeline.Queues(input.Service).Select(queue => queue.Key);
}
