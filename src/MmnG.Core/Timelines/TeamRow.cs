namespace MmnG;

/// <summary>
/// A row of a team or of a queue that teams share. Both kinds have the same columns, null where one does not apply,
/// because Export-Csv keeps only the columns of its first row.
/// </summary>
public abstract class TeamRow
{
    private protected TeamRow(TimeSlot slot, RowKind kind)
    {
        IntervalTime time = slot.Start;
        bool isDated = time.Kind == TimeKind.Dated;
        Start = isDated ? time.Clock : null;
        DayOfWeek = time.Kind == TimeKind.Weekly ? time.Clock.DayOfWeek.ToString() : null;
        TimeOfDay = isDated ? null : time.Clock.ToString("HH:mm:ss", CultureInfo.InvariantCulture);
        UtcOffset = Stamp.OffsetText(time.Offset);
        TimeZone = time.Zone;
        IntervalSeconds = slot.Seconds;
        RowKind = kind.ToString();
        Slot = slot;
    }

    public string RowKind { get; }

    /// <summary>Null in a typical week or day.</summary>
    public DateTime? Start { get; }

    /// <summary>Only in a typical week.</summary>
    public string? DayOfWeek { get; }

    /// <summary>Text such as 08:00:00, in a typical week or day.</summary>
    public string? TimeOfDay { get; }

    public double IntervalSeconds { get; }

    public string? Team { get; private protected init; }

    /// <summary>The queues that the team takes, with commas between them.</summary>
    public string? Queues { get; private protected init; }

    /// <summary>The team's people on the phones. A queue has none of its own.</summary>
    public double? Agents { get; set; }

    public double? ScheduledAgents { get; set; }

    public double? Shrinkage { get; internal init; }

    public double? Occupancy { get; internal init; }

    /// <summary>The agents for whom a plan's service was simulated, which shows a later edit of Agents.</summary>
    public double? SimulatedAgents { get; internal init; }

    public string? Queue { get; private protected init; }

    public double? Calls { get; private protected init; }

    public double? CallsStandardDeviation { get; private protected init; }

    public double? HandleTimeSeconds { get; private protected init; }

    public double? OfferedLoad { get; private protected init; }

    public double? ServiceLevel { get; internal init; }

    public double? ServiceLevelMargin { get; internal init; }

    public double? AbandonProbability { get; internal init; }

    public double? AbandonProbabilityMargin { get; internal init; }

    public double? AverageWaitSeconds { get; internal init; }

    public double? AverageWaitSecondsMargin { get; internal init; }

    public double? AverageSpeedOfAnswerSeconds { get; internal init; }

    public double? AverageSpeedOfAnswerSecondsMargin { get; internal init; }

    public double? DelayProbability { get; internal init; }

    public double? DelayProbabilityMargin { get; internal init; }

    public double? ServedLateProbability { get; internal init; }

    public double? TailShare { get; internal init; }

    public double? WithinSeconds { get; private protected init; }

    public double? ShortAbandonSeconds { get; private protected init; }

    public string? ServiceLevelDefinition { get; private protected init; }

    public string? Patience { get; private protected init; }

    public double? AgentFactor { get; private protected init; }

    public string? ServiceDistribution { get; private protected init; }

    public int? Replications { get; private protected init; }

    public int? Seed { get; private protected init; }

    public string? Targets { get; private protected init; }

    /// <summary>False if the plan was still changing when its tuning stopped.</summary>
    public bool? Converged { get; private protected init; }

    public string? UtcOffset { get; }

    public string? TimeZone { get; }

    internal TimeSlot Slot { get; }
}
