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
        (Queue, IntervalSeconds, Agents, WithinSeconds) = (queue, length, agents, within);
        (Calls, Answered, Abandoned, Diverted) = (
            counts.Calls / days,
            counts.Answered / days,
            counts.Abandoned / days,
            counts.Diverted / days
        );
        HandleTimeSeconds = counts.Calls == 0 ? null : counts.MeanHandleTime ?? usualHandleTime;
        ObservedAbandonProbability = Numeric.OrNull(Numeric.Ratio(counts.Abandoned, counts.Calls));
        ObservedAverageWaitSeconds = counts.WaitsMissing
            ? null
            : Numeric.OrNull(Numeric.Ratio(counts.WaitTicks / TimeSpan.TicksPerSecond, counts.Calls));
        ObservedAverageSpeedOfAnswerSeconds = Numeric.OrNull(
            Numeric.Ratio(counts.AnsweredWaitTicks / TimeSpan.TicksPerSecond, counts.Answered)
        );
        ObservedServiceLevel = Numeric.OrNull(Numeric.Ratio(counts.AnsweredInTime, counts.Calls));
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

    public double? ObservedAbandonProbability { get; set; }

    public double? ObservedAverageWaitSeconds { get; set; }

    public double? ObservedAverageSpeedOfAnswerSeconds { get; set; }

    /// <summary>Answered within WithinSeconds, as a share of all calls.</summary>
    public double? ObservedServiceLevel { get; set; }

    public double WithinSeconds { get; set; }
}

/// <summary>One interval of one day.</summary>
public sealed class IntervalSummary : ObservedInterval
{
    internal IntervalSummary(
        Slot slot,
        string? queue,
        IntervalCounts counts,
        double? usualHandleTime,
        double? agents,
        double within
    )
        : base(queue, slot.Seconds, counts, 1, usualHandleTime, agents, within) =>
        (Start, UtcOffset) = (new(slot.Start), Stamp.OffsetText(slot.Offset));

    /// <summary>On the log's own clock.</summary>
    public DateTime Start { get; set; }

    /// <summary>That clock's offset, such as UTC+01:00, when it is known. It tells apart the two of a repeated hour.</summary>
    public string? UtcOffset { get; set; }
}

/// <summary>One interval of a typical week or day.</summary>
public sealed class TypicalInterval : ObservedInterval
{
    internal TypicalInterval(
        DayOfWeek? day,
        long timeOfDay,
        string? queue,
        double length,
        TypicalCounts typical,
        double? usualHandleTime,
        double? agents,
        double within
    )
        : base(queue, length, typical.Total, typical.Seconds / length, usualHandleTime, agents, within)
    {
        DayOfWeek = day?.ToString();
        TimeOfDay = new TimeSpan(timeOfDay).ToString("c", CultureInfo.InvariantCulture);
        Days = typical.Days;
        CallsStandardDeviation = typical.ExcessDeviation;
    }

    /// <summary>Null in a typical day.</summary>
    public string? DayOfWeek { get; set; }

    /// <summary>As hh:mm:ss.</summary>
    public string TimeOfDay { get; set; }

    /// <summary>The days averaged.</summary>
    public int Days { get; set; }

    /// <summary>How much the calls vary from day to day, beyond Poisson noise.</summary>
    public double CallsStandardDeviation { get; set; }
}
