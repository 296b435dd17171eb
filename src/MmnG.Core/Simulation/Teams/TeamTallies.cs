namespace MmnG;

/// <summary>What happened in some replications of a stretch: to each queue's calls, and to each team's time.</summary>
internal sealed class TeamTallies(TeamStretch stretch)
{
    /// <summary>By slot and queue, without agents' time.</summary>
    public CallTally[][] Calls { get; } = [.. stretch.Slots.Select(_ => new CallTally[stretch.Queues.Length])];

    /// <summary>By slot and team, the time spent on calls.</summary>
    public double[][] Busy { get; } = [.. stretch.Slots.Select(_ => new double[stretch.Teams.Length])];

    /// <summary>By slot and team, the time on duty, with that of those who stay to finish a call.</summary>
    public double[][] Duty { get; } = [.. stretch.Slots.Select(_ => new double[stretch.Teams.Length])];

    [MethodImpl(Compilation.Hot)]
    public void Add(TeamTallies other)
    {
        for (int slot = 0; slot < Calls.Length; slot++)
        {
            for (int queue = 0; queue < Calls[slot].Length; queue++)
                Calls[slot][queue].Add(other.Calls[slot][queue]);
            for (int team = 0; team < Busy[slot].Length; team++)
            {
                Busy[slot][team] += other.Busy[slot][team];
                Duty[slot][team] += other.Duty[slot][team];
            }
        }
    }

    /// <summary>A queue's calls, with the time of the teams that take it, each multiplied by its weight.</summary>
    public CallTally WithTime(int slot, int queue, double[] weights)
    {
        CallTally tally = Calls[slot][queue];
        foreach (int team in stretch.Takers[queue])
        {
            tally.Busy += weights[team] * Busy[slot][team];
            tally.Duty += weights[team] * Duty[slot][team];
        }
        return tally;
    }
}
