namespace MmnG;

/// <summary>A team as a log shows it.</summary>
/// <param name="group">Its agents in the weeks that count, and their calls.</param>
/// <param name="queues">The numbers of the queues that it takes.</param>
internal sealed class FoundTeam(AgentGroup group, List<int> queues)
{
    public AgentGroup Group => group;

    public List<int> Queues => queues;

    /// <summary>Agents who left before the weeks that count, and whose calls were most like this team's.</summary>
    public List<AgentGroup> Former { get; } = [];

    public IEnumerable<string> Everyone => group.Agents.Concat(Former.SelectMany(agent => agent.Agents));

    /// <summary>Its queues, the one with most of its calls first.</summary>
    public IEnumerable<int> QueuesByCalls => queues.OrderByDescending(queue => group.Calls[queue]);
}

/// <summary>Groups agents into teams by the queues whose calls they answered.</summary>
/// <param name="queues">Every queue of the log. Its place here is its number.</param>
/// <param name="observer">Takes the warnings and the progress.</param>
internal sealed class TeamFinder(string[] queues, IRunObserver observer)
{
    // A team takes a queue whose share of its calls is at least this part of the queue's share of all calls.
    private const double LeastPartOfUsualShare = 0.25;

    private readonly Dictionary<QueueName, int> numbers = Enumerable
        .Range(0, queues.Length)
        .ToDictionary(number => new QueueName(queues[number]));

    /// <summary>The team with most calls comes first.</summary>
    /// <param name="counted">The calls of the weeks that count.</param>
    /// <param name="whole">Those of the whole log.</param>
    /// <param name="most">The number of groups at which merging stops.</param>
    public List<FoundTeam> Find(AgentCalls counted, AgentCalls whole, int most)
    {
        List<AgentGroup> groups = GroupMerger.Merge(GroupsOf(counted.ByAgent), most, observer);
        List<FoundTeam> teams = [.. TeamsOf(groups).OrderByDescending(team => team.Group.Total)];
        foreach (AgentGroup former in GroupsOf(whole.ByAgent.Where(agent => !counted.ByAgent.ContainsKey(agent.Key))))
            teams.OrderBy(team => team.Group.CostOfJoining(former)).First().Former.Add(former);
        PlaceUnansweredQueues(teams, whole);
        return teams;
    }

    // In order of name, so that the order of the rows cannot decide a tie.
    private IEnumerable<AgentGroup> GroupsOf(IEnumerable<KeyValuePair<string, CallsByQueue>> agents) =>
        agents
            .OrderBy(agent => agent.Key, StringComparer.OrdinalIgnoreCase)
            .Select(agent => new AgentGroup(agent.Key, Numbered([agent.Value])));

    private long[] Numbered(IEnumerable<CallsByQueue> agents)
    {
        long[] calls = new long[queues.Length];
        foreach ((string queue, long count) in agents.SelectMany(agent => agent.Queues))
            calls[numbers[queue]] += count;
        return calls;
    }

    private List<FoundTeam> TeamsOf(List<AgentGroup> groups)
    {
        double allCalls = groups.Sum(group => group.Total);
        long[] byQueue = [.. queues.Select((_, queue) => groups.Sum(group => group.Calls[queue]))];
        bool Takes(AgentGroup group, int queue) =>
            group.Calls[queue] > 0
            && group.Calls[queue] * allCalls >= LeastPartOfUsualShare * byQueue[queue] * group.Total;

        List<FoundTeam> teams = [];
        foreach (AgentGroup group in groups)
        {
            List<int> taken = [.. Enumerable.Range(0, queues.Length).Where(queue => Takes(group, queue))];
            if (teams.Find(team => team.Queues.SequenceEqual(taken)) is { } alike)
                alike.Group.Absorb(group);
            else
                teams.Add(new(group, taken));
        }
        return teams;
    }

    // Such a queue still has rows among the intervals, and could not be staffed without a team.
    private void PlaceUnansweredQueues(List<FoundTeam> teams, AgentCalls whole)
    {
        int[] unanswered = [.. Enumerable.Range(0, queues.Length).Except(teams.SelectMany(team => team.Queues))];
        if (unanswered.Length == 0)
            return;

        Dictionary<FoundTeam, long[]> everAnswered = teams.ToDictionary(
            team => team,
            team => Numbered(team.Everyone.Select(agent => whole.ByAgent[agent]))
        );
        foreach (int queue in unanswered)
            teams.OrderByDescending(team => everAnswered[team][queue]).First().Queues.Add(queue);
        observer.Warn(
            $"No named agent answered {Wording.List(unanswered.Select(queue => queues[queue]))} in the weeks that "
                + "count. Such a queue goes to the team that answered it most before, or else to the busiest team. "
                + "Check its row, or leave it out with -ExcludeQueue."
        );
    }
}
