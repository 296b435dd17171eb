namespace MmnG;

/// <summary>A stretch of queues and teams over all its replications.</summary>
internal sealed class TeamSums
{
    private readonly TeamStretch stretch;
    private readonly TeamTallies total;

    // By team.
    private readonly double[] wholeTime;
    private readonly double[] timePerQueue;

    // By slot and queue. Null where no margins are kept, which would cost a plan as much as its calls.
    private readonly ReplicationSums[][]? sums;
    private int replications;

    public TeamSums(TeamStretch stretch, bool keepsMargins)
    {
        this.stretch = stretch;
        total = new(stretch);
        wholeTime = [.. stretch.Teams.Select(_ => 1.0)];
        timePerQueue = [.. stretch.Teams.Select((_, team) => 1.0 / stretch.Takers.Count(its => its.Contains(team)))];
        if (keepsMargins)
            sums = [.. stretch.Slots.Select((_, slot) => EmptySums(slot))];
    }

    /// <summary>Its occupancy is that of all the agents who take the queue. A run for tuning gives no margins.</summary>
    public ReplicationSums Queue(int slot, int queue)
    {
        if (sums is not null)
            return sums[slot][queue];

        ReplicationSums pooled = EmptySums(slot, queue);
        pooled.Add(total.WithTime(slot, queue, wholeTime), replications);
        return pooled;
    }

    /// <summary>A team's time is shared equally among its queues, so that tallies add up across queues and slots.</summary>
    public CallTally Tally(int slot, int queue) => total.WithTime(slot, queue, timePerQueue);

    /// <summary>Null if nobody of the team was there.</summary>
    public double? Occupancy(int slot, int team)
    {
        double share = Numeric.Ratio(total.Busy[slot][team], total.Duty[slot][team]);
        return Numeric.OrNull(Numeric.Probability(share));
    }

    /// <summary>Adds one independent sample, which is a block of so many replications.</summary>
    public void Add(TeamTallies block, int size)
    {
        total.Add(block);
        replications += size;
        for (int slot = 0; slot < sums?.Length; slot++)
        {
            for (int queue = 0; queue < sums[slot].Length; queue++)
                sums[slot][queue].Add(block.WithTime(slot, queue, wholeTime), size);
        }
    }

    private ReplicationSums[] EmptySums(int slot) => [.. stretch.Queues.Select((_, queue) => EmptySums(slot, queue))];

    private ReplicationSums EmptySums(int slot, int queue)
    {
        ScheduledInterval row = stretch.Row(slot, queue) ?? stretch.FirstRow(slot);
        return new(row.Traffic.Definition, row.Seconds);
    }
}
