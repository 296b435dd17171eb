namespace MmnG;

/// <summary>Queues that teams connect, with those teams. No call of one group ever delays a call of another.</summary>
internal sealed class TeamGroup
{
    // By team and queue.
    private readonly TeamSkill?[][] skills;

    private TeamGroup(IEnumerable<QueueName> queues, Team[] teams)
    {
        // In order of name, so that the order of the rows does not change the calls that are drawn.
        Queues = [.. queues.OrderBy(queue => queue).Select(queue => queue.Text)];
        Name = string.Join("\n", Queues);
        Teams = teams;
        skills = [.. teams.Select(SkillsOf)];
        Takers = [.. Queues.Select((_, queue) => TakersOf(queue))];
    }

    public string[] Queues { get; }

    /// <summary>In the order of their table.</summary>
    public Team[] Teams { get; }

    /// <summary>By queue, the teams that take it.</summary>
    public int[][] Takers { get; }

    public string Name { get; }

    /// <summary>A team that takes none of the queues is in no group.</summary>
    public static List<TeamGroup> Connect(IReadOnlyCollection<QueueName> queues, TeamTable table)
    {
        Team[] teams = [.. table.For([.. queues.Select(queue => queue.Text)]).Teams];
        List<HashSet<QueueName>> sets = [.. queues.Select(queue => new HashSet<QueueName> { queue })];
        foreach (Team team in teams)
        {
            HashSet<QueueName>[] joined = [.. sets.Where(set => TakesAny(team, set))];
            foreach (HashSet<QueueName> other in joined.Skip(1))
            {
                joined[0].UnionWith(other);
                sets.Remove(other);
            }
        }
        return sets.ConvertAll(set => new TeamGroup(set, Array.FindAll(teams, team => TakesAny(team, set))));
    }

    /// <summary>Null if the team does not take the queue.</summary>
    public TeamSkill? Skill(int team, int queue) => skills[team][queue];

    private static bool TakesAny(Team team, HashSet<QueueName> queues) =>
        team.Skills.Any(skill => queues.Contains(skill.Queue));

    private TeamSkill?[] SkillsOf(Team team) =>
        [.. Queues.Select(queue => team.Skills.FirstOrDefault(skill => new QueueName(queue) == skill.Queue))];

    private int[] TakersOf(int queue) =>
        [.. Enumerable.Range(0, Teams.Length).Where(team => skills[team][queue] is not null)];
}
