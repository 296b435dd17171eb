namespace MmnG;

/// <summary>
/// Queues that teams connect, over slots of time that follow each other without a break. The queues start empty, and
/// at the end the last agents stay until they are empty again.
/// </summary>
internal sealed class TeamStretch
{
    private readonly TeamGroup group;
    private readonly ScheduledInterval?[][] rows;
    private readonly int number;

    // Kept, since a plan simulates one stretch many times, and their quantiles are dear.
    private readonly UncertainRate?[][] rates;

    /// <param name="group">The queues and their teams.</param>
    /// <param name="rows">By slot and queue. Each slot has at least one.</param>
    /// <param name="number">Its place among its group's stretches, which gives it random numbers of its own.</param>
    public TeamStretch(TeamGroup group, ScheduledInterval?[][] rows, int number)
    {
        this.group = group;
        this.rows = rows;
        this.number = number;
        Slots = [.. rows.Select((_, slot) => FirstRow(slot).Slot)];
        rates = [.. rows.Select(slot => slot.Select(RateOf).ToArray())];
        ExpectedCalls = Rows.Sum(row => row.ExpectedCalls);

        Bounds = new double[rows.Length + 1];
        for (int slot = 0; slot < rows.Length; slot++)
        {
            RequireOneFactor(slot);
            Bounds[slot + 1] = Bounds[slot] + FirstRow(slot).Seconds;
        }
    }

    public Team[] Teams => group.Teams;

    public string[] Queues => group.Queues;

    /// <summary>By queue, the teams that take it.</summary>
    public int[][] Takers => group.Takers;

    public TimeSlot[] Slots { get; }

    /// <summary>Where each slot begins, and then where the last ends, in seconds from the start.</summary>
    public double[] Bounds { get; }

    public double ExpectedCalls { get; }

    public IEnumerable<ScheduledInterval> Rows => rows.SelectMany(slot => slot.OfType<ScheduledInterval>());

    /// <summary>
    /// A gap in time, or a slot in which no queue has calls or agents, closes a group. Its rows are in no stretch.
    /// </summary>
    public static List<TeamStretch> Split(IReadOnlyList<ScheduledInterval> queueRows, TeamTable table)
    {
        var byQueue = Timeline.ByQueue(queueRows).ToDictionary(queue => new QueueName(queue.Queue));
        List<TeamStretch> stretches = [];
        foreach (TeamGroup group in TeamGroup.Connect(byQueue.Keys, table))
            stretches.AddRange(Split(group, [.. group.Queues.Select(queue => byQueue[queue])]));
        return stretches;
    }

    /// <summary>Null where the queue has no row, and so no calls.</summary>
    public ScheduledInterval? Row(int slot, int queue) => rows[slot][queue];

    /// <summary>It stands for the slot's length and factor, which all its rows share.</summary>
    public ScheduledInterval FirstRow(int slot) => Array.Find(rows[slot], row => row is not null)!;

    /// <summary>Null if the team does not take the queue.</summary>
    public TeamSkill? Skill(int team, int queue) => group.Skill(team, queue);

    /// <summary>They depend on the queues' names, and not on the teams or their agents.</summary>
    public RandomStream Random(int seed, int replication, bool forTuning) =>
        OpenStretch.RandomOf(group.Name, number, seed, replication, forTuning);

    /// <summary>By slot and queue, what calls are drawn from. Agents belong to teams, so these have none.</summary>
    public Period?[][] Periods(SimulationOptions options)
    {
        Period? PeriodOf(int slot, int queue) =>
            rows[slot][queue] is { } row
                ? new(Bounds[slot], Bounds[slot + 1], row.Traffic, agents: 0, slot, rates[slot][queue], options)
                : null;

        return [.. rows.Select((ofSlot, slot) => ofSlot.Select((_, queue) => PeriodOf(slot, queue)).ToArray())];
    }

    private static UncertainRate? RateOf(ScheduledInterval? row) => row is null ? null : UncertainRate.Of(row.Traffic);

    private static IEnumerable<TeamStretch> Split(TeamGroup group, Timeline<ScheduledInterval>[] queues)
    {
        ScheduledInterval[] firstRows = FirstRowOfEachSlot(queues);
        if ((double)firstRows.Length * queues.Length > Limits.Intervals)
        {
            throw Problem.LimitExceeded.Error(
                $"{queues.Length:N0} queues that share agents over {firstRows.Length:N0} intervals are above the "
                    + $"limit of {Limits.Intervals:N0} intervals. Use a shorter period or longer intervals."
            );
        }

        ScheduledInterval?[] RowsBeside(ScheduledInterval first) => [.. queues.Select(queue => queue.At(first.Slot))];
        bool IsClosed(ScheduledInterval first) => RowsBeside(first).All(row => row?.IsClosed ?? true);
        List<Run<ScheduledInterval>> runs = new Timeline<ScheduledInterval>(firstRows).Runs(IsClosed);
        return runs.Select((run, i) => new TeamStretch(group, [.. run.Rows.Select(RowsBeside)], i));
    }

    private static ScheduledInterval[] FirstRowOfEachSlot(Timeline<ScheduledInterval>[] queues)
    {
        List<ScheduledInterval> firstRows = [];
        foreach (ScheduledInterval row in queues.SelectMany(queue => queue).OrderBy(row => row.Slot.Instant))
        {
            if (firstRows.Count == 0 || !firstRows[^1].Slot.Overlaps(row.Slot))
            {
                firstRows.Add(row);
            }
            else if (!firstRows[^1].Slot.IsSameAs(row.Slot))
            {
                throw Problem.MixedIntervals.Error(
                    $"{firstRows[^1].Place} and {row.Place} are of queues that share agents, but their intervals "
                        + $"differ in start or length. Give all such queues the same intervals."
                );
            }
        }
        return [.. firstRows];
    }

    private void RequireOneFactor(int slot)
    {
        ScheduledInterval first = FirstRow(slot);
        double factor = first.Traffic.AgentFactor;
        if (Array.Find(rows[slot], row => row is not null && row.Traffic.AgentFactor != factor) is { } other)
        {
            throw Problem.ConflictingValues.Error(
                $"{first.Place} and {other.Place} are of queues that share agents, but differ in AgentFactor. "
                    + $"Give one -AgentFactor for all."
            );
        }
    }
}
