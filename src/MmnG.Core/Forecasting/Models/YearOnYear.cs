using MathNet.Numerics.Statistics;

namespace MmnG;

/// <summary>
/// A day's calls as those of its weekday in the last four weeks, times how the calls went on from those weeks a year ago.
/// </summary>
internal sealed class YearOnYear(OriginModel model)
{
    // Whole weeks, so that weekdays meet.
    private const int Year = 364;
    private const int LevelDays = 28;
    private const int LeastDays = 3;

    // The days on either side that make a week, and those that are looked at if it is full of holidays.
    private static readonly int[] Reaches = [3, 7, 14];

    private readonly Past past = model.Past;
    private readonly Dictionary<CallSeries, Levels> levels = [];

    /// <summary>Whether some of the last four weeks are also known a year earlier.</summary>
    public bool IsPossible => LevelsOf(past.History.Whole).HasYearBefore;

    public static MmnGException Refusal(CallHistory history) =>
        Problem.ShortHistory.Error(
            $"-YearOnYear compares the latest weeks with the same weeks a year earlier, and the history has no calls "
                + $"for those. It runs from {history.DateOf(0):yyyy-MM-dd} to {history.DateOf(history.Days - 1):yyyy-MM-dd}. "
                + $"Give 13 months or more, or leave out -YearOnYear."
        );

    /// <summary>Whether the history has the days a year before this one.</summary>
    public bool Knows(int day) => SeasonOf(past.History.Whole, day) is not null;

    /// <summary>What the usual forecast of an ordinary day is multiplied by. It is 1 where last year is unknown.</summary>
    public double FactorOn(CallSeries queue, int day)
    {
        // A thin queue is a share of all calls, and a queue that is not a year old has the seasons of all.
        CallSeries series = model.VolumeOf(queue) is SharedVolume ? past.History.Whole : queue;
        double? season = SeasonOf(series, day) ?? SeasonOf(past.History.Whole, day);
        double recent = LevelsOf(series).Recent[past.WeekdayOf(day)];
        double usual = model.VolumeOf(series).CallsOn(day).Sum();
        return season is { } ratio && recent > 0 && usual > 0 ? recent * ratio / usual : 1;
    }

    // Medians, so that an outage or a wild day of last year does not come again.
    private double? SeasonOf(CallSeries series, int day)
    {
        Levels known = LevelsOf(series);
        if (!known.HasYearBefore)
            return null;

        int then = day - Year * (1 + (day - past.Origin) / Year);
        double busy = DailyTotals.BusyShare * known.YearBefore.Max();
        foreach (int reach in Reaches)
        {
            double[] ratios =
            [
                .. OrdinaryDays(series, then - reach, 2 * reach + 1)
                    .Where(other => known.YearBefore[past.WeekdayOf(other)] > busy)
                    .Select(other => series[other].Total / known.YearBefore[past.WeekdayOf(other)]),
            ];
            if (ratios.Length >= LeastDays)
                return ratios.Median();
        }
        return null;
    }

    private Levels LevelsOf(CallSeries series)
    {
        if (levels.TryGetValue(series, out Levels? known))
            return known;

        // The days before a step say nothing of today's level.
        LevelSteps steps = model.TotalsOf(series).Steps;
        CallSeries inTodaysHours = model.OpeningsOf(series).Restated;
        int[] recent =
        [
            .. OrdinaryDays(inTodaysHours, past.Origin - LevelDays, LevelDays).Where(day => !steps.After(day).Any()),
        ];
        int[] inBothYears = Array.FindAll(recent, day => IsOrdinary(series, day - Year));
        if (inBothYears.Length < Numeric.Clamp(recent.Length, 1, LeastDays))
            return levels[series] = new(ByWeekday(inTodaysHours, recent), new double[7]);

        // Both years must have the same days, or a rise within these weeks would count in one of them only.
        int[] compared = Array.FindAll(recent, day => day > inBothYears[0] - 7);
        int[] yearBefore = [.. inBothYears.Select(day => day - Year)];
        return levels[series] = new(ByWeekday(inTodaysHours, compared), ByWeekday(series, yearBefore));
    }

    private double[] ByWeekday(CallSeries series, int[] days)
    {
        ILookup<int, double> totals = days.ToLookup(past.WeekdayOf, day => series[day].Total);
        return [.. Enumerable.Range(0, 7).Select(weekday => totals.Contains(weekday) ? totals[weekday].Median() : 0)];
    }

    private IEnumerable<int> OrdinaryDays(CallSeries series, int first, int count) =>
        Enumerable.Range(first, count).Where(day => IsOrdinary(series, day));

    private bool IsOrdinary(CallSeries series, int day) =>
        day < past.Origin && series[day].Total > 0 && past.Calendar.IsOrdinary(past.History.DateOf(day));

    /// <summary>Each weekday's median in the latest weeks and in the same weeks a year before, or 0.</summary>
    private sealed record Levels(double[] Recent, double[] YearBefore)
    {
        public bool HasYearBefore => YearBefore.Max() > 0;
    }
}
