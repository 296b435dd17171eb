namespace MmnG;

/// <summary>
/// How a weekday's calls are spread over its slots: as on all similar weekdays, and a little as on itself.
/// </summary>
internal static class DayShares
{
    public const double HalfLifeDays = 28;

    // Two weekdays are similar if moving this share of the calls would make them the same.
    private const double SimilarWithin = 0.12;
    private const double PriorCalls = 200;

    // A weekday with under a tenth of the calls that similar ones suggest is closed at that time.
    private const double ClosedBelow = 0.1;

    // Where fewer calls are due, it may be chance that none came.
    private const double SurprisingCalls = 5;

    public static double[][] ByWeekday(CallSeries series, Past past, int[] days, double[] weights)
    {
        double[][] counts = Profiles.ForEachWeekday(series.Slots);
        for (int i = 0; i < days.Length; i++)
        {
            counts[past.WeekdayOf(days[i])]
                .Add(series[days[i]].Calls, weights[i] * past.Recency(days[i], HalfLifeDays));
        }
        return Array.ConvertAll(counts, own => SharesOf(own, counts));
    }

    private static double[] SharesOf(double[] own, double[][] all)
    {
        double[] pooled = new double[own.Length];
        if (own.Sum() == 0)
            return pooled;

        foreach (double[] other in all.Where(other => Distance(own, other) < SimilarWithin))
            pooled.Add(other, 1);

        double[] expected = pooled.ScaledTo(own.Sum());
        double[] shares = expected.Times(Profiles.ShrunkRatios(own, expected, PriorCalls));
        double[] missing =
        [
            .. expected.Select((due, slot) => own[slot] <= ClosedBelow * due ? due : double.NegativeInfinity),
        ];
        while (SlotRun.Best(missing) is { Sum: >= SurprisingCalls } closed)
        {
            foreach (int slot in closed.Slots)
                (shares[slot], missing[slot]) = (0, double.NegativeInfinity);
        }
        return shares.ScaledTo(1);
    }

    private static double Distance(double[] one, double[] other) =>
        one.ScaledTo(1).Zip(other.ScaledTo(1), (first, second) => Math.Abs(first - second)).Sum() / 2;
}
