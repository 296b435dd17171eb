namespace MmnG;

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
