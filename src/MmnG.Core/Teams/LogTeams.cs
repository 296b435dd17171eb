namespace MmnG;

/// <summary>The teams of a log, with their names and their shares of the time on duty.</summary>
internal sealed class LogTeams
{
    // Four weeks with fewer calls are a stray date or a closed season, and say nothing of the teams.
    private const int FewestRecentCalls = 100;

    private readonly string[] queues;
    private readonly AgentDuty duty;
    private readonly List<FoundTeam> teams;
    private readonly Dictionary<FoundTeam, string> names;
    private readonly Dictionary<FoundTeam, double> shares;

    /// <param name="tallies">The finished counts.</param>
    /// <param name="most">The most teams that there may be.</param>
    /// <param name="countsWholeLog">Otherwise the last four weeks count.</param>
    /// <param name="observer">Takes the warnings and the progress.</param>
    public LogTeams(AgentTallies tallies, int most, bool countsWholeLog, IRunObserver observer)
    {
        queues = tallies.Queues;
        duty = tallies.Duty;
        AgentCalls recent = tallies.Recent();
        bool countsRecent = !countsWholeLog && recent.Total >= FewestRecentCalls;
        AgentCalls counted = countsRecent ? recent : tallies.Whole;
        RequireAgentsAndQueues(counted.ByAgent.Count);
        observer.Explain(
            Invariant($"The teams are from {counted.Total:N0} of the log's {tallies.Whole.Total:N0} answered calls.")
        );

        teams = new TeamFinder(queues, observer).Find(counted, tallies.Whole, most);
        names = TeamNames.Of(teams, queues);
        shares = SharesSince(countsRecent ? tallies.RecentStart : 0, observer);
    }

    public TeamTable Table =>
        new([
            .. teams.Select(team => new Team(
                names[team],
                shares[team],
                Agents: null,
                [.. QueuesOf(team).Select(queue => new TeamSkill(queue, Rank: 1, Priority: 1))]
            )),
        ]);

    public IEnumerable<ObservedSkill> Rows() =>
        from team in teams
        from queue in team.QueuesByCalls
        select new ObservedSkill(
            names[team],
            queues[queue],
            shares[team],
            team.Group.Agents.Count,
            team.Group.Calls[queue]
        );

    /// <summary>The agents on duty in each of these slots, by time and then by team.</summary>
    public IEnumerable<TeamInterval> OnDuty(IEnumerable<TimeSlot> slots)
    {
        if (!duty.HasAgents)
        {
            throw Problem.MissingColumn.Error(
                $"The log gives no handle time, so it does not show who was on duty. Name its column with -HandleTimeColumn."
            );
        }

        Dictionary<FoundTeam, AgentDuty> duties = teams.ToDictionary(team => team, team => duty.Of(team.Everyone));
        return from slot in slots
            from team in teams
            select new TeamInterval(
                slot,
                names[team],
                QueuesOf(team),
                duties[team].Average(slot.Instant, slot.EndInstant)
            );
    }

    private IEnumerable<string> QueuesOf(FoundTeam team) => team.QueuesByCalls.Select(queue => queues[queue]);

    private void RequireAgentsAndQueues(int agents)
    {
        if (agents == 0)
        {
            throw Problem.MissingColumn.Error(
                $"No answered call of the log names its agent, so it shows no teams. If a column names the agent, "
                    + $"give -AgentColumn. Otherwise write the table of teams by hand."
            );
        }

        if (queues is [""])
        {
            throw Problem.MissingColumn.Error(
                $"No call of the log names its queue, so it shows no teams. If a column names the queue, give -QueueColumn."
            );
        }

        if (agents > Limits.TeamAgents)
        {
            throw Problem.LimitExceeded.Error(
                $"The log names {agents:N0} agents, and the limit for teams is {Limits.TeamAgents:N0}. "
                    + $"Check that the agent column holds agents, or read a part of the centre with -IncludeQueue."
            );
        }
        TeamTable.RequireFewQueues(queues.Length);
    }

    private Dictionary<FoundTeam, double> SharesSince(long instant, IRunObserver observer)
    {
        Dictionary<FoundTeam, double> sizes = teams.ToDictionary(
            team => team,
            team => duty.Of(team.Group.Agents).Since(instant)
        );
        if (sizes.Values.Sum() == 0)
        {
            observer.Warn(
                "The log gives no handle time, so Share is each team's part of the calls, not of the time on duty. "
                    + "Name its column with -HandleTimeColumn."
            );
            sizes = teams.ToDictionary(team => team, team => (double)team.Group.Total);
        }

        double total = sizes.Values.Sum();
        return teams.ToDictionary(team => team, team => sizes[team] / total);
    }
}
