namespace MmnG;

/// <summary>One past interval, as one model would have forecast it a few days before, and as it came.</summary>
public sealed class ForecastTrial
{
    internal ForecastTrial(string model) => Model = model;

    public DateTime Start { get; set; }

    public string? Queue { get; set; }

    public string Model { get; set; }

    public double IntervalSeconds { get; set; }

    public double ActualCalls { get; set; }

    public double ForecastCalls { get; set; }

    public double? CallsStandardDeviation { get; set; }

    public double? ActualHandleTimeSeconds { get; set; }

    public double? ForecastHandleTimeSeconds { get; set; }

    public string RowKind { get; } = nameof(MmnG.RowKind.ForecastTrial);
}
