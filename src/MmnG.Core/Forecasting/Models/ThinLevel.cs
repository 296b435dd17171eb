namespace MmnG;

/// <summary>The day from which a thin queue has had a new number of calls, and its ratio to the old.</summary>
internal sealed record ThinLevel(int Day, double Ratio)
{
    private const int LeastDays = 5;

    // The logarithm of the ratio of the likelihoods of two levels and of one.
    private const double LeastEvidence = 10;
    private const double LeastRatio = 1.4;
    private const double RatioOfStrays = 10;

    // This many of the busiest days are cut down to the next, so that a flood is no new level.
    private const int Floods = 2;

    public bool HasBegun => Ratio >= RatioOfStrays;

    public bool HasEnded => Ratio <= 1 / RatioOfStrays;

    public static ThinLevel? LatestChange(CallSeries series, Past past)
    {
        ThinLevel? latest = null;
        int[] days = past.Days;
        while (days.Length >= 2 * LeastDays && Clearest(series, past, days) is { } change)
        {
            latest = change;
            days = Array.FindAll(days, day => day >= change.Day);
        }
        return latest;
    }

    /// <summary>The part of the logarithm of the likelihood of these calls that depends on their best rate.</summary>
    private static double Fit(double calls, double exposure) => calls > 0 ? calls * Math.Log(calls / exposure) : 0;

    // Calls that come in bursts vary more from day to day than chance makes them, and prove less.
    private static double Dispersion(double[] errors, double calls)
    {
        double variance = errors.Zip(errors.Skip(1), (one, next) => Numeric.Square(next - one)).Sum() / 2;
        return variance > calls ? variance / calls : 1;
    }

    private static ThinLevel? Clearest(CallSeries series, Past past, int[] days)
    {
        double most = days.Select(day => series[day].Total).OrderByDescending(total => total).ElementAt(Floods);
        double Calls(int day) => Math.Min(series[day].Total, most);
        var usual = days.GroupBy(past.WeekdayOf).ToDictionary(like => like.Key, like => like.Average(Calls));

        // A weekday counts for its usual calls, so these add up to all of them.
        double all = days.Sum(Calls);
        double dispersion = Dispersion([.. days.Select(day => Calls(day) - usual[past.WeekdayOf(day)])], all);
        double calls = 0;
        double exposure = 0;
        (ThinLevel? Change, double Evidence) best = (null, LeastEvidence * dispersion);
        for (int split = 1; split <= days.Length - LeastDays; split++)
        {
            calls += Calls(days[split - 1]);
            exposure += usual[past.WeekdayOf(days[split - 1])];
            if (split < LeastDays || exposure == 0 || all - exposure < 1)
                continue;

            double evidence = Fit(calls, exposure) + Fit(all - calls, all - exposure);
            double ratio = (all - calls) / (all - exposure) / (calls / exposure);
            if (evidence > best.Evidence && ratio is >= LeastRatio or <= 1 / LeastRatio)
                best = (new(days[split], ratio), evidence);
        }
        return best.Change;
    }
}
