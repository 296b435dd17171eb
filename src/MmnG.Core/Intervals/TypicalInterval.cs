namespace MmnG;

/// <summary>One interval of a typical week or day.</summary>
public sealed class TypicalInterval : ObservedInterval
{
    internal TypicalInterval(
        DayOfWeek? day,
        long timeOfDay,
        string? queue,
        double length,
        TypicalCounts typical,
        double? usualHandleTime,
        double? agents,
        double within
    )
        : base(queue, length, typical.Total, typical.Seconds / length, usualHandleTime, agents, within)
    {
        DayOfWeek = day?.ToString();
        TimeOfDay = new TimeSpan(timeOfDay).ToString("c", CultureInfo.InvariantCulture);
        Days = typical.Days;
        CallsStandardDeviation = typical.ExcessDeviation;
    }

    /// <summary>Null in a typical day.</summary>
    public string? DayOfWeek { get; set; }

    /// <summary>As hh:mm:ss.</summary>
    public string TimeOfDay { get; set; }

    /// <summary>The days averaged.</summary>
    public int Days { get; set; }

    /// <summary>How much the calls vary from day to day, beyond Poisson noise.</summary>
    public double CallsStandardDeviation { get; set; }
}
