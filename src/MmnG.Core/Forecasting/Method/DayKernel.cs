using MathNet.Numerics.Statistics;

namespace MmnG;

/// <summary>
/// How the logarithms of two days' totals vary together. Each term is a variance times a correlation.
/// </summary>
internal sealed class DayKernel
{
    // Standard deviations on the log scale. They were chosen on three real centres at once.
    private const double Overall = 0.25;
    private const double Weekday = 0.25;
    private const double Level = 0.05;
    private const double Burst = 0.025;
    private const double WeekdayDrift = 0.03;
    private const double DayOfMonth = 0.05;
    private const double UsualTrendPerDay = 0.0005;
    private const double Rebound = 0.1;
    private const double Step = 0.3;

    // The days over which each is forgotten.
    private const double LevelDays = 60;
    private const double BurstDays = 3;
    private const double DayOfMonthDays = 3;
    private const double DaysInMonth = 30.4;

    // A trend that is followed for months does more harm than good.
    private const int TrendDays = 7;

    private const int LagsTabulated = 1024;
    private static readonly double[] Slow = [.. Enumerable.Range(0, LagsTabulated).Select(SlowAt)];
    private static readonly double[] Fast =
    [
        .. Enumerable.Range(0, LagsTabulated).Select(lag => Math.Exp(-lag / BurstDays)),
    ];

    // Going once round the month, and the decay over a share of it, as factors: e^(a − b) is then e^a / e^b.
    private static readonly double WholeMonth = Math.Exp(-DaysInMonth / DayOfMonthDays);

    private readonly int time;
    private readonly double trend;
    private readonly int weekday;
    private readonly double monthDecay;
    private readonly double rebound;

    // The busiest weekday's usual calls over this one's. A quiet weekday drifts more.
    private readonly double quietness;

    public DayKernel(Past past, int day, double rebound, double quietness, double trendPerDay)
    {
        DateTime date = past.History.DateOf(day);
        double shareOfMonth = (date.Day - 1.0) / DateTime.DaysInMonth(date.Year, date.Month);
        time = day - past.Origin;
        trend = trendPerDay * Math.Min(time, TrendDays);
        weekday = past.WeekdayOf(day);
        monthDecay = Math.Exp(-shareOfMonth * DaysInMonth / DayOfMonthDays);
        this.rebound = rebound;
        this.quietness = quietness;
    }

    /// <summary>The steps of all days that came after this day. Two days share the doubt about those after both.</summary>
    public int StepsAfter { get; init; }

    /// <summary>The same for the steps of its weekday alone.</summary>
    public int WeekdayStepsAfter { get; init; }

    /// <summary>
    /// The size of trend to allow for. It is the usual one, unless the later half of the days lies further from the
    /// earlier than a wandering level can explain, as in a centre that doubles within the year.
    /// </summary>
    public static double TrendPerDay(int[] days, double[] values)
    {
        int half = days.Length / 2;
        if (half == 0)
            return UsualTrendPerDay;

        double rise = Math.Abs(values.Skip(half).Median() - values.Take(half).Median());
        double daysApart = days.Skip(half).Average() - days.Take(half).Average();
        return daysApart < LevelDays / 2
            ? UsualTrendPerDay
            : Math.Max(UsualTrendPerDay, (rise - 2 * Level) / daysApart);
    }

    [MethodImpl(Compilation.Hot)]
    public double With(DayKernel other)
    {
        int lag = Math.Abs(time - other.time);
        double slow = lag < LagsTabulated ? Slow[lag] : SlowAt(lag);
        double fast = lag < LagsTabulated ? Fast[lag] : 0;
        double withinMonth = Math.Min(monthDecay, other.monthDecay) / Math.Max(monthDecay, other.monthDecay);
        double nearInMonth = Math.Max(withinMonth, WholeMonth / withinMonth);

        double covariance = Overall * Overall + Level * Level * slow + Burst * Burst * fast;
        covariance += DayOfMonth * DayOfMonth * nearInMonth;
        covariance += trend * other.trend;
        covariance += Rebound * Rebound * rebound * other.rebound;
        covariance += Step * Step * Math.Min(StepsAfter, other.StepsAfter);
        if (weekday == other.weekday)
        {
            covariance += Weekday * Weekday + WeekdayDrift * WeekdayDrift * quietness * slow;
            covariance += Step * Step * Math.Min(WeekdayStepsAfter, other.WeekdayStepsAfter);
        }
        return covariance;
    }

    private static double SlowAt(int lag) => Math.Exp(-lag / LevelDays);
}
