namespace MmnG;

/// <summary>The calls to expect in one interval of one queue.</summary>
public sealed class ForecastInterval
{
    internal ForecastInterval() { }

    /// <summary>On the history's own clock.</summary>
    public DateTime Start { get; set; }

    public string? Queue { get; set; }

    public double IntervalSeconds { get; set; }

    public double Calls { get; set; }

    /// <summary>The uncertainty of Calls itself, beyond the chance of random arrivals.</summary>
    public double CallsStandardDeviation { get; set; }

    /// <summary>The lower end of the band in which the calls that come will lie, at the confidence asked for.</summary>
    public double CallsLower { get; set; }

    public double CallsUpper { get; set; }

    /// <summary>The share of intervals whose calls the band should hold.</summary>
    public double BandConfidence { get; set; }

    public double? HandleTimeSeconds { get; set; }

    public bool Holiday { get; set; }

    /// <summary>The clock's offset, such as UTC+01:00, when the zone is known.</summary>
    public string? UtcOffset { get; set; }

    /// <summary>The id of that clock's zone, such as Europe/Amsterdam, when it is known.</summary>
    public string? TimeZone { get; set; }

    /// <summary>How far the queue's workload of the whole day is typically off, as a share. Null on a closed day.</summary>
    public double? DayDeviation { get; set; }

    /// <summary>Whether the queue expects no calls on the whole day. It then gets no agents.</summary>
    public bool Closed { get; set; }

    /// <summary>The calls that were expected before an update, on the day that was updated.</summary>
    public double? EarlierCalls { get; set; }

    /// <summary>Each edit of this row, with its reason.</summary>
    public string? Adjustment { get; set; }

    /// <summary>Set where the interval lies so far from the history that its band may not hold.</summary>
    public string? DistanceWarning { get; set; }

    public string RowKind { get; } = nameof(MmnG.RowKind.Forecast);

    internal DateTime End => Start.AddTicks(TimeSlot.TicksOf(IntervalSeconds));

    /// <summary>How far its clock is ahead of UTC, which tells the two passes of a repeated hour apart. 0 if unknown.</summary>
    internal TimeSpan ClockAhead =>
        UtcOffset is { } text && UtcOffsetText.TryRead(text, 0, out short minutes)
            ? TimeSpan.FromMinutes(minutes)
            : TimeSpan.Zero;

    internal ForecastInterval Copy() => (ForecastInterval)MemberwiseClone();
}
