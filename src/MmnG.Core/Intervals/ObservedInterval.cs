namespace MmnG;

/// <summary>What a log shows of one interval of one queue.</summary>
public abstract class ObservedInterval
{
    private protected ObservedInterval(
        string? queue,
        double length,
        IntervalCounts counts,
        double days,
        double? usualHandleTime,
        double? agents,
        double within
    )
    {
        Queue = queue;
        IntervalSeconds = length;
        Calls = counts.Calls / days;
        Answered = counts.Answered / days;
        Abandoned = counts.Abandoned / days;
        Diverted = counts.Diverted / days;
        Agents = agents;
        WithinSeconds = within;
        if (counts.Calls > 0)
            HandleTimeSeconds = counts.MeanHandleTime ?? usualHandleTime;

        double waitSeconds = counts.WaitTicks / TimeSpan.TicksPerSecond;
        double answeredWaitSeconds = counts.AnsweredWaitTicks / TimeSpan.TicksPerSecond;
        ObservedAbandonProbability = PerCall(counts.Abandoned, counts.Calls);
        ObservedAverageWaitSeconds = counts.WaitsMissing ? null : PerCall(waitSeconds, counts.Calls);
        ObservedAverageSpeedOfAnswerSeconds = PerCall(answeredWaitSeconds, counts.Answered);
        ObservedServiceLevel = PerCall(counts.AnsweredInTime, counts.Calls);
    }

    public string? Queue { get; set; }

    public double IntervalSeconds { get; set; }

    public double Calls { get; set; }

    public double Answered { get; set; }

    public double Abandoned { get; set; }

    public double Diverted { get; set; }

    public double? HandleTimeSeconds { get; set; }

    /// <summary>The time average of agents on duty; null when the log names none.</summary>
    public double? Agents { get; set; }

    /// <summary>The time average of agents logged in and not paused; null when the log has no log-ins.</summary>
    public double? LoggedInAgents { get; set; }

    public double? ObservedAbandonProbability { get; set; }

    public double? ObservedAverageWaitSeconds { get; set; }

    public double? ObservedAverageSpeedOfAnswerSeconds { get; set; }

    /// <summary>Answered within WithinSeconds, as a share of all calls.</summary>
    public double? ObservedServiceLevel { get; set; }

    public double WithinSeconds { get; set; }

    public string RowKind { get; } = nameof(MmnG.RowKind.Interval);

    private static double? PerCall(double total, long calls) => Numeric.OrNull(Numeric.Ratio(total, calls));
}
