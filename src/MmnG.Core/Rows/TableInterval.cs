namespace MmnG;

/// <summary>One interval of a forecast or an interval report. What the table lacks is null.</summary>
public sealed class TableInterval
{
    internal TableInterval(string place, IntervalTime? time)
    {
        Place = place;
        if (time is { } start)
            MoveTo(start);
    }

    /// <summary>On the table's own clock. Null where the table has no dates.</summary>
    public DateTime? Start { get; set; }

    /// <summary>That clock's offset, such as UTC+01:00, when the table gives it.</summary>
    public string? UtcOffset { get; set; }

    /// <summary>The id of that clock's zone, such as Europe/Amsterdam, when it is known.</summary>
    public string? TimeZone { get; set; }

    /// <summary>Only where the table has no dates.</summary>
    public string? DayOfWeek { get; set; }

    /// <summary>As hh:mm:ss, only where the table has no dates.</summary>
    public string? TimeOfDay { get; set; }

    public string? Queue { get; set; }

    public double? IntervalSeconds { get; set; }

    public double? Calls { get; set; }

    public double? Answered { get; set; }

    public double? Abandoned { get; set; }

    public double? HandleTimeSeconds { get; set; }

    public double? Agents { get; set; }

    public double? ObservedAbandonProbability { get; set; }

    public double? ObservedAverageWaitSeconds { get; set; }

    public double? ObservedAverageSpeedOfAnswerSeconds { get; set; }

    public string RowKind { get; } = nameof(MmnG.RowKind.Interval);

    internal string Place { get; }

    internal IntervalTime? Time { get; private set; }

    /// <summary>The seconds under each column of the handle time, which may be sums.</summary>
    internal double?[] HandleParts { get; init; } = [];

    /// <summary>The other columns of its row.</summary>
    internal KeyValuePair<string, object?>[] Carried { get; init; } = [];

    internal void MoveTo(IntervalTime start)
    {
        bool isDated = start.Kind == TimeKind.Dated;
        Time = start;
        Start = isDated ? start.Clock : null;
        TimeOfDay = isDated ? null : start.Clock.TimeOfDay.ToString("c", CultureInfo.InvariantCulture);
        DayOfWeek = start.Kind == TimeKind.Weekly ? start.Clock.DayOfWeek.ToString() : null;
        UtcOffset = Stamp.OffsetText(start.Offset);
    }
}
