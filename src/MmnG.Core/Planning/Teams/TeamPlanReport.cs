namespace MmnG;

/// <summary>Makes a team plan's rows, from other random numbers than those of the tuning, which would flatter it.</summary>
internal sealed class TeamPlanReport(
    StaffingGoal goal,
    SimulationOptions options,
    bool converged,
    IRunObserver observer
)
{
    private readonly Dictionary<int, TeamQueueInterval> queueRows = [];
    private readonly Dictionary<(string Team, long Instant), TeamInterval> teamRows = [];

    public TeamPlan Measure(IReadOnlyList<ScheduledInterval> rows, TeamTable table, StaffedStretch[] stretches)
    {
        for (int i = 0; i < stretches.Length; i++)
        {
            observer.Progress("Simulating the plan", (double)i / stretches.Length);
            AddOpen(stretches[i]);
        }

        foreach (ScheduledInterval row in rows.Where(row => !queueRows.ContainsKey(row.Index)))
            AddClosed(row, table);

        ILookup<string?, TeamInterval> byTeam = teamRows
            .Values.OrderBy(row => row.Slot.Instant)
            .ToLookup(row => row.Team);
        return new(
            [.. table.Teams.SelectMany(team => byTeam[team.Name])],
            [.. rows.Select(row => queueRows[row.Index])]
        );
    }

    private void AddOpen(StaffedStretch staffed)
    {
        TeamStretch stretch = staffed.Stretch;
        double[][] agents = staffed.Agents;
        var simulator = new TeamSimulator(options, new SilentObserver(observer.Cancellation));
        TeamSums sums = simulator.Run(stretch, agents, options.Replications ?? 1, forTuning: false);

        foreach (DayPromise.Cell cell in staffed.Cells)
            AddQueue(cell.Row, sums.Queue(cell.Slot, cell.Queue));
        for (int slot = 0; slot < agents.Length; slot++)
        {
            for (int team = 0; team < stretch.Teams.Length; team++)
                AddTeam(stretch.Teams[team], stretch.Slots[slot], agents[slot][team], sums.Occupancy(slot, team));
        }
    }

    private void AddClosed(ScheduledInterval row, TeamTable table)
    {
        AddQueue(row, new(row.Traffic.Definition, row.Seconds));
        foreach (Team team in table.Teams.Where(team => !teamRows.ContainsKey((team.Name, row.Slot.Instant))))
        {
            if (team.Skills.Any(skill => new QueueName(skill.Queue) == row.Queue))
                AddTeam(team, row.Slot, agents: 0, occupancy: null);
        }
    }

    private void AddQueue(ScheduledInterval row, ReplicationSums sums)
    {
        var service = new SimulatedPerformance(row.Traffic, agents: 0, sums, options);
        queueRows[row.Index] = new(row.Slot, row.Queue, service, goal.Description, converged);
    }

    private void AddTeam(Team team, TimeSlot slot, double agents, double? occupancy) =>
        teamRows[(team.Name, slot.Instant)] = new(slot, team.Name, team.Skills.Select(skill => skill.Queue), agents)
        {
            ScheduledAgents = goal.Scheduled(agents),
            Shrinkage = goal.Shrinkage,
            Occupancy = agents > 0 ? occupancy : null,
            SimulatedAgents = agents,
        };
}
