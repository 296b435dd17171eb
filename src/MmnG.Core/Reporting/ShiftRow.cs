namespace MmnG;

/// <summary>The people of one queue who work the same hours, as a report is given them.</summary>
internal sealed record ShiftRow(string Place, string? Queue, IntervalTime Time, double Hours, double People) : ITimedRow
{
    public double? Cost { get; init; }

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
