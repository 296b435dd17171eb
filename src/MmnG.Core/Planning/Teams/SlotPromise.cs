namespace MmnG;

/// <summary>One interval of teams that share queues, whose calls together must meet the targets.</summary>
internal sealed class SlotPromise : Promise
{
    // The most that one step takes away, as a share of the agents.
    private const double LargestCut = 0.1;

    // Fewer simulated calls than this cannot show that fewer agents will do than the exact model asks for.
    private const double TellingCalls = 200;

    // What an agent is worth to a queue that the agent's team does not take, by freeing those who do.
    private const double IndirectWorth = 0.25;

    private readonly TeamStretch stretch;
    private readonly int slot;
    private readonly int[][] takers;
    private readonly TeamMix mix;
    private readonly int least;
    private int simulatedAgents;
    private CallTally[] tallies = [];

    /// <param name="stretch">Its stretch.</param>
    /// <param name="slot">Its place there.</param>
    /// <param name="takers">By queue, the teams that take it and have a share.</param>
    /// <param name="pooled">The stretch's intervals, each as one queue.</param>
    /// <param name="goal">Gives the minimum of agents.</param>
    public SlotPromise(TeamStretch stretch, int slot, int[][] takers, PooledQueue[] pooled, StaffingGoal goal)
    {
        this.stretch = stretch;
        this.slot = slot;
        this.takers = takers;
        Pooled = pooled[slot];
        mix = NewMix();
        least = Math.Max(mix.Least, (int)goal.IdleAgents(Pooled.Traffic));
        Agents = Math.Max(least, Pooled.Agents);

        // The interval before may leave work, and a few agents cannot be split as the shares say.
        int pooledAgents = Math.Max(Pooled.Agents, pooled[Math.Max(0, slot - 1)].Agents);
        Most = 2 * pooledAgents + stretch.Teams.Length;
    }

    public PooledQueue Pooled { get; }

    /// <summary>Of all teams together.</summary>
    public int Agents { get; set; }

    public int Most { get; }

    public bool HasChanged => Agents != simulatedAgents;

    public double[] AgentsByTeam => [.. mix.Split(Agents).Select(agents => (double)agents)];

    private IEnumerable<int> Queues => Enumerable.Range(0, takers.Length);

    public static double ShareOf(Team team) => team.Share ?? team.Agents ?? 1;

    /// <summary>Takes in a simulation of the present agents.</summary>
    public void Judge(TeamTrial trial, double errorScale)
    {
        simulatedAgents = Agents;
        tallies = [.. Queues.Select(queue => trial.Total(slot, queue))];
        Judge(Pooled.Targets, Pooled.Traffic, trial.OfSlot(slot), errorScale);
    }

    /// <summary>Moves to the agents with which the interval is likely just to meet its targets.</summary>
    public void Step(bool mayCut)
    {
        double[] lacks = [.. Losses.Select((loss, target) => Math.Log(loss.ToAimBy) / Pooled.Gains[target])];
        double lack = lacks.Where(each => !double.IsNaN(each)).DefaultIfEmpty(0).Max();
        if (IsUnsafe || (mayCut && lack > 0))
            Agents = (int)Math.Min(Most, Agents + Math.Ceiling(lack * Boldness));
        else if (mayCut)
            Agents = (int)Math.Max(FewestToTry(), Agents + Math.Ceiling(lack));
    }

    /// <summary>Refuses a target that the most agents miss, naming the queue that loses most.</summary>
    public void RequireReachable()
    {
        int missed = Array.FindIndex(Losses, loss => loss.IsMiss);
        if (missed < 0 || Agents < Most)
            return;

        int worst = Queues.OrderByDescending(queue => LossOf(queue, missed)).First();
        throw Unreachable(stretch.Queues[worst], Pooled.Targets[missed], Pooled.Traffic, $"at {Pooled.Place}");
    }

    /// <summary>A queue's loss in the last simulation, weighted by its calls.</summary>
    public double LossOf(int queue, int target)
    {
        double loss = Loss.ValueOf(Pooled.Targets[target], Pooled.Traffic, tallies[queue]);
        return double.IsNaN(loss) ? 0 : loss * tallies[queue].Calls;
    }

    /// <summary>A guess at the share of that loss which other agents would leave. Only a simulation confirms it.</summary>
    public double ShareLeft(int queue, int target, int agents)
    {
        IReadOnlyList<int> before = mix.Split(simulatedAgents);
        IReadOnlyList<int> after = mix.Split(agents);
        int takersBefore = takers[queue].Sum(team => before[team]);
        int moreTakers = takers[queue].Sum(team => after[team]) - takersBefore;
        int moreOthers = agents - simulatedAgents - moreTakers;

        // An agent counts for more among fewer, by the square-root rule.
        double directWorth = Math.Sqrt((simulatedAgents + 1.0) / (takersBefore + 1.0));
        return Math.Exp(-Pooled.Gains[target] * (directWorth * moreTakers + IndirectWorth * moreOthers));
    }

    /// <summary>The next total that gives the queue one more agent, or the most if none does.</summary>
    public int NextTotalFor(int queue)
    {
        int TakersAmong(int agents) => takers[queue].Sum(team => mix.Split(agents)[team]);

        int now = TakersAmong(Agents);
        int total = Agents;
        while (total < Most && TakersAmong(total) == now)
            total++;
        return total;
    }

    private double FewestToTry()
    {
        bool isTelling = tallies.Sum(tally => tally.Calls) >= TellingCalls;
        int floor = isTelling ? least : Math.Max(least, Math.Min(Agents, Pooled.Agents));
        return Math.Max(floor, Agents - Math.Ceiling(LargestCut * Agents));
    }

    // A team whose queues are all shut gets no share. Callers of the interval before may still be waiting, though.
    private TeamMix NewMix()
    {
        bool HasCalls(int at, int queue) => at >= 0 && stretch.Row(at, queue)?.ExpectedCalls > 0;

        int[] busy = [.. Queues.Where(queue => HasCalls(slot, queue))];
        IEnumerable<int> open = busy.Length > 0 ? busy : Queues;
        HashSet<int> working = [.. open.SelectMany(queue => takers[queue])];
        double[] shares = [.. stretch.Teams.Select((team, i) => working.Contains(i) ? ShareOf(team) : 0)];

        bool MayWait(int queue) => HasCalls(slot, queue) || HasCalls(slot - 1, queue) || MayBeStranded(queue);
        return new(shares, Queues.Where(MayWait).Select(queue => takers[queue]));
    }

    // Callers who never hang up need somebody at the very end, however long ago their queue shut.
    private bool MayBeStranded(int queue) =>
        slot == stretch.Slots.Length - 1
        && Enumerable
            .Range(0, slot)
            .Any(at => stretch.Row(at, queue) is { ExpectedCalls: > 0, Traffic.Patience.Law.NeverLeave: > 0 });
}
