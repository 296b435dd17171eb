namespace MmnG;

/// <summary>
/// How well one way of forecasting would have done on a queue's past. Errors are shares of the calls.
/// </summary>
public sealed class ForecastAccuracy
{
    internal ForecastAccuracy(string model) => Model = model;

    /// <summary>MmnG, TypicalWeek or LastWeek.</summary>
    public string Model { get; set; }

    public string? Queue { get; set; }

    public int Weeks { get; set; }

    public double? IntervalError { get; set; }

    public double? DayError { get; set; }

    /// <summary>Above 0 if it forecast too many calls in all.</summary>
    public double? Bias { get; set; }

    /// <summary>The IntervalError that chance alone would leave, if the forecasts were the true rates.</summary>
    public double? NoiseFloor { get; set; }

    /// <summary>The share of intervals whose calls lay in the 80% band. Only MmnG has a band.</summary>
    public double? Coverage80 { get; set; }

    public double? Coverage95 { get; set; }

    public double? HandleTimeError { get; set; }

    public string RowKind { get; } = nameof(MmnG.RowKind.ForecastAccuracy);
}
