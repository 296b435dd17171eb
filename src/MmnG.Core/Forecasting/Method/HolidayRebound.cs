using MathNet.Numerics.Statistics;

namespace MmnG;

/// <summary>How much callers have to catch up on each day, after a holiday or a closed date on which calls were lost.</summary>
internal sealed class HolidayRebound
{
    /// <summary>The first busy day after a break has about this much more, on the log scale.</summary>
    public const double Mean = 0.2;

    // A break with this share of an ordinary day's calls leaves nothing to catch up, and one with the lower share all.
    private const double OrdinaryShare = 0.85;
    private const double QuietShare = 0.6;
    private const int LikeDays = 4;

    private static readonly double[] ByDay = [1, 0.4, 0.16];

    private readonly Past past;
    private readonly Func<int, bool> isBusy;
    private readonly Dictionary<int, double> pastBacklogs;
    private readonly double holidayBacklog;

    /// <param name="series">The calls.</param>
    /// <param name="past">What is known.</param>
    /// <param name="days">Those of its ordinary days on which the series has calls.</param>
    /// <param name="isBusy">Whether a day's weekday is a busy one.</param>
    public HolidayRebound(CallSeries series, Past past, int[] days, Func<int, bool> isBusy)
    {
        this.past = past;
        this.isBusy = isBusy;

        double BacklogOf(int day)
        {
            IEnumerable<int> like = days.Where(other => past.WeekdayOf(other) == past.WeekdayOf(day));
            IEnumerable<int> nearest = like.OrderBy(other => Math.Abs(other - day)).Take(LikeDays);
            double share = series[day].Total / nearest.Select(other => series[other].Total).Median();
            return Numeric.Clamp((OrdinaryShare - share) / (OrdinaryShare - QuietShare), 0, 1);
        }

        IEnumerable<int> seen = past.Span.Where(day => IsBreak(day) && isBusy(day) && past.History.HasRowsOn(day));
        pastBacklogs = seen.ToDictionary(day => day, BacklogOf);
        IEnumerable<int> holidays = pastBacklogs.Keys.Where(day => !IsClosed(day));
        holidayBacklog = holidays.Select(day => pastBacklogs[day]).DefaultIfEmpty(1).Median();
    }

    /// <summary>From 0 to 1, which is the first busy day after a break without calls.</summary>
    public double On(int day)
    {
        if (!isBusy(day) || IsBreak(day))
            return 0;

        int busyDaysBetween = 0;
        for (int earlier = day - 1; earlier >= 0 && busyDaysBetween < ByDay.Length; earlier--)
        {
            if (!isBusy(earlier))
                continue;
            if (IsBreak(earlier) && BacklogAfter(earlier) > 0)
                return BacklogAfter(earlier) * ByDay[busyDaysBetween];
            busyDaysBetween++;
        }
        return 0;
    }

    private bool IsBreak(int day) => past.Calendar.IsBreak(past.History.DateOf(day));

    private bool IsClosed(int day) => past.Calendar.IsClosed(past.History.DateOf(day));

    private double BacklogAfter(int day)
    {
        if (pastBacklogs.TryGetValue(day, out double backlog))
            return backlog;
        return day < past.Origin || IsClosed(day) ? 1 : holidayBacklog;
    }
}
