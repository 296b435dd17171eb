namespace MmnG;

/// <summary>One row of a day or week to simulate.</summary>
/// <param name="Index">Its place in the input, or <see cref="WarmUpIndex"/>.</param>
/// <param name="Place">Its name in messages.</param>
/// <param name="Queue">Its queue.</param>
/// <param name="Time">Its start.</param>
/// <param name="Traffic">Its traffic, with an interval.</param>
/// <param name="Agents">Its agents; for a plan, the least allowed.</param>
internal sealed record ScheduledInterval(
    int Index,
    string Place,
    string? Queue,
    IntervalTime Time,
    Traffic Traffic,
    double Agents
) : ITimedRow
{
    /// <summary>Marks time that is simulated only to fill the queue, and is no row of the input.</summary>
    public const int WarmUpIndex = -1;

    /// <summary>Into how many equal parts it is cut, in each of which a fraction of an agent comes on once.</summary>
    public int Turns { get; init; } = 1;

    public TimeSlot Slot => TimeSlot.OfSeconds(Time, Traffic.Interval);

    public double Seconds => Traffic.Interval ?? 0;

    public double ExpectedCalls => Traffic.ArrivalRate * Seconds;

    public bool IsClosed => Traffic.ArrivalRate == 0 && Agents == 0;

    public bool IsWarmUp => Index == WarmUpIndex;
}
