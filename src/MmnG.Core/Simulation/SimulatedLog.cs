namespace MmnG;

/// <summary>One replication as a call log, to the millisecond, an open stretch at a time.</summary>
internal sealed class SimulatedLog(SimulationOptions options, Action<CallRecord> emit, CancellationToken cancellation)
{
    // In seconds. A call's start is a sum, which may round to just before its agent's last call ended.
    private const double Rounding = 1e-6;

    // By agent.
    private readonly List<double> freeAt = [];

    public void Write(IReadOnlyList<OpenStretch> stretches)
    {
        if (options.Replications > 1)
        {
            throw Problem.ConflictingValues.Error(
                $"A log of {options.Replications} replications would hold {options.Replications} times the calls "
                    + $"in each interval. With -AsCallLog, leave out -Replications."
            );
        }

        if (!stretches.All(stretch => stretch.IsPlain))
        {
            throw Problem.ConflictingValues.Error(
                $"A simulation with lines, redials or chats gives no log. Leave out -AsCallLog, or those options."
            );
        }

        options.RequireRedialsForDelay(stretches.SelectMany(stretch => stretch.Intervals).Select(row => row.Traffic));
        double calls = stretches.Sum(stretch => stretch.ExpectedCalls);
        SimulationOptions.RequireWithin(Limits.SimulatedCalls, calls, replications: 1);
        foreach (OpenStretch stretch in stretches.OrderBy(stretch => stretch.Intervals[0].Time.Instant))
            WriteStretch(stretch);
    }

    // A wait that rounded to zero would read as no queue at all.
    private static long Ticks(double seconds)
    {
        double leastMilliseconds = seconds > 0 ? 1 : 0;
        long milliseconds = (long)Math.Max(leastMilliseconds, Math.Round(seconds * 1000));
        return milliseconds * TimeSpan.TicksPerMillisecond;
    }

    private void WriteStretch(OpenStretch stretch)
    {
        Period[] periods = stretch.Periods(options);
        double[] starts = [.. periods.GroupBy(period => period.Interval).Select(parts => parts.First().Start)];
        void Log(SimulatedCall call)
        {
            int interval = call.Period.Interval;
            Emit(call, stretch.Intervals[interval], starts[interval]);
        }

        freeAt.Clear();
        var replication = new Replication(periods);
        replication.Begin(stretch.Random(options.Seed, replication: 0), Stratum.AllDays);
        replication.RunToEnd(new CallTally[starts.Length], Log, cancellation);
    }

    private void Emit(SimulatedCall call, ScheduledInterval interval, double intervalStart)
    {
        // Calls of the warm-up are not written, but they keep their agents busy.
        string? agent = call.IsServed ? AgentName(interval, Assign(call)) : null;
        if (interval.IsWarmUp)
            return;

        long millisecondsIn = (long)((call.Arrival - intervalStart) * 1000);
        var logged = new LoggedCall
        {
            Arrival = interval.Time.Ticks + millisecondsIn * TimeSpan.TicksPerMillisecond,
            Offset = interval.Time.Offset,
            Wait = Ticks(call.Wait),
            Outcome = call.IsServed ? Outcome.Served : Outcome.Abandoned,
            HandleTime = call.IsServed ? Ticks(call.HandleTime) : LoggedCall.None,
            Queue = interval.Queue,
            Agent = agent,
        };
        emit(new(logged));
    }

    private static string AgentName(ScheduledInterval interval, int agent) =>
        Invariant($"{interval.Queue ?? "Agent"}-{agent + 1}");

    // The simulation keeps no names. The call goes to the agent on duty who has been idle longest, or else to any who
    // is free, or else to a new one.
    private int Assign(SimulatedCall call)
    {
        double start = call.Arrival + call.Wait;
        bool IsBusy(int agent) => freeAt[agent] > start + Rounding;
        while (freeAt.Count < call.AgentsOnDuty)
            freeAt.Add(double.NegativeInfinity);

        int chosen = 0;
        for (int agent = 1; agent < freeAt.Count; agent++)
        {
            bool isOnDuty = agent < call.AgentsOnDuty;
            if (!isOnDuty && !IsBusy(chosen))
                break;
            if (freeAt[agent] < freeAt[chosen])
                chosen = agent;
        }
        if (IsBusy(chosen))
        {
            chosen = freeAt.Count;
            freeAt.Add(0);
        }
        freeAt[chosen] = start + call.HandleTime;
        return chosen;
    }
}

/// <summary>One simulated call. Its handle time is NaN if it hung up.</summary>
internal readonly record struct SimulatedCall(
    Period Period,
    double Arrival,
    double Wait,
    double HandleTime,
    int AgentsOnDuty
)
{
    public bool IsServed => !double.IsNaN(HandleTime);
}
