namespace MmnG;

/// <summary>
/// One run of a first-come, first-served queue, from empty. Callers are taken in order of arrival: each one's offered
/// wait is known from when the agents are next free, so no list of events is needed. Every caller draws the same random
/// numbers whatever the staffing, which lets two staffings be compared on the same day.
/// </summary>
internal sealed class Replication(Period[] periods)
{
    private const int CallsBetweenChecks = 1 << 16;
    private const int NoPause = -1;

    private readonly FreeTimes agents = new();
    private Caller caller;

    // The next period whose agents have yet to come on.
    private int nextChange;

    /// <summary>The period of the first caller who has not been dealt with.</summary>
    public int Pending => caller.Period;

    private double ChangeTime => nextChange < periods.Length ? periods[nextChange].Start : double.PositiveInfinity;

    /// <summary>Draws the day and its first caller. A new replication needs this, or to be copied from another.</summary>
    public void Begin(RandomStream random, Stratum stratum)
    {
        caller = new() { Random = random };
        caller.DayRank = stratum.Draw(ref caller.Random);
        caller.Rate = periods[0].RateOn(caller.DayRank);
        DrawNextCaller();
    }

    public void CopyFrom(Replication other)
    {
        agents.CopyFrom(other.agents);
        caller = other.caller;
        nextChange = other.nextChange;
    }

    /// <summary>Deals with every caller who is left.</summary>
    public void RunToEnd(CallTally[] tallies, Action<SimulatedCall>? log, CancellationToken cancellation) =>
        Run(tallies, periods.Length - 1, NoPause, log, cancellation);

    /// <summary>Deals with the callers up to the end of a period, even if later agents answer them.</summary>
    public void RunThrough(int period, CallTally[] tallies, CancellationToken cancellation) =>
        Run(tallies, period, NoPause, log: null, cancellation);

    /// <summary>Goes as far as it can without a period's agents, whose number may still change.</summary>
    public void RunUntil(int period, CallTally[] tallies, CancellationToken cancellation) =>
        Run(tallies, periods.Length - 1, pauseBefore: period, log: null, cancellation);

    /// <param name="tallies">By interval.</param>
    /// <param name="through">The last period whose callers to deal with.</param>
    /// <param name="pauseBefore">A period whose number of agents must not be used yet.</param>
    /// <param name="log">Takes each call, if they are wanted.</param>
    /// <param name="cancellation">Stops the run.</param>
    [MethodImpl(Compilation.Hot)]
    private void Run(
        CallTally[] tallies,
        int through,
        int pauseBefore,
        Action<SimulatedCall>? log,
        CancellationToken cancellation
    )
    {
        double changeAt = ChangeTime;
        for (int calls = 1; caller.Period <= through; calls++)
        {
            double arrival = caller.Arrival;
            double start = agents.Earliest > arrival ? agents.Earliest : arrival;
            if (changeAt <= start && nextChange < periods.Length)
            {
                if (nextChange == pauseBefore)
                    return;
                ChangeAgents(tallies);
                changeAt = ChangeTime;
                continue;
            }

            Period period = periods[caller.Period];
            double offered = start - arrival;
            double patience = offered == 0 ? double.PositiveInfinity : period.Law.SecondsOf(caller.Patience);
            bool served = patience > offered;
            tallies[period.Interval].Count(period, offered, patience);
            if (served)
                Serve(tallies, start);
            log?.Invoke(Describe(period, Math.Min(offered, patience), served));
            DrawNextCaller();
            if (calls % CallsBetweenChecks == 0)
                cancellation.ThrowIfCancellationRequested();
        }
        while (nextChange <= through && nextChange != pauseBefore)
            ChangeAgents(tallies);
    }

    [MethodImpl(Compilation.Inline)]
    private void Serve(CallTally[] tallies, double start)
    {
        double end = start + caller.HandleTime;
        agents.ReplaceEarliest(end);
        Period current = periods[nextChange - 1];
        if (end <= current.End)
            tallies[current.Interval].Busy += caller.HandleTime;
        else
            Spread(tallies, start, end, asDuty: false);
    }

    private SimulatedCall Describe(Period period, double wait, bool served)
    {
        double handleTime = served ? caller.HandleTime : double.NaN;
        return new(period, caller.Arrival, wait, handleTime, agents.Count);
    }

    // A Poisson process whose rate changes: each gap uses up an exponential amount of expected calls.
    [MethodImpl(Compilation.Inline)]
    private void DrawNextCaller()
    {
        double gap = caller.Random.Exponential();
        Period period = periods[caller.Period];
        while (gap >= caller.Rate * (period.End - caller.Arrival))
        {
            gap -= caller.Rate * (period.End - caller.Arrival);
            caller.Arrival = period.End;
            caller.Period++;
            if (caller.Period == periods.Length)
                return;
            period = periods[caller.Period];
            caller.Rate = period.RateOn(caller.DayRank);
        }
        caller.Arrival += gap / caller.Rate;
        caller.HandleTime = period.DrawHandleTime(ref caller.Random);
        caller.Patience = period.Law.Draw(ref caller.Random);
    }

    // Those who leave are the idle first, then whoever finishes soonest.
    private void ChangeAgents(CallTally[] tallies)
    {
        Period period = periods[nextChange];
        nextChange++;
        tallies[period.Interval].Duty += period.Agents * (period.End - period.Start);
        while (agents.Count < period.Agents)
            agents.Add(period.Start);
        while (agents.Count > period.Agents)
        {
            Spread(tallies, period.Start, agents.Earliest, asDuty: true);
            agents.RemoveEarliest();
        }
    }

    // Shares one agent's time among the periods that it overlaps, from the current one on.
    private void Spread(CallTally[] tallies, double from, double to, bool asDuty)
    {
        for (int i = nextChange - 1; i < periods.Length && periods[i].Start < to; i++)
        {
            Period period = periods[i];
            double overlap = Math.Max(0, Math.Min(to, period.End) - Math.Max(from, period.Start));
            if (asDuty)
                tallies[period.Interval].Duty += overlap;
            else
                tallies[period.Interval].Busy += overlap;
        }
    }

    /// <summary>The next caller to deal with, and what is needed to draw the one after.</summary>
    private struct Caller
    {
        public RandomStream Random;
        public DayRank DayRank;
        public double Rate;
        public int Period;
        public double Arrival;
        public double HandleTime;
        public DrawnPatience Patience;
    }
}
