namespace MmnG;

/// <summary>The warnings for days that lie too far from the history for the band to hold.</summary>
internal sealed class ForecastDistance
{
    private const int LongestGapDays = 14;
    private const int LongestHorizonDays = 28;

    private readonly int firstFarDay;

    public ForecastDistance(Past past, int[] days)
    {
        int last = past.Days[^1];
        int gap = days[0] - last - 1;
        firstFarDay = days[0] + LongestHorizonDays;
        if (gap >= LongestGapDays)
        {
            OfGap = Invariant(
                $"There is a gap of {gap} days between the history's last ordinary day, "
                    + $"{past.History.DateOf(last):yyyy-MM-dd}, and the start of the forecast. The volume may have "
                    + $"changed since. Add the latest logs, or check -Start."
            );
        }
        if (days[^1] >= firstFarDay)
        {
            OfHorizon = Invariant(
                $"The forecast reaches {days[^1] - last} days ahead. Beyond four weeks, seasons and campaigns may "
                    + $"take the calls far outside its band. Make it again when those days come nearer."
            );
        }
    }

    public string? OfGap { get; }

    public string? OfHorizon { get; }

    /// <summary>The warning that this day's rows carry, if any.</summary>
    public string? On(int day) => day >= firstFarDay ? OfHorizon : OfGap;
}
