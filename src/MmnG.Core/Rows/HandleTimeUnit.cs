namespace MmnG;

/// <summary>Notices a mean handle time that is probably in another unit than seconds.</summary>
internal static class HandleTimeUnit
{
    private const double LeastUsualSeconds = 10;
    private const double MostUsualSeconds = 4 * 3600;

    public static bool IsSuspect(double seconds) => seconds is > 0 and < LeastUsualSeconds or > MostUsualSeconds;

    /// <param name="place">Such as "In 'forecast.csv'" or "Row 3".</param>
    /// <param name="column">The column of the handle time.</param>
    /// <param name="seconds">A mean that is suspect.</param>
    public static string Warning(string place, string column, double seconds) =>
        Invariant(
            $"{place}: the mean handle time under {Wording.Quote(column)} was read as {seconds:0.####} s, which is "
                + $"unlikely. If the column is in another unit, read the table with Import-MmnGInterval "
                + $"-DurationUnit {LikelyUnit(seconds)}, or put the unit in its name, as in AHT (min) or AHT (ms)."
        );

    private static DurationUnit LikelyUnit(double seconds) =>
        seconds switch
        {
            < DayFractionAmbiguity.FractionsBelow => DurationUnit.Days,
            < LeastUsualSeconds => DurationUnit.Minutes,
            _ => DurationUnit.Milliseconds,
        };
}
