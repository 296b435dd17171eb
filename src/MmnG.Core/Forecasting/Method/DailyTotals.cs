using MathNet.Numerics.Statistics;

namespace MmnG;

/// <summary>A day's calls: its weekday's median, times what the level, the trend and the calendar make of it.</summary>
internal sealed class DailyTotals
{
    /// <summary>A weekday is busy with more than this share of the busiest one's calls.</summary>
    public const double BusyShare = 0.2;

    private const double DayNoise = 0.03;

    // A day with less weight than this lies far from what the other days suggest.
    private const double FarWeight = 0.5;

    private readonly CallSeries series;
    private readonly Past past;
    private readonly int[] days;
    private readonly bool[] busyWeekdays;
    private readonly HolidayRebound rebound;
    private readonly double busiest;
    private readonly double trendPerDay;
    private readonly RobustRegression regression;

    /// <param name="series">The calls.</param>
    /// <param name="past">What is known.</param>
    /// <param name="days">Those of its days on which the series has calls; at least one.</param>
    public DailyTotals(CallSeries series, Past past, int[] days)
    {
        this.series = series;
        this.past = past;
        this.days = days;
        double[] medians = MediansByWeekday(day => series[day].Total);
        busyWeekdays = Array.ConvertAll(medians, median => median > BusyShare * medians.Max());
        rebound = new(series, past, days, IsBusy);

        DayLevel[] levels = Array.ConvertAll(days, LevelOf);
        Steps = new(past, levels, IsBusy);
        Usual = MediansByWeekday(day => series[day].Total * Steps.GrowthSince(day));
        busiest = Usual.Max();

        double[] values = Array.ConvertAll(levels, level => level.Value - Math.Log(UsualAtTheTime(level.Day)));
        trendPerDay = DayKernel.TrendPerDay(days, values);
        regression = new(Array.ConvertAll(days, KernelOf), values, Array.ConvertAll(days, NoiseOn));
    }

    /// <summary>Each weekday's median, at the level after the last step.</summary>
    public double[] Usual { get; }

    public LevelSteps Steps { get; }

    /// <summary>How far each of the days can be trusted, from 0 to 1.</summary>
    public double[] Weights => regression.Weights;

    public double On(int day) =>
        UsualAtTheTime(day) * Math.Exp(regression.Predict(KernelOf(day)) + HolidayRebound.Mean * rebound.On(day));

    /// <summary>What looks like a step in the latest days, but is not followed.</summary>
    public IEnumerable<LevelStep> Unfollowed()
    {
        if (Steps.Suspected.Any(step => step.Weekday is null) || FarRunAtEnd() is not { } run)
            return Steps.Suspected;
        return [run, .. Steps.Suspected];
    }

    // A move that is no clean step still shows as a run of days that the regression has set aside.
    private LevelStep? FarRunAtEnd()
    {
        double Miss(int day) => Math.Log(series[day].Total / On(day));
        IEnumerable<int> latestFirst = Enumerable.Range(0, days.Length).Reverse().Where(i => IsBusy(days[i]));
        int[] far = [.. latestFirst.TakeWhile(i => Weights[i] < FarWeight).Select(i => days[i])];
        int[] run = [.. far.TakeWhile(day => Miss(day) * Miss(far[0]) > 0)];
        return run.Length < LevelRuns.ShortestRun ? null : new(run[^1], run.Select(Miss).Median(), StepKind.Suspected);
    }

    private double[] MediansByWeekday(Func<int, double> total)
    {
        ILookup<int, double> totals = days.ToLookup(past.WeekdayOf, total);
        return [.. Enumerable.Range(0, 7).Select(weekday => totals.Contains(weekday) ? totals[weekday].Median() : 0)];
    }

    private DayLevel LevelOf(int day) =>
        new(day, series[day].Total, Math.Log(series[day].Total) - HolidayRebound.Mean * rebound.On(day));

    private double UsualOn(int day) => Usual[past.WeekdayOf(day)];

    private double UsualAtTheTime(int day) => UsualOn(day) / Steps.GrowthSince(day);

    private bool IsBusy(int day) => busyWeekdays[past.WeekdayOf(day)];

    // The second term is the noise of counting random arrivals.
    private double NoiseOn(int day) => DayNoise * DayNoise * busiest / UsualOn(day) + 1 / UsualAtTheTime(day);

    private DayKernel KernelOf(int day) =>
        new(past, day, rebound.On(day), busiest / Math.Max(UsualOn(day), 1), trendPerDay)
        {
            StepsAfter = Steps.After(day).Count(step => step.Weekday is null),
            WeekdayStepsAfter = Steps.After(day).Count(step => step.Weekday is not null),
        };
}
