namespace MmnG;

/// <summary>The people of one queue who work the same hours, as a report is given them.</summary>
internal sealed record ShiftRow(string Place, string? Queue, IntervalTime Time, double Hours, double People) : ITimedRow
{
    public double? Cost { get; init; }

    /// <summary>Who works it, in a roster.</summary>
    public string? Person { get; init; }

    public (IntervalTime Start, IntervalTime End)? Break { get; init; }

    public double BreakHours =>
        Break is var (start, end) ? TimeSpan.FromTicks(end.Instant - start.Instant).TotalHours : 0;

    /// <summary>How far the clocks go forward during the shift.</summary>
    public TimeSpan ClockChange { get; init; }

    public TimeSlot Slot => TimeSlot.OfSeconds(Time, 3600 * Hours);

    public double PaidHours => Hours * People;

    public IntervalTime End
    {
        get
        {
            long ticks = Time.Ticks + ShiftRules.TicksOf(3600 * Hours) + ClockChange.Ticks;
            return new(ticks, (short)(Time.Offset + ClockChange.TotalMinutes), Time.Kind);
        }
    }
}

/// <summary>The people needed and on shift in one interval. Shifts alone do not tell the need.</summary>
internal sealed record CoverRow(
    string Place,
    string? Queue,
    IntervalTime Time,
    double Hours,
    double? Needed,
    double OnShift
) : ITimedRow
{
    // A mean over an interval may be off in its last digits.
    public const double Tolerance = 1e-6;

    /// <summary>The performance of the people on shift, where the row has it.</summary>
    public StaffedRow? Service { get; init; }

    public bool IsShort => OnShift < Needed - Tolerance;

    public TimeSlot Slot => TimeSlot.OfSeconds(Time, 3600 * Hours);
}
