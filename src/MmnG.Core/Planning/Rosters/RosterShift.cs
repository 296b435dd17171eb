namespace MmnG;

/// <summary>One person's working day.</summary>
public sealed class RosterShift
{
    /// <summary>Each time is by the clock at that moment. A shift without a break has neither of its times.</summary>
    internal RosterShift(
        string person,
        string? team,
        IntervalTime start,
        IntervalTime end,
        IntervalTime? breakStart,
        IntervalTime? breakEnd,
        double hours
    )
    {
        Person = person;
        Team = team;
        DayOfWeek = start.Kind == TimeKind.Daily ? null : start.Clock.DayOfWeek.ToString();
        Start = Shown(start);
        End = Shown(end);
        BreakStart = breakStart is { } pause ? Shown(pause) : null;
        BreakEnd = breakEnd is { } resumption ? Shown(resumption) : null;
        Hours = hours;
        UtcOffset = Stamp.OffsetText(start.Offset);
        TimeZone = start.Zone;
    }

    public string Person { get; }

    public string? Team { get; }

    /// <summary>The day on which the shift starts.</summary>
    public string? DayOfWeek { get; }

    /// <summary>A <see cref="DateTime"/>, or text such as 08:00:00 where the rows had no dates.</summary>
    public object Start { get; }

    /// <summary>Of the same type as <see cref="Start"/>, by the clock at that time.</summary>
    public object End { get; }

    /// <summary>Like <see cref="End"/>, or null without a break.</summary>
    public object? BreakStart { get; }

    /// <summary>Like <see cref="End"/>, or null without a break.</summary>
    public object? BreakEnd { get; }

    /// <summary>The length of the shift with its break. A change of the clocks does not alter it.</summary>
    public double Hours { get; }

    /// <summary>The clock's offset at the start, such as UTC+01:00, when it is known.</summary>
    public string? UtcOffset { get; }

    /// <summary>The id of that clock's zone, such as Europe/Amsterdam, when it is known.</summary>
    public string? TimeZone { get; }

    public string RowKind { get; } = nameof(MmnG.RowKind.Roster);

    private static object Shown(IntervalTime time) =>
        time.Kind == TimeKind.Dated ? time.Clock : time.Clock.ToString("HH:mm:ss", CultureInfo.InvariantCulture);
}
