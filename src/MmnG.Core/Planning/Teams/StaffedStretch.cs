namespace MmnG;

/// <summary>A stretch of queues and teams, with the agents that are being tried in it.</summary>
internal sealed class StaffedStretch
{
    private TeamTrial? trial;

    public StaffedStretch(TeamStretch stretch, StaffingGoal goal, StaffingSearch search)
    {
        Stretch = stretch;
        int[][] takers = [.. stretch.Queues.Select(TakersOf)];
        PooledQueue[] pooled =
        [
            .. stretch.Slots.Select(
                (_, slot) => new PooledQueue([.. CellsAt(slot).Select(cell => cell.Row)], goal, search)
            ),
        ];
        Slots = [.. pooled.Select((_, slot) => new SlotPromise(stretch, slot, takers, pooled, goal))];
    }

    public TeamStretch Stretch { get; }

    public SlotPromise[] Slots { get; }

    /// <summary>The last simulation.</summary>
    public TeamTrial Trial => trial ?? throw new InvalidOperationException("Nothing has been simulated yet.");

    /// <summary>By interval, and then by team.</summary>
    public double[][] Agents => [.. Slots.Select(slot => slot.AgentsByTeam)];

    public IEnumerable<DayPromise.Cell> Cells => Enumerable.Range(0, Stretch.Slots.Length).SelectMany(CellsAt);

    /// <summary>Simulates and judges the present agents, unless that has been done.</summary>
    public void Try(TeamSimulator simulator, int replications, double errorScale)
    {
        if (trial?.Replications == replications && !Slots.Any(slot => slot.HasChanged))
            return;

        trial = new(simulator, Stretch, Agents, replications);
        foreach (SlotPromise slot in Slots)
            slot.Judge(trial, errorScale);
    }

    private IEnumerable<DayPromise.Cell> CellsAt(int slot)
    {
        for (int queue = 0; queue < Stretch.Queues.Length; queue++)
        {
            if (Stretch.Row(slot, queue) is { } row)
                yield return new(this, slot, queue, row);
        }
    }

    private int[] TakersOf(string queue, int place)
    {
        int[] takers = [.. Stretch.Takers[place].Where(team => SlotPromise.ShareOf(Stretch.Teams[team]) > 0)];
        if (takers.Length == 0)
        {
            throw Problem.UnreachableTarget.Error(
                $"The queue '{queue}' is taken only by teams that have no share of the agents. "
                    + $"Give one of them a Share above 0, or let another team take it."
            );
        }
        return takers;
    }
}
