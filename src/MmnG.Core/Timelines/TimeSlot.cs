namespace MmnG;

/// <summary>A stretch of time on a date, in a typical week or in a typical day.</summary>
/// <param name="Start">When it begins.</param>
/// <param name="Ticks">Its length, or 0 where that is not known.</param>
internal readonly record struct TimeSlot(IntervalTime Start, long Ticks)
{
    // A length may have been rounded on its way through a file.
    private const long Tolerance = TimeSpan.TicksPerMillisecond;

    public double Seconds => (double)Ticks / TimeSpan.TicksPerSecond;

    public double Hours => (double)Ticks / TimeSpan.TicksPerHour;

    public long Instant => Start.Instant;

    public long EndInstant => Instant + Ticks;

    /// <summary>The day on which it begins, by its own clock.</summary>
    public DateTime Day => Start.Clock.Date;

    /// <summary>The Monday of that day's week.</summary>
    public DateTime Week => Day.AddDays(-Weekdays.SinceMonday(Day.DayOfWeek));

    /// <summary>The same time of the next typical day or week.</summary>
    public TimeSlot NextCycle => Later(Start.CycleTicks);

    public static TimeSlot OfSeconds(IntervalTime start, double? seconds) => new(start, TicksOf(seconds ?? 0));

    public static TimeSlot At(DateTime start, long ticks, short offset = Stamp.NoOffset) =>
        new(new(start.Ticks, offset, TimeKind.Dated), ticks);

    public static long TicksOf(double seconds) => (long)Math.Round(seconds * TimeSpan.TicksPerSecond);

    public TimeSlot Later(long ticks) => this with { Start = Start with { Ticks = Start.Ticks + ticks } };

    /// <summary>Whether a slot that starts no earlier begins before this one has ended, or together with it.</summary>
    public bool Overlaps(TimeSlot next) => next.Instant == Instant || next.Instant < EndInstant - Tolerance;

    /// <summary>Whether the two begin and end together.</summary>
    public bool IsSameAs(TimeSlot other) => Instant == other.Instant && Math.Abs(Ticks - other.Ticks) <= Tolerance;

    /// <summary>Whether the next slot begins just as this one ends.</summary>
    public bool Meets(TimeSlot next) => Math.Abs(next.Instant - EndInstant) <= Tolerance;

    /// <summary>The slots of this length that fit between this one and the next.</summary>
    public IEnumerable<TimeSlot> Until(TimeSlot next)
    {
        if (Ticks < TimeSpan.TicksPerSecond)
            yield break;

        for (TimeSlot slot = Later(Ticks); !slot.Overlaps(next); slot = slot.Later(Ticks))
            yield return slot;
    }
}
