namespace MmnG;

internal enum TimeKind
{
    Dated,
    Weekly,
    Daily,
}

/// <summary>When an interval starts. A typical week or day is laid on a week that begins on a Monday.</summary>
internal readonly record struct IntervalTime(long Ticks, short Offset, TimeKind Kind)
{
    /// <summary>Past the 12th, so that a simulated log shows its order of day and month in any culture.</summary>
    public static readonly long Monday = new DateTime(2001, 1, 15).Ticks;

    /// <summary>The id of its clock's zone, where the row names one.</summary>
    public string? Zone { get; init; }

    /// <summary>Whether its year is a stand-in, which no message may show.</summary>
    public bool LacksYear { get; init; }

    public long Instant => Stamp.Instant(Ticks, Offset);

    public DateTime Clock => new(Ticks);

    /// <summary>The time after which a typical week or day repeats. 0 for a date.</summary>
    public long CycleTicks =>
        Kind switch
        {
            TimeKind.Weekly => 7 * TimeSpan.TicksPerDay,
            TimeKind.Daily => TimeSpan.TicksPerDay,
            _ => 0,
        };

    /// <summary>On the stamp's own date, or else on the weekday, or else in a typical day.</summary>
    public static IntervalTime Of(Stamp start, DayOfWeek? weekday = null)
    {
        if (start.HasDate)
            return new(start.Ticks, start.Offset, TimeKind.Dated);
        if (weekday is not { } day)
            return new(Monday + start.Ticks, Stamp.NoOffset, TimeKind.Daily);

        long midnight = Monday + Weekdays.SinceMonday(day) * TimeSpan.TicksPerDay;
        return new(midnight + start.Ticks, Stamp.NoOffset, TimeKind.Weekly);
    }

    public override string ToString()
    {
        string format = Kind switch
        {
            TimeKind.Dated when LacksYear => "d MMM, HH:mm",
            TimeKind.Dated => "ddd d MMM yyyy, HH:mm",
            TimeKind.Weekly => "dddd HH:mm",
            TimeKind.Daily => "HH:mm",
            _ => throw new InvalidOperationException($"Unknown kind of time: {Kind}."),
        };
        return Clock.ToString(format, CultureInfo.InvariantCulture);
    }
}
