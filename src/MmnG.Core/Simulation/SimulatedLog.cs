namespace MmnG;

/// <summary>One replication as a call log, to the millisecond, a stretch at a time.</summary>
internal sealed class SimulatedLog(SimulationOptions options, Action<CallRecord> emit, CancellationToken cancellation)
{
    private readonly List<double> freeAt = [];

    public void Write(IReadOnlyList<OpenStretch> stretches)
    {
        if (options.Replications > 1)
            throw Problem.ConflictingValues.Error(
                $"A log of {options.Replications} replications would hold {options.Replications} times the calls in each interval. With -AsCallLog, leave out -Replications."
            );
        SimulationOptions.RequireWithin(Limits.SimulatedCalls, stretches.Sum(stretch => stretch.ExpectedCalls), 1);
        foreach (OpenStretch stretch in stretches.OrderBy(stretch => stretch.Intervals[0].Time.Instant))
        {
            Period[] periods = stretch.Periods(options);
            double[] starts = [.. periods.GroupBy(period => period.Interval).Select(parts => parts.First().Start)];
            freeAt.Clear();
            new Replication(periods, stretch.Random(options.Seed, 0)).Run(
                new CallTally[starts.Length],
                periods.Length - 1,
                -1,
                call => Emit(call, stretch.Intervals[call.Period.Interval], starts[call.Period.Interval]),
                cancellation
            );
        }
    }

    // A wait that rounded to zero would read as no queue at all.
    private static long Ticks(double seconds) =>
        (long)Math.Max(seconds > 0 ? 1 : 0, Math.Round(seconds * 1000)) * TimeSpan.TicksPerMillisecond;

    private void Emit(SimulatedCall call, ScheduledInterval interval, double start)
    {
        bool served = !double.IsNaN(call.HandleTime);
        string? agent = served ? Invariant($"{interval.Queue ?? "Agent"}-{Assign(call) + 1}") : null;
        if (interval.Index < 0)
            return;
        emit(
            new(
                new LoggedCall
                {
                    Arrival =
                        interval.Time.Ticks + (long)((call.Arrival - start) * 1000) * TimeSpan.TicksPerMillisecond,
                    Offset = interval.Time.Offset,
                    Wait = Ticks(call.Wait),
                    Outcome = served ? Outcome.Served : Outcome.Abandoned,
                    HandleTime = served ? Ticks(call.HandleTime) : LoggedCall.None,
                    Queue = interval.Queue,
                    Agent = agent,
                }
            )
        );
    }

    // The simulation keeps no names. The call goes to the agent on duty who has been idle longest, or else to any who is free.
    private int Assign(SimulatedCall call)
    {
        double start = call.Arrival + call.Wait;
        while (freeAt.Count < call.AgentsOnDuty)
            freeAt.Add(double.NegativeInfinity);
        int chosen = 0;
        for (int i = 1; i < freeAt.Count && (i < call.AgentsOnDuty || freeAt[chosen] > start + 1e-6); i++)
            chosen = freeAt[i] < freeAt[chosen] ? i : chosen;
        if (freeAt[chosen] > start + 1e-6)
        {
            chosen = freeAt.Count;
            freeAt.Add(0);
        }
        freeAt[chosen] = start + call.HandleTime;
        return chosen;
    }
}
