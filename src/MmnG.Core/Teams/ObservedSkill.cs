namespace MmnG;

/// <summary>A row of a table of teams: one team, and one queue that a log shows it to take.</summary>
public sealed class ObservedSkill
{
    internal ObservedSkill(string team, string queue, double share, int people, long calls)
    {
        Team = team;
        Queue = queue;
        Share = share;
        People = people;
        Calls = calls;
    }

    public string Team { get; set; }

    public string Queue { get; set; }

    /// <summary>The whole team's part of all agents' time on duty.</summary>
    public double Share { get; set; }

    /// <summary>A call goes to an idle agent of the lowest rank.</summary>
    public int Rank { get; set; } = 1;

    /// <summary>A freed agent takes a waiting call of the lowest priority.</summary>
    public int Priority { get; set; } = 1;

    /// <summary>The different agents in the whole team.</summary>
    public int People { get; }

    /// <summary>The calls of this queue that the team answered.</summary>
    public long Calls { get; }
}
