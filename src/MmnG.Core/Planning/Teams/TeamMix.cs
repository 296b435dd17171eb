namespace MmnG;

/// <summary>
/// Splits any total of agents among teams. The first go to teams that leave no queue without somebody, and the rest by
/// Sainte-Laguë's divisors. Each is handed out in turn, so one more agent never takes one from a team.
/// </summary>
internal sealed class TeamMix
{
    private readonly double[] shares;

    // By total, from the least, and then by team. It grows as totals are asked for.
    private readonly List<int[]> splits;

    /// <param name="shares">By team, on any scale. At least one is above 0.</param>
    /// <param name="takers">For each queue that needs somebody, the teams that may give it one.</param>
    public TeamMix(double[] shares, IEnumerable<int[]> takers)
    {
        this.shares = shares;
        splits = [Cover([.. takers])];
        Least = splits[0].Sum();
    }

    /// <summary>The agents that it takes to give every queue somebody.</summary>
    public int Least { get; }

    /// <summary>The agents of each team.</summary>
    public IReadOnlyList<int> Split(int total)
    {
        while (splits.Count <= total - Least)
            splits.Add(WithOneMore(splits[^1]));
        return splits[total - Least];
    }

    private int[] Cover(List<int[]> uncovered)
    {
        int[] agents = new int[shares.Length];
        while (uncovered.Count > 0)
        {
            // Beginning with the queue that has the fewest teams avoids a team that later ones make needless.
            int chosen = uncovered
                .OrderBy(teams => teams.Length)
                .First()
                .OrderByDescending(team => uncovered.Count(teams => teams.Contains(team)))
                .ThenByDescending(team => shares[team])
                .First();
            agents[chosen] = 1;
            uncovered.RemoveAll(teams => teams.Contains(chosen));
        }
        return agents;
    }

    private int[] WithOneMore(int[] agents)
    {
        double Claim(int team) => shares[team] / (2 * agents[team] + 1);

        int next = 0;
        for (int team = 1; team < shares.Length; team++)
        {
            if (Claim(team) > Claim(next))
                next = team;
        }

        int[] more = [.. agents];
        more[next]++;
        return more;
    }
}
