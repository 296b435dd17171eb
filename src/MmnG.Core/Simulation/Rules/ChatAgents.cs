namespace MmnG;

/// <summary>
/// Agents who may each hold several chats, which slow each other down. A call is a chat that is held alone.
/// </summary>
internal sealed class ChatAgents
{
    // The agents on duty, by the number of chats that they hold.
    private readonly List<List<Agent>> byLoad =
    [
        [],
    ];

    // A new chat moves its agent's next end. The earlier entry stays, and is known by its old version.
    private readonly Agenda<(Agent Agent, int Version)> ends = new();

    private QueueRules rules = QueueRules.Plain;
    private int onDuty;
    private double overtimePace;

    public int Chats { get; private set; }

    /// <summary>The work that is being done, where a chat that is held alone counts as 1.</summary>
    public double Pace { get; private set; }

    /// <summary>The pace of those on duty if they were full, and that of those who stay to finish.</summary>
    public double FullPace => onDuty * rules.Pace(rules.Concurrency) + overtimePace;

    public double NextEnd => ends.NextTime;

    public bool HasFreePlace => onDuty > 0 && LeastLoad() < rules.Concurrency;

    /// <summary>Those who leave are the least busy. They take no new chat, and finish the ones that they hold.</summary>
    public void Staff(Period period)
    {
        rules = period.Traffic.Rules;
        for (; onDuty < period.Agents; onDuty++)
            Enter(new());
        for (; onDuty > period.Agents; onDuty--)
        {
            Agent leaver = FirstToLeave();
            Remove(leaver);
            leaver.IsOffDuty = true;
            overtimePace += leaver.Pace;
        }
    }

    /// <summary>Gives the least busy agent a chat, which would take this long alone.</summary>
    public void Start(double now, double handleTime)
    {
        Agent agent = byLoad[LeastLoad()][^1];
        Remove(agent);
        agent.WorkUntil(now);
        agent.Finishes.Add(agent.Progress + handleTime);
        Chats++;
        Enter(agent);
        Replan(agent);
    }

    /// <summary>Deals with the entry that is due at <see cref="NextEnd"/>.</summary>
    public void EndNext()
    {
        (Agent agent, int version) = ends.TakeNext();
        if (version != agent.Version)
            return;

        if (!agent.IsOffDuty)
            Remove(agent);
        agent.WorkUntil(agent.NextEnd);
        agent.Finishes.RemoveEarliest();
        Chats--;
        if (!agent.IsOffDuty)
            Enter(agent);
        Replan(agent);
    }

    private int LeastLoad()
    {
        int load = 0;
        while (byLoad[load].Count == 0)
            load++;
        return load;
    }

    private Agent FirstToLeave()
    {
        int load = LeastLoad();
        List<Agent> leastBusy = byLoad[load];
        if (load == 0)
            return leastBusy[^1];
        return leastBusy.Aggregate((soonest, agent) => agent.NextEnd < soonest.NextEnd ? agent : soonest);
    }

    private void Replan(Agent agent)
    {
        agent.Stretch = 1 + rules.Slowdown * Math.Max(0, agent.Load - 1);
        double change = agent.Load / agent.Stretch - agent.Pace;
        agent.Pace += change;
        Pace += change;
        if (agent.IsOffDuty)
            overtimePace += change;

        // Rounding must leave no work behind in an empty centre.
        if (Chats == 0)
            Pace = overtimePace = 0;

        agent.Version++;
        if (agent.Load > 0)
            ends.Add(agent.NextEnd, (agent, agent.Version));
    }

    private void Enter(Agent agent)
    {
        if (agent.Load == byLoad.Count)
            byLoad.Add([]);
        List<Agent> peers = byLoad[agent.Load];
        agent.Position = peers.Count;
        peers.Add(agent);
    }

    private void Remove(Agent agent)
    {
        List<Agent> peers = byLoad[agent.Load];
        Agent last = peers[^1];
        last.Position = agent.Position;
        peers[agent.Position] = last;
        peers.RemoveAt(peers.Count - 1);
    }

    /// <summary>All of an agent's chats advance alike, so one count of progress serves them all.</summary>
    private sealed class Agent
    {
        /// <summary>The progress at which each chat ends.</summary>
        public readonly FreeTimes Finishes = new();

        /// <summary>The seconds that one second of progress now takes.</summary>
        public double Stretch = 1;

        public double Pace;
        public double Progress;
        public int Position;
        public int Version;
        public bool IsOffDuty;

        private double progressAt;

        public int Load => Finishes.Count;

        public double NextEnd => progressAt + Math.Max(0, Finishes.Earliest - Progress) * Stretch;

        public void WorkUntil(double now)
        {
            Progress += (now - progressAt) / Stretch;
            progressAt = now;
        }
    }
}
