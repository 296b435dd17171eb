namespace MmnG;

/// <summary>An interval that is staffed together with the others of its queue and period.</summary>
/// <param name="Place">Its name in messages.</param>
/// <param name="Queue">Its queue.</param>
/// <param name="Time">Its start.</param>
/// <param name="Traffic">Its traffic.</param>
internal sealed record PeriodRow(string Place, string? Queue, IntervalTime Time, Traffic Traffic) : ITimedRow
{
    public TimeSlot Slot => TimeSlot.OfSeconds(Time, Traffic.Interval);

    /// <summary>Refuses a row that cannot be added up to a period.</summary>
    public void RequireFitFor(PeriodTarget target)
    {
        if (target.RefusalOf(Traffic.Method) is { } error)
            throw error.At($"{Place}");

        if (Traffic.Interval is null)
        {
            throw Problem.MissingValue.Error(
                $"{Place} has no length, so its share of the period is unknown. "
                    + $"Give -Interval, such as 30m, or an IntervalSeconds column."
            );
        }
    }
}
