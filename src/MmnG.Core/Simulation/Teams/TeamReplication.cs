namespace MmnG;

/// <summary>
/// Runs a stretch from empty, event by event, and adds what happens to its tallies. Each team knows when its agents
/// are next free, so the end of a call is an event only while a call waits for that team. The calls that are drawn do
/// not depend on the agents, which lets two staffings be compared on the same day.
/// </summary>
internal sealed class TeamReplication(
    TeamStretch stretch,
    Period?[][] periods,
    DutyChange[] changes,
    IRouting routing,
    CancellationToken cancellation
)
{
    private const int CallsBetweenChecks = 1 << 16;
    private const double Never = double.PositiveInfinity;

    private readonly double[] bounds = stretch.Bounds;
    private readonly QueueMix mix = new(stretch.Queues.Length);
    private readonly WaitingLines lines = new(stretch.Takers, stretch.Teams.Length);
    private readonly FreeTimes[] teams = [.. stretch.Teams.Select(_ => new FreeTimes())];

    // By team, the earliest of its free times.
    private readonly double[] freeFrom = [.. stretch.Teams.Select(_ => Never)];

    private int slot;
    private int nextChange;

    // The first team to be free among those for which a call waits, and when.
    private int nextTeam;
    private double nextAnswer = Never;

    public TeamTallies Tallies { get; } = new(stretch);

    /// <summary>Leaves the queues empty and the teams off duty, ready for another run.</summary>
    public void Run(RandomStream random, Stratum stratum)
    {
        DayRank day = stratum.Draw(ref random);
        nextChange = 0;
        for (slot = 0; slot < periods.Length; slot++)
        {
            cancellation.ThrowIfCancellationRequested();
            mix.Set(periods[slot], day);
            RunSlot(ref random);
        }

        // A steady run is cut off instead, since the queues would empty sooner without their later calls.
        if (!stretch.FirstRow(slot - 1).IsWarmUp)
            AdvanceTo(Never);
        Close();
    }

    [MethodImpl(Compilation.Hot)]
    private void RunSlot(ref RandomStream random)
    {
        Period?[] queues = periods[slot];
        CallTally[] tallies = Tallies.Calls[slot];
        double meanGap = 1 / mix.Rate;
        double end = bounds[slot + 1];
        double now = bounds[slot] + meanGap * random.Exponential();
        for (int calls = 1; now < end; calls++)
        {
            int queue = mix.Draw(ref random);
            Period period = queues[queue]!;
            double handleTime = period.DrawHandleTime(ref random);
            RandomStream forPatience = random.Fork();
            double nextArrival = now + meanGap * random.Exponential();

            if (nextAnswer < now || changes[nextChange].Time < now)
                AdvanceTo(now);
            int team = routing.TeamFor(queue, now, freeFrom);
            if (team >= 0)
            {
                tallies[queue].Served++;
                Serve(team, now, handleTime);
            }
            else
            {
                Join(queue, new(slot, now, handleTime, period.Law.Sample(ref forPatience)));
            }

            now = nextArrival;
            if (calls % CallsBetweenChecks == 0)
                cancellation.ThrowIfCancellationRequested();
        }
        AdvanceTo(end);
    }

    // Deals with every answer and change of agents before this time.
    [MethodImpl(Compilation.Hot)]
    private void AdvanceTo(double time)
    {
        while (true)
        {
            double changeAt = changes[nextChange].Time;
            if (nextAnswer < time && nextAnswer < changeAt)
                AnswerWaitingCall();
            else if (changeAt < time)
                ChangeAgents();
            else
                return;
            FindNextAnswer();
        }
    }

    [MethodImpl(Compilation.Inline)]
    private void AnswerWaitingCall()
    {
        int queue = routing.QueueFor(nextTeam, lines);
        WaitingCall call = lines.TakeOldest(queue);
        double offered = nextAnswer - call.Arrival;
        Count(queue, call, offered);
        if (call.Patience > offered)
            Serve(nextTeam, nextAnswer, call.HandleTime);
    }

    [MethodImpl(Compilation.Inline)]
    private void Count(int queue, in WaitingCall call, double offered) =>
        Tallies.Calls[call.Slot][queue].Count(periods[call.Slot][queue]!, offered, call.Patience);

    [MethodImpl(Compilation.Inline)]
    private void Serve(int team, double start, double handleTime)
    {
        double end = start + handleTime;
        FreeTimes agents = teams[team];
        agents.ReplaceEarliest(end);
        freeFrom[team] = agents.Earliest;
        Spread(Tallies.Busy, team, start, end);
    }

    [MethodImpl(Compilation.Hot)]
    private void Join(int queue, in WaitingCall call)
    {
        lines.Add(queue, call);
        int length = lines.Length(queue);
        if (length == 1)
            FindNextAnswer();
        else if (length > Limits.WaitingCalls)
            DropOldest(queue, call.Arrival);
    }

    // A queue that no agent reaches must not fill the memory. The wait that its callers were offered is then unknown.
    private void DropOldest(int queue, double now)
    {
        WaitingCall oldest = lines.TakeOldest(queue);
        if (oldest.Arrival + oldest.Patience > now)
        {
            throw Problem.LimitExceeded.Error(
                $"More than {Limits.WaitingCalls:N0} calls are in line for {Wording.Quote(stretch.Queues[queue])}, "
                    + $"which is the limit. Give its teams more agents, or give a shorter -Patience."
            );
        }
        Count(queue, oldest, offered: Never);
    }

    [MethodImpl(Compilation.Inline)]
    private void FindNextAnswer()
    {
        nextAnswer = Never;
        if (lines.QueuesWithCalls == 0)
            return;
        for (int team = 0; team < freeFrom.Length; team++)
        {
            if (freeFrom[team] < nextAnswer && lines.HasCallsFor(team))
            {
                nextAnswer = freeFrom[team];
                nextTeam = team;
            }
        }
    }

    // Those who leave are the idle first, then whoever finishes soonest.
    [MethodImpl(Compilation.Hot)]
    private void ChangeAgents()
    {
        (double time, int team, int wanted) = changes[nextChange];
        nextChange++;
        FreeTimes agents = teams[team];
        while (agents.Count < wanted)
            agents.Add(time);
        while (agents.Count > wanted)
        {
            if (agents.Earliest > time)
                Spread(Tallies.Duty, team, time, agents.Earliest);
            agents.RemoveEarliest();
        }
        freeFrom[team] = agents.Earliest;
    }

    // Shares one agent's time among the slots that it overlaps, from the current one on.
    [MethodImpl(Compilation.Inline)]
    private void Spread(double[][] times, int team, double from, double to)
    {
        for (int i = slot; i < times.Length; i++)
        {
            double end = bounds[i + 1];
            if (to <= end)
            {
                times[i][team] += to - from;
                return;
            }
            times[i][team] += end - from;
            from = end;
        }
    }

    // No agent will ever reach the calls that are left.
    private void Close()
    {
        while (lines.QueuesWithCalls > 0)
        {
            int queue = lines.QueueWithCalls(0);
            Count(queue, lines.TakeOldest(queue), offered: Never);
        }

        nextAnswer = Never;
        for (int team = 0; team < teams.Length; team++)
        {
            while (teams[team].Count > 0)
                teams[team].RemoveEarliest();
            freeFrom[team] = Never;
        }
    }
}
