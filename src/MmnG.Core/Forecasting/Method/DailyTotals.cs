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

/// <summary>Gaussian-process regression, in which a day that the others cannot predict loses its weight.</summary>
internal sealed class RobustRegression
{
    private const int Rounds = 3;

    // A day keeps half its weight at this many robust deviations.
    private const double OutlierDeviations = 4;
    private const double DeviationPerMedian = 1.4826;
    private const double LeastDeviation = 0.5;

    private readonly DayKernel[] days;
    private readonly double[] coefficients = [];

    /// <param name="days">The days that are known.</param>
    /// <param name="values">What each was.</param>
    /// <param name="noise">The variance of each that is its own.</param>
    public RobustRegression(DayKernel[] days, double[] values, double[] noise)
    {
        this.days = days;
        double[][] covariance = [.. days.Select((day, i) => CovariancesUpTo(i))];
        double[] errors = values;
        for (int round = 1; round <= Rounds; round++)
        {
            Weights = WeightsOf(errors, noise);
            var factor = new CholeskyFactor(covariance, [.. noise.Select((variance, i) => variance / Weights[i])]);
            coefficients = factor.Solve(values);
            if (round < Rounds)
                errors = LeaveOneOutErrors(factor);
        }
    }

    /// <summary>From 0 to 1, for each day.</summary>
    public double[] Weights { get; private set; } = [];

    public double Predict(DayKernel day) => days.Select((known, i) => day.With(known) * coefficients[i]).Sum();

    private static double[] WeightsOf(double[] errors, double[] noise)
    {
        double[] sizes = [.. errors.Select((error, i) => Math.Abs(error) / Math.Sqrt(noise[i]))];
        double deviation = Math.Max(DeviationPerMedian * sizes.Median(), LeastDeviation);
        return Array.ConvertAll(sizes, size => 1 / (1 + Math.Pow(size / (OutlierDeviations * deviation), 4)));
    }

    private double[] CovariancesUpTo(int day)
    {
        double[] row = new double[day + 1];
        for (int other = 0; other <= day; other++)
            row[other] = days[day].With(days[other]);
        return row;
    }

    private double[] LeaveOneOutErrors(CholeskyFactor factor) =>
        [.. factor.DiagonalOfInverse().Select((entry, day) => coefficients[day] / entry)];
}
