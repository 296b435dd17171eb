namespace MmnG;

/// <summary>A queue that a team takes.</summary>
/// <param name="Queue">Its name, or a wildcard until <see cref="TeamTable.For"/> has resolved it.</param>
/// <param name="Rank">A call goes to an idle agent of the lowest rank.</param>
/// <param name="Priority">A freed agent takes a waiting call of the lowest priority.</param>
internal sealed record TeamSkill(string Queue, int Rank, int Priority);

/// <summary>Agents who take the same queues.</summary>
/// <param name="Name">Unique, whatever its case.</param>
/// <param name="Share">Its part of all agents' time. Either no team has one, or all do and they add up to 1.</param>
/// <param name="Agents">Its agents in a steady simulation.</param>
/// <param name="Skills">The queues that it takes.</param>
internal sealed record Team(string Name, double? Share, double? Agents, IReadOnlyList<TeamSkill> Skills);

/// <summary>Which team takes which queue.</summary>
internal sealed class TeamTable
{
    public TeamTable(IReadOnlyList<Team> teams)
    {
        if (teams.Count > Limits.Teams)
        {
            throw Problem.LimitExceeded.Error(
                $"There are {teams.Count:N0} teams, and the limit is {Limits.Teams:N0}. Join teams that take like queues."
            );
        }
        Teams = teams;
    }

    public IReadOnlyList<Team> Teams { get; }

    private IEnumerable<string> Written =>
        Teams.SelectMany(team => team.Skills).Select(skill => skill.Queue).Distinct();

    /// <summary>
    /// The same teams in the same order, with one skill for each of these queues that they take, spelled as here.
    /// A team that takes none of them is left without skills.
    /// </summary>
    public TeamTable For(IEnumerable<string> queues)
    {
        string[] names = [.. queues.Distinct(StringComparer.OrdinalIgnoreCase)];
        RequireFewQueues(names.Length);

        var matcher = new QueueMatcher(names, Written);
        Team[] resolved = [.. Teams.Select(team => team with { Skills = Resolve(team, names, matcher) })];
        IEnumerable<string> taken = resolved.SelectMany(team => team.Skills).Select(skill => skill.Queue);
        string[] untaken = [.. names.Except(taken)];
        return untaken.Length == 0 ? new(resolved) : throw Untaken(untaken, matcher);
    }

    /// <summary>A misspelt queue is no error while another team takes it, but it costs its team a skill.</summary>
    public void WarnOfUnknownQueues(IEnumerable<string> queues, IRunObserver observer)
    {
        string[] unknown = Unmatched(new([.. queues.Distinct(StringComparer.OrdinalIgnoreCase)], Written));
        if (unknown.Length == 0)
            return;
        observer.Warn(
            $"The table of teams has {Wording.List(unknown)}, which no piped queue matches, so those rows count for "
                + "nothing. Unless you left the queue out, check the spelling, and give each queue a row of its own."
        );
    }

    public static void RequireFewQueues(int count)
    {
        if (count > Limits.TeamQueues)
        {
            throw Problem.LimitExceeded.Error(
                $"There are {count:N0} queues, and the limit for teams is {Limits.TeamQueues:N0}. "
                    + $"Join like queues with -QueueGroup when the log is read."
            );
        }
    }

    // A queue's own row counts before a wildcard, so that it can make an exception.
    private static TeamSkill[] Resolve(Team team, string[] queues, QueueMatcher matcher)
    {
        Dictionary<string, TeamSkill> skills = [];
        foreach (TeamSkill skill in team.Skills.OrderBy(skill => matcher.IsWildcard(skill.Queue)))
        {
            foreach (string queue in matcher.QueuesOf(skill.Queue).Where(queue => !skills.ContainsKey(queue)))
                skills.Add(queue, skill with { Queue = queue });
        }
        return [.. queues.Where(skills.ContainsKey).Select(queue => skills[queue])];
    }

    private string[] Unmatched(QueueMatcher matcher) =>
        [.. Written.Where(text => text.Length > 0 && matcher.QueuesOf(text).Length == 0)];

    private MmnGException Untaken(string[] queues, QueueMatcher matcher)
    {
        string[] unused = Unmatched(matcher);
        string hint =
            unused.Length == 0
                ? ""
                : $" The table has {Wording.List(unused)}, which no queue matches. Check the spelling, "
                    + "and if Excel has changed a name, format its column as text and type it again.";
        if (queues is [""])
        {
            return Problem.QueueWithoutTeam.Error(
                $"No team takes the calls that have no queue. Measure the intervals with -GroupBy Queue. "
                    + $"If some calls do have none, give a team a row with a blank Queue."
            );
        }

        string noun = queues.Length == 1 ? "queue" : "queues";
        return Problem.QueueWithoutTeam.Error(
            $"No team takes the {noun} {Wording.List(queues)}. Add a row to the table of teams, or leave the {noun} out.{hint}"
        );
    }
}
