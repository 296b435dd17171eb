using MathNet.Numerics.Statistics;

namespace MmnG;

/// <summary>The steps in a series' daily totals: first those of all days, then those of each weekday alone.</summary>
internal sealed class LevelSteps
{
    private const int PolishRounds = 2;

    // A step that an earlier forecast could have seen for this long is no longer what made it wrong.
    private const int DaysToLearn = 42;

    private readonly Past past;
    private readonly List<LevelStep> followed = [];
    private readonly List<LevelStep> suspected = [];

    /// <param name="past">What is known.</param>
    /// <param name="days">Each day with calls, with its weekday's effect still in its value.</param>
    /// <param name="isBusy">Whether a day's weekday has enough calls to show the level of all days.</param>
    public LevelSteps(Past past, DayLevel[] days, Func<int, bool> isBusy)
    {
        this.past = past;
        int[] declared = [.. past.Calendar.Changes.Select(past.History.DayOf)];
        DayLevel[] busy = WithoutWeekdays(Array.FindAll(days, day => isBusy(day.Day)));
        StepSearch.In(busy, declared, StepRule.AllDays).ForEach(Add);

        ILookup<int, DayLevel> weeks = busy.Select(AtLatestLevel).ToLookup(WeekOf);
        foreach (IGrouping<int, DayLevel> weekday in days.Select(AtLatestLevel).ToLookup(WeekdayOf))
        {
            foreach (LevelStep step in StepSearch.In([.. BesideOthers(weekday, weeks)], declared, StepRule.OneWeekday))
                Add(step with { Weekday = weekday.Key });
        }
    }

    public IReadOnlyList<LevelStep> Followed => followed;

    public IReadOnlyList<LevelStep> Suspected => suspected;

    /// <summary>The steps that lie between this day and the latest level of its weekday.</summary>
    public IEnumerable<LevelStep> After(int day) =>
        followed.Where(step => step.Day > day && step.Moves(past.WeekdayOf(day)));

    /// <summary>The latest level over that of this day.</summary>
    public double GrowthSince(int day) => followed.Count == 0 ? 1 : Math.Exp(After(day).Sum(step => step.Size));

    /// <summary>The relative variance that a fresh step leaves in this day's level.</summary>
    public double DoubtOn(int day)
    {
        IEnumerable<LevelStep> fresh = followed.Where(step => past.Origin - step.Day < DaysToLearn);
        IEnumerable<LevelStep> own = fresh.Where(step => step.Moves(past.WeekdayOf(day)));
        return own.OrderBy(step => step.Day).LastOrDefault()?.Doubt ?? 0;
    }

    /// <summary>Whether a forecast from an earlier origin missed this day for a step that it had yet to find.</summary>
    public bool WasNewsTo(LevelSteps earlier, int day)
    {
        LevelStep[] unknown = [.. UnknownTo(earlier).Where(step => step.Day <= day && step.Moves(past.WeekdayOf(day)))];
        if (unknown.Length == 0)
            return false;

        // A move that had come back a week before that origin excuses none of its errors.
        bool hasReturned = Math.Abs(unknown.Sum(step => step.Size)) < unknown.Max(step => Math.Abs(step.Size)) / 2;
        return !hasReturned || unknown.Max(step => step.Day) > earlier.past.Origin - 7;
    }

    private IEnumerable<LevelStep> UnknownTo(LevelSteps earlier) =>
        followed.Where(step => earlier.past.Origin - step.Day < DaysToLearn && !earlier.followed.Any(step.Resembles));

    private static IEnumerable<DayLevel> Less(IEnumerable<DayLevel> days, double amount) =>
        days.Select(day => day with { Value = day.Value - amount });

    private static double MedianOf(IEnumerable<DayLevel> days) => days.Select(day => day.Value).Median();

    private void Add(LevelStep step) => (step.Kind == StepKind.Suspected ? suspected : followed).Add(step);

    private int WeekdayOf(DayLevel day) => past.WeekdayOf(day.Day);

    private int WeekOf(DayLevel day) => day.Day - WeekdayOf(day);

    private DayLevel AtLatestLevel(DayLevel day) => day with { Value = day.Value + Math.Log(GrowthSince(day.Day)) };

    // Each day is compared with its own week. A weekday's plain median could lie on either side of a step.
    private DayLevel[] WithoutWeekdays(DayLevel[] days)
    {
        for (int round = 0; round < PolishRounds; round++)
        {
            ILookup<int, DayLevel> withinWeeks = days.GroupBy(WeekOf)
                .SelectMany(week => Less(week, MedianOf(week)))
                .ToLookup(WeekdayOf);
            double[] effects = [.. Enumerable.Range(0, 7).Select(weekday => MedianOf(withinWeeks[weekday]))];
            days = Array.ConvertAll(days, day => day with { Value = day.Value - effects[WeekdayOf(day)] });
        }
        return days;
    }

    private IEnumerable<DayLevel> BesideOthers(IEnumerable<DayLevel> weekday, ILookup<int, DayLevel> weeks)
    {
        foreach (DayLevel day in weekday)
        {
            DayLevel[] others = [.. weeks[WeekOf(day)].Where(other => other.Day != day.Day)];
            if (others.Length > 0)
            {
                yield return day with
                {
                    Value = day.Value - MedianOf(others),
                };
            }
        }
    }
}
