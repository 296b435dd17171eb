namespace MmnG;

/// <summary>Forecasts each past week from what came before it, by the method and by two simple rules.</summary>
internal sealed class ForecastBackTest
{
    private const int LeastDaysBefore = 28;
    private const int LeastDaysWithCalls = 15;

    private readonly CallHistory history;
    private readonly WorkCalendar calendar;
    private readonly OriginModels models;
    private readonly IRunObserver observer;
    private readonly bool yearOnYear;
    private readonly int[] origins;

    public ForecastBackTest(
        IReadOnlyList<PastInterval> rows,
        WorkCalendar calendar,
        IRunObserver observer,
        bool yearOnYear = false
    )
    {
        this.calendar = calendar;
        this.observer = observer;
        this.yearOnYear = yearOnYear;
        history = new(rows);
        models = new(history, calendar, observer.Cancellation);
        origins = [.. Enumerable.Range(0, history.Days).Where(IsOrigin)];
        if (origins.Length > 0)
            return;
        if (yearOnYear)
            throw YearOnYear.Refusal(history);

        throw Problem.ShortHistory.Error(
            $"The history covers {history.Days} days, and has no week that can be tried. That takes a Monday with "
                + $"{LeastDaysBefore} days before it, {LeastDaysWithCalls} of them with calls, and a day with calls "
                + $"from it on. Give six weeks or more."
        );
    }

    /// <summary>By queue, and then by model.</summary>
    public IEnumerable<ForecastAccuracy> Accuracies()
    {
        Dictionary<(CallSeries, string), ForecastScore> scores = [];
        foreach (TriedDay tried in TriedDays())
        {
            if (!scores.TryGetValue((tried.Queue, tried.Model), out ForecastScore? score))
                scores[(tried.Queue, tried.Model)] = score = new(tried.Model, tried.Queue.Name, origins.Length);
            score.Add(tried.Forecast, tried.Queue[tried.Day]);
        }
        if (YearOnYearTrial.Verdict(origins.Select(models.At)) is { } verdict)
            observer.Warn(verdict);
        return scores.Values.Select(score => score.Accuracy());
    }

    public IEnumerable<ForecastTrial> Trials() =>
        TriedDays().SelectMany(tried => SlotsOn(tried.Day).Select(slot => TrialOf(tried, slot)));

    private IEnumerable<int> SlotsOn(int day) =>
        Enumerable.Range(0, history.Grid.Slots).Where(slot => history.HasRows(history.WeekdayOf(day), slot));

    private bool HasCalls(int day) => history.Whole[day].Total > 0;

    private IEnumerable<int> ScoredDays(int origin) =>
        Enumerable.Range(origin, 7).Where(day => HasCalls(day) && calendar.IsOrdinary(history.DateOf(day)));

    private bool IsOrigin(int day) =>
        day >= LeastDaysBefore
        && history.WeekdayOf(day) == 0
        && Enumerable.Range(day - LeastDaysBefore, LeastDaysBefore).Count(HasCalls) >= LeastDaysWithCalls
        && ScoredDays(day).Any()
        && models.PastAt(day).Days.Length > 0
        && (!yearOnYear || models.At(day).YearOnYear.IsPossible);

    private IEnumerable<TriedDay> TriedDays()
    {
        for (int week = 0; week < origins.Length; week++)
        {
            observer.Progress("Forecasting past weeks", (double)week / origins.Length);
            var forecast = new Forecast(models, origins[week], yearOnYear);
            Past past = forecast.Model.Past;
            foreach (int day in ScoredDays(origins[week]))
            {
                foreach (CallSeries queue in history.Queues)
                {
                    yield return new("MmnG", queue, day, forecast.Of(queue, day));
                    yield return new("TypicalWeek", queue, day, LikeDaysForecast.Of(queue, past, day, count: 4));
                    yield return new("LastWeek", queue, day, LikeDaysForecast.Of(queue, past, day, count: 1));
                }
            }
        }
    }

    private ForecastTrial TrialOf(TriedDay tried, int slot)
    {
        DayCounts actual = tried.Queue[tried.Day];
        return new(tried.Model)
        {
            Start = history.DateOf(tried.Day).AddTicks(history.Grid.StartOf(slot)),
            Queue = tried.Queue.Name,
            IntervalSeconds = (double)history.Grid.Length / TimeSpan.TicksPerSecond,
            ActualCalls = actual.Calls[slot],
            ForecastCalls = tried.Forecast.Calls[slot],
            CallsStandardDeviation = tried.Forecast.Deviations.Length > 0 ? tried.Forecast.Deviations[slot] : null,
            ActualHandleTimeSeconds = Numeric.OrNull(Numeric.Ratio(actual.Work[slot], actual.Timed[slot])),
            ForecastHandleTimeSeconds = tried.Forecast.HandleTimes?[slot],
        };
    }

    private sealed record TriedDay(string Model, CallSeries Queue, int Day, DayForecast Forecast);
}

/// <summary>What planners do by hand: the mean of the latest days of the same weekday.</summary>
internal static class LikeDaysForecast
{
    public static DayForecast Of(CallSeries queue, Past past, int day, int count)
    {
        IEnumerable<int> like = past
            .Days.Concat(past.PartDays)
            .Where(other => past.WeekdayOf(other) == past.WeekdayOf(day));
        int[] latest = [.. like.OrderByDescending(other => other).Take(count)];
        var sums = new DayCounts(queue.Slots);
        foreach (int other in latest)
        {
            sums.Calls.Add(queue[other].Calls, 1.0 / latest.Length);
            sums.Timed.Add(queue[other].Timed, 1);
            sums.Work.Add(queue[other].Work, 1);
        }
        return new(sums.Calls, [], HandleTimesOf(sums));
    }

    private static double[]? HandleTimesOf(DayCounts sums)
    {
        if (sums.Timed.Sum() == 0)
            return null;

        double mean = sums.Work.Sum() / sums.Timed.Sum();
        return [.. sums.Timed.Select((calls, slot) => calls > 0 ? sums.Work[slot] / calls : mean)];
    }
}
