namespace MmnG;

/// <summary>Gives each row of a queue its simulated measures, when teams of agents share the queues.</summary>
/// <param name="rows">Of queues, whose indices count from 0. Their own agents do not count.</param>
/// <param name="table">Which team takes which queue.</param>
/// <param name="staffing">The teams' people.</param>
/// <param name="observer">Takes warnings and progress.</param>
internal sealed class TeamSimulation(
    IReadOnlyList<ScheduledInterval> rows,
    TeamTable table,
    TeamStaffing staffing,
    IRunObserver observer
)
{
    private readonly List<TeamGroup> groups = TeamGroup.Connect(
        [.. Timeline.Queues(rows).Select(queue => queue.Key)],
        table
    );

    /// <summary>In the order of the rows.</summary>
    public SimulatedPerformance[] Schedule(SimulationOptions options)
    {
        CheckTimesOfTeams();
        WarnOfAbsentTeams();

        // As for a single queue, time with neither calls nor agents is closed.
        ILookup<QueueName, Team> takers = TakersByQueue();
        ScheduledInterval[] staffed =
        [
            .. rows.Select(row => row with { Agents = takers[row.Queue].Sum(team => staffing.People(team, row)) }),
        ];
        StaffedTeams[] stretches = [.. TeamStretch.Split(staffed, table).Select(WithPeople)];
        return Run(stretches, options with { Replications = options.Replications ?? Simulator.ScheduleReplications });
    }

    /// <summary>In the order of the rows, of which each queue has one.</summary>
    public SimulatedPerformance[] Steady(SimulationOptions options, double duration)
    {
        WarnOfAbsentTeams();
        Simulator.RequireDuration(duration);
        int replications = options.Replications ?? Simulator.SteadyReplications;
        var byQueue = rows.ToDictionary(row => new QueueName(row.Queue));
        SteadyTeams SteadyOf(TeamGroup group) =>
            new(group, [.. group.Queues.Select(queue => byQueue[queue])], [.. group.Teams.Select(WholePeople)]);

        SteadyTeams[] steady = [.. groups.Select(SteadyOf)];
        double leastWork = steady.Sum(group => group.Stretch(group.LeastWarmUp(options), duration).Work);
        SimulationOptions.RequireWithin(Limits.SimulatedCalls, leastWork, replications);

        StaffedTeams[] stretches =
        [
            .. steady.Select(group => group.Stretch(group.FindWarmUp(options, observer), duration)),
        ];
        return Run(stretches, options with { Replications = replications });
    }

    private ILookup<QueueName, Team> TakersByQueue() =>
        groups
            .SelectMany(group => group.Teams)
            .SelectMany(team => team.Skills, (team, skill) => (Team: team, skill.Queue))
            .ToLookup(pair => new QueueName(pair.Queue), pair => pair.Team);

    private double WholePeople(Team team)
    {
        double people = staffing.SteadyPeople(team);
        if (people != Math.Floor(people))
        {
            throw Problem.InvalidValue.Error(
                $"A steady simulation needs whole agents, and the team {Wording.Quote(team.Name)} has {people}. Round them."
            );
        }
        return people;
    }

    private StaffedTeams WithPeople(TeamStretch stretch)
    {
        double[] PeopleIn(int slot) => [.. stretch.Teams.Select(team => staffing.People(team, stretch.FirstRow(slot)))];
        return new(stretch, [.. stretch.Slots.Select((_, slot) => PeopleIn(slot))]);
    }

    private void CheckTimesOfTeams()
    {
        if (!staffing.HasRows)
            return;
        if (!rows.Any(row => staffing.Covers(row.Slot)))
        {
            throw Problem.InvalidSchedule.Error(
                $"No row of a team is of the same time as a row of a queue. Pipe in both for the same days."
            );
        }

        if (rows.FirstOrDefault(row => row.Traffic.ArrivalRate > 0 && !staffing.Covers(row.Slot)) is { } bare)
            observer.Warn($"{bare.Place} has calls, but no team has a row for that time. Such times have no agents.");
    }

    private void WarnOfAbsentTeams()
    {
        IEnumerable<Team> teams = groups.SelectMany(group => group.Teams);
        string[] absent = [.. teams.Where(team => !staffing.HasRowsOf(team)).Select(team => team.Name)];
        if (staffing.HasRows && absent.Length > 0)
            observer.Warn($"Other teams' rows came in, but none of {Wording.List(absent)}, so these have no agents.");
    }

    private SimulatedPerformance[] Run(StaffedTeams[] stretches, SimulationOptions options)
    {
        int replications = options.Replications ?? 1;
        double allWork = stretches.Sum(stretch => stretch.Work);
        SimulationOptions.RequireWithin(Limits.SimulatedCalls, allWork, replications);

        var simulator = new TeamSimulator(options, observer);
        Dictionary<int, ReplicationSums> sums = [];
        double[] people = new double[rows.Count];
        double done = 0;
        foreach (StaffedTeams staffed in stretches)
        {
            double work = staffed.Work;
            void Progress(double part) => observer.Progress("Simulating", (done + work * part) / allWork);
            TeamSums result = simulator.Run(staffed.Stretch, staffed.Agents, replications, forTuning: false, Progress);
            Collect(staffed, result, sums, people);
            done += work;
        }

        WarnOfStranded(sums);
        return
        [
            .. rows.Select(row => new SimulatedPerformance(
                row.Traffic,
                people[row.Index],
                Simulator.SumsOf(row, sums),
                options
            )),
        ];
    }

    private static void Collect(
        StaffedTeams staffed,
        TeamSums result,
        Dictionary<int, ReplicationSums> sums,
        double[] people
    )
    {
        for (int slot = 0; slot < staffed.Agents.Length; slot++)
        {
            double[] byQueue = staffed.PeopleByQueue(slot);
            for (int queue = 0; queue < byQueue.Length; queue++)
            {
                if (staffed.Stretch.Row(slot, queue) is not { IsWarmUp: false } row)
                    continue;
                sums[row.Index] = result.Queue(slot, queue);
                people[row.Index] = byQueue[queue];
            }
        }
    }

    private void WarnOfStranded(Dictionary<int, ReplicationSums> sums)
    {
        if (rows.FirstOrDefault(row => Simulator.SumsOf(row, sums).Total.HasStranded) is { } first)
        {
            observer.Warn(
                $"{first.Place} has callers who never hang up, and whom no agent ever reaches. Such callers count as "
                    + "abandoned, and the mean wait is left empty. Add agents, or give a finite -Patience."
            );
        }
    }
}
