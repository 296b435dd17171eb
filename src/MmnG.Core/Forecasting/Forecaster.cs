namespace MmnG;

/// <summary>From the rows of a history to the rows of the days ahead.</summary>
internal static class Forecaster
{
    public static List<ForecastInterval> Run(
        IReadOnlyList<PastInterval> rows,
        ForecastOptions options,
        IRunObserver observer
    )
    {
        CallHistory history = HistoryBefore(rows, options.Checked().Start);
        int start = options.Start is { } date ? history.DayOf(date) : history.Days;
        RequireSize(history, start, options.Days);

        var models = new OriginModels(history, options.Calendar, observer.Cancellation);
        RequireAWeek(models.PastAt(history.Days), start);
        var forecast = new Forecast(models, history.Days, options.YearOnYear);
        int[] days = [.. Enumerable.Range(start, options.Days)];
        if (options.YearOnYear)
            RequireLastYear(forecast.Model, days, observer);
        ForecastWarnings.Tell(forecast.Model, days, observer);

        var layout = new ForecastRows(history, options);
        List<ForecastInterval> intervals = [];
        foreach (int day in days)
        {
            observer.Cancellation.ThrowIfCancellationRequested();
            intervals.AddRange(
                layout.On(day, Array.ConvertAll(history.Queues, queue => forecast.WithDayDeviation(queue, day)))
            );
        }

        var distance = new ForecastDistance(forecast.Model.Past, days);
        intervals.ForEach(row => row.DistanceWarning = distance.On(history.DayOf(row.Start.Date)));
        return intervals;
    }

    private static CallHistory HistoryBefore(IReadOnlyList<PastInterval> rows, DateTime? start)
    {
        List<PastInterval> earlier = [.. rows.Where(row => start is null || row.Start < start.Value.Ticks)];
        if (earlier.Count > 0)
            return new(earlier) { ForecastStart = start };

        throw Problem.ShortHistory.Error(
            $"The history has no interval before -Start {start:yyyy-MM-dd}, and nothing from that day on is used. "
                + $"Give a later -Start, or an earlier history."
        );
    }

    private static void RequireSize(CallHistory history, int start, int days)
    {
        if (start + days - history.Days > 2 * Limits.ForecastDays || start + days > history.DayOf(DateTime.MaxValue))
        {
            throw Problem.LimitExceeded.Error(
                $"The history ends on {history.DateOf(history.Days - 1):yyyy-MM-dd}, and the forecast would end more "
                    + $"than two years later. Check -Start, or give a recent history."
            );
        }
        if ((double)days * history.Grid.Slots * history.Queues.Length > Limits.Intervals)
        {
            throw Problem.LimitExceeded.Error(
                $"The forecast would have more than {Limits.Intervals:N0} intervals, the limit. Forecast fewer days or "
                    + $"queues."
            );
        }
    }

    private static void RequireLastYear(OriginModel model, int[] days, IRunObserver observer)
    {
        CallHistory history = model.Past.History;
        if (!model.YearOnYear.IsPossible)
            throw YearOnYear.Refusal(history);

        int[] unknown = Array.FindAll(days, day => !model.YearOnYear.Knows(day));
        if (unknown.Length == 0)
            return;
        observer.Warn(
            Invariant(
                $"The history has no calls a year before {unknown.Length} of the forecast's days, first "
                    + $"{history.DateOf(unknown[0]):yyyy-MM-dd}, so -YearOnYear leaves those as they are. Add the missing logs."
            )
        );
    }

    // Monday to Friday is a week, if the forecast begins after the weekend.
    private static void RequireAWeek(Past past, int start)
    {
        const int WorkingWeek = 5;
        int span = past.Origin - past.First;
        bool isWorkingWeek = span >= WorkingWeek && past.WeekdayOf(past.First) == 0 && start - past.First >= 7;
        if ((span >= 7 || isWorkingWeek) && past.Days.Length > 0)
            return;

        throw Problem.ShortHistory.Error(
            $"The history covers {span} days up to {past.History.DateOf(past.Origin - 1):yyyy-MM-dd}, of which "
                + $"{past.Days.Length} are ordinary days with calls. A forecast needs a whole week, and is better from "
                + $"four or more. Give more history, and look for a stray date."
        );
    }
}
