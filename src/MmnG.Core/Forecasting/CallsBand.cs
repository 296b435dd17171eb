namespace MmnG;

/// <summary>The band in which an interval's calls should fall. It always holds the calls that are expected.</summary>
internal static class CallsBand
{
    public const double UsualConfidence = 0.8;
    public const double MostConfidence = 0.9999;

    public static (double Lower, double Upper) Of(double calls, double deviation, double confidence)
    {
        var law = new CountLaw(calls, deviation);
        double tail = (1 - confidence) / 2;
        double lower = Math.Min(law.Quantile(tail), Math.Floor(calls));
        double upper = Math.Max(law.Quantile(1 - tail), Math.Ceiling(calls));
        return (lower, upper);
    }

    /// <summary>For rows that do not state it: a round confidence that gives all their bands, if there is one.</summary>
    public static double? ConfidenceOf(IReadOnlyList<ForecastInterval> rows)
    {
        IEnumerable<double> percents = Enumerable.Range(1, 99).Select(percent => percent / 100.0);
        double[] candidates = [UsualConfidence, 0.95, 0.9, .. percents, 0.995, 0.999, MostConfidence];
        return candidates
            .Where(confidence => rows.All(row => HasBandOf(row, confidence)))
            .Cast<double?>()
            .FirstOrDefault();
    }

    private static bool HasBandOf(ForecastInterval row, double confidence) =>
        Of(row.Calls, row.CallsStandardDeviation, confidence) == (row.CallsLower, row.CallsUpper);
}
