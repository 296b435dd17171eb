namespace MmnG;

internal sealed record ForecastOptions
{
    public int Days { get; init; } = 7;

    /// <summary>Null for the day after the history.</summary>
    public DateTime? Start { get; init; }

    public WorkCalendar Calendar { get; init; } = new([], [], []);

    public bool YearOnYear { get; init; }

    public double Confidence { get; init; } = CallsBand.UsualConfidence;

    /// <summary>The zone whose clock changes apply to the days ahead.</summary>
    public TimeZoneInfo? Zone { get; init; }

    public ForecastOptions Checked()
    {
        if (Days < 1)
            throw Problem.InvalidValue.Error($"-Days is {Days}. Give the number of days to forecast, such as 7.");
        if (Days > Limits.ForecastDays)
        {
            throw Problem.LimitExceeded.Error(
                $"-Days is {Days}, and the limit is {Limits.ForecastDays}. Forecast fewer days."
            );
        }
        if (Confidence is not (> 0 and <= CallsBand.MostConfidence))
        {
            throw Problem.InvalidValue.Error(
                $"-Confidence is {Confidence:0.###%}. Give a share above 0 and below 100%, such as 80%."
            );
        }
        return this;
    }
}
