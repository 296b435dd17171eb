using MathNet.Numerics.Statistics;

namespace MmnG;

/// <summary>A day's calls: its weekday's median, times what the level, the trend and the calendar make of it.</summary>
internal sealed class DailyTotals
{
    /// <summary>A weekday is busy with more than this share of the busiest one's calls.</summary>
    public const double BusyShare = 0.2;

    private const double DayNoise = 0.03;

    // After a holiday, callers catch up over three busy days. The first has about 20% more calls.
    private const double MeanRebound = 0.2;
    private static readonly double[] ReboundByDay = [1, 0.4, 0.16];

    private readonly Past past;
    private readonly double busiest;
    private readonly double trendPerDay;
    private readonly RobustRegression regression;

    /// <param name="series">The calls.</param>
    /// <param name="past">What is known.</param>
    /// <param name="days">Those of its days on which the series has calls; at least one.</param>
    public DailyTotals(CallSeries series, Past past, int[] days)
    {
        this.past = past;
        ILookup<int, double> totals = days.ToLookup(past.WeekdayOf, day => series[day].Total);
        Usual = [.. Enumerable.Range(0, 7).Select(weekday => totals.Contains(weekday) ? totals[weekday].Median() : 0)];
        busiest = Usual.Max();

        double[] values = Array.ConvertAll(days, day =>
            Math.Log(series[day].Total / UsualOn(day)) - MeanRebound * Rebound(day)
        );

        // The 1 is the noise of counting random arrivals.
        double[] noise = Array.ConvertAll(days, day => (DayNoise * DayNoise * busiest + 1) / UsualOn(day));
        trendPerDay = DayKernel.TrendPerDay(days, values);
        regression = new(Array.ConvertAll(days, KernelOf), values, noise);
    }

    /// <summary>Each weekday's median.</summary>
    public double[] Usual { get; }

    /// <summary>How far each of the days can be trusted, from 0 to 1.</summary>
    public double[] Weights => regression.Weights;

    public double On(int day) =>
        UsualOn(day) * Math.Exp(regression.Predict(KernelOf(day)) + MeanRebound * Rebound(day));

    private double UsualOn(int day) => Usual[past.WeekdayOf(day)];

    private bool IsBusy(int day) => UsualOn(day) > BusyShare * busiest;

    private DayKernel KernelOf(int day) =>
        new(past, day, Rebound(day), busiest / Math.Max(UsualOn(day), 1), trendPerDay);

    private double Rebound(int day)
    {
        if (!IsBusy(day) || past.Calendar.IsBreak(past.History.DateOf(day)))
            return 0;

        int busyDaysBetween = 0;
        for (int earlier = day - 1; earlier >= 0 && busyDaysBetween < ReboundByDay.Length; earlier--)
        {
            if (!IsBusy(earlier))
                continue;
            if (past.Calendar.IsBreak(past.History.DateOf(earlier)))
                return ReboundByDay[busyDaysBetween];
            busyDaysBetween++;
        }
        return 0;
    }
}
