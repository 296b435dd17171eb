namespace MmnG;

/// <summary>
/// One simulated log, summed up and predicted as a real one would be: from the calls and handle time that the log
/// shows, and not from those that it was simulated with.
/// </summary>
internal sealed class SimulatedBackTest
{
    public static readonly double IdleGapSeconds = new IntervalOptions().IdleGap;

    private readonly ScheduledInterval[] intervals;
    private readonly IntervalCounts[] counts;
    private readonly AgentDuty duty = new(TimeSlot.TicksOf(IdleGapSeconds));
    private readonly CancellationToken cancellation;

    // Calls come in order of arrival.
    private int current;

    public SimulatedBackTest(OpenStretch stretch, SimulationOptions options, CancellationToken cancellation)
    {
        this.cancellation = cancellation;
        intervals = stretch.Intervals;
        counts = [.. intervals.Select(_ => new IntervalCounts())];
        new SimulatedLog(options, Add, cancellation).Write([stretch]);
    }

    /// <summary>The absolute errors in the interval at this place in the stretch.</summary>
    /// <param name="place">From 0.</param>
    /// <param name="inferAgents">Whether the agents too come from the calls, or are known from the schedule.</param>
    public FitMeasures ErrorIn(int place, bool inferAgents)
    {
        cancellation.ThrowIfCancellationRequested();
        IntervalCounts logged = counts[place];
        if (logged.Calls == 0)
            return FitMeasures.Unknown;

        double calls = logged.Calls;
        double waited = logged.WaitTicks / TimeSpan.TicksPerSecond;
        var observed = new FitMeasures(logged.Abandoned / calls, waited / calls, logged.AnsweredInTime / calls);
        ScheduledInterval interval = intervals[place];
        double agents = inferAgents ? InferredAgents(interval) : interval.Agents;
        double handleTime = logged.MeanHandleTime ?? interval.Traffic.HandleTime ?? 0;
        var asLogged = new QueueSystem(calls / interval.Seconds, handleTime, agents, interval.Traffic.Patience);
        FitMeasures? predicted = BackTest.Predict(asLogged, interval.Traffic.Thresholds);
        return observed.DistanceTo(predicted ?? FitMeasures.Unknown);
    }

    private double InferredAgents(ScheduledInterval interval) =>
        duty.Average(interval.Time.Ticks, interval.Time.Ticks + TimeSlot.TicksOf(interval.Seconds));

    private void Add(CallRecord record)
    {
        var call = new LoggedCall
        {
            Arrival = record.Arrival!.Value.Ticks,
            Wait = TimeSlot.TicksOf(record.WaitSeconds!.Value),
            Outcome = record.Agent is null ? Outcome.Abandoned : Outcome.Served,
            HandleTime = record.HandleTimeSeconds is { } seconds ? TimeSlot.TicksOf(seconds) : LoggedCall.None,
        };
        while (current + 1 < intervals.Length && call.Arrival >= intervals[current + 1].Time.Ticks)
            current++;
        counts[current].Add(call, TimeSlot.TicksOf(intervals[current].Traffic.Thresholds.Within));

        long answered = call.Arrival + call.Wait;
        if (record.Agent is { } agent)
            duty.Add(agent, answered, answered + call.HandleTime);
    }
}
