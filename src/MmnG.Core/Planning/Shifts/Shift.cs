namespace MmnG;

/// <summary>The people of one queue or team who work the same hours.</summary>
public sealed class Shift
{
    private const string ClockFormat = "HH:mm:ss";

    internal Shift(Need first, DateTime end, ShiftKind kind, long people)
    {
        IntervalTime start = first.Slot.Start;
        bool isDated = start.Kind == TimeKind.Dated;
        DayOfWeek = start.Kind == TimeKind.Daily ? null : start.Clock.DayOfWeek.ToString();
        Start = isDated ? start.Clock : start.Clock.ToString(ClockFormat, CultureInfo.InvariantCulture);
        End = isDated ? end : end.ToString(ClockFormat, CultureInfo.InvariantCulture);
        Queue = first.IsOfTeam ? null : first.Queue;
        Team = first.IsOfTeam ? first.Queue : null;
        Hours = kind.Hours;
        People = (int)people;

        // In decimals, so that three shifts at 80.78 cost 242.34 to the last digit.
        Cost = (double)((decimal)kind.Cost * people);
        UtcOffset = Stamp.OffsetText(start.Offset);
        TimeZone = start.Zone;
    }

    /// <summary>The day on which the shift starts. Null in a typical day.</summary>
    public string? DayOfWeek { get; }

    /// <summary>A <see cref="DateTime"/>, or text such as 08:00:00 where the rows had no dates.</summary>
    public object Start { get; }

    /// <summary>Of the same type as <see cref="Start"/>, by the clock at that time.</summary>
    public object End { get; }

    public string? Queue { get; }

    /// <summary>The hours that each person works. A change of the clocks does not alter them.</summary>
    public double Hours { get; }

    public int People { get; }

    /// <summary>The cost of all its people.</summary>
    public double Cost { get; }

    /// <summary>The clock's offset at the start, such as UTC+01:00, when it is known.</summary>
    public string? UtcOffset { get; }

    /// <summary>The id of that clock's zone, such as Europe/Amsterdam, when it is known.</summary>
    public string? TimeZone { get; }

    /// <summary>The team of a team plan, whose shifts have no queue.</summary>
    public string? Team { get; }

    public string RowKind { get; } = nameof(MmnG.RowKind.Shift);
}
