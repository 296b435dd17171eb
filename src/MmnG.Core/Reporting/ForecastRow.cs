namespace MmnG;

/// <summary>One interval of a forecast, whether it came by itself or was carried by a staffed row.</summary>
internal sealed record ForecastRow(string? Queue, IntervalTime Time, double IntervalSeconds, double Calls)
{
    public TimeSlot Slot => TimeSlot.OfSeconds(Time, IntervalSeconds);

    public double Deviation { get; init; }

    public double Lower { get; init; }

    public double Upper { get; init; }

    public double? HandleTime { get; init; }

    public bool IsHoliday { get; init; }
}
