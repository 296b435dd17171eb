namespace MmnG;

/// <summary>Forecasts the rest of a day again from its calls so far, queue by queue.</summary>
internal static class ForecastUpdate
{
    // So many calls do not stay away by chance.
    private const double OutageCalls = 15;

    /// <summary>For each row of the forecast, in its order: a copy, or null if the interval is over.</summary>
    /// <param name="forecast">At least one row.</param>
    /// <param name="actual">The intervals so far. Those of other days have no effect.</param>
    /// <param name="asOf">On the forecast's clock. Null for the start of the last interval with calls.</param>
    /// <param name="observer">Takes the warnings.</param>
    public static ForecastInterval?[] Run(
        IReadOnlyList<ForecastInterval> forecast,
        IReadOnlyList<PastInterval> actual,
        DateTime? asOf,
        IRunObserver observer
    )
    {
        DateTime now = asOf ?? LastStartWithCalls(actual);
        ForecastInterval[] today = ForecastOn(now.Date, forecast);
        var came = new ActualDay(ActualOn(now.Date, actual), today);
        ForecastInterval[] over = Array.FindAll(today, row => row.End <= now && row.Calls > 0);
        SeenInterval[] seen = Usable(over, came, observer);
        if (seen.Length == 0)
        {
            observer.Warn(
                Invariant(
                    $"No interval that ended by {now:yyyy-MM-dd HH:mm} can be compared with its forecast, so the "
                        + $"forecast stays as it was. Ask again later, or check -AsOf."
                )
            );
        }

        ForecastInterval?[] rows = [.. forecast.Select(row => row.End > now ? row.Copy() : null)];
        ForecastInterval[] ahead = [.. rows.OfType<ForecastInterval>().Where(row => row.Start.Date == now.Date)];
        if (ahead.Length == 0)
            observer.Warn(Invariant($"The day's last interval had ended by {now:HH:mm}, so none was updated."));

        ILookup<QueueName, SeenInterval> seenOf = seen.ToLookup(one => new QueueName(one.Forecast.Queue));
        foreach (var queue in ahead.GroupBy(row => new QueueName(row.Queue)))
        {
            observer.Cancellation.ThrowIfCancellationRequested();
            var rest = new RestOfDay([.. seenOf[queue.Key]]);
            foreach (ForecastInterval row in queue)
                rest.Update(row);
        }
        return rows;
    }

    private static DateTime LastStartWithCalls(IReadOnlyList<PastInterval> actual) =>
        actual.Where(row => row.Calls > 0).Max(row => (DateTime?)row.Slot.Start.Clock)
        ?? throw Problem.NoInput.Error(
            $"-Actual has no calls, so nothing shows how far the day has come. Check the log, or give -AsOf."
        );

    private static ForecastInterval[] ForecastOn(DateTime day, IReadOnlyList<ForecastInterval> forecast)
    {
        ForecastInterval[] rows = [.. forecast.Where(row => row.Start.Date == day)];
        if (rows.Length > 0)
            return rows;

        throw Problem.MismatchedActual.Error(
            $"The day to update is {day:yyyy-MM-dd}, but the forecast has no row on it, and runs "
                + $"{ForecastRevision.Period(forecast.Select(row => row.Start))}. Give a forecast that was made "
                + $"before that day, and check -Actual and -AsOf."
        );
    }

    private static PastInterval[] ActualOn(DateTime day, IReadOnlyList<PastInterval> actual)
    {
        PastInterval[] rows = [.. actual.Where(row => row.Day == day.Ticks)];
        if (rows.Length > 0)
            return rows;

        throw Problem.MismatchedActual.Error(
            $"-Actual has no interval on {day:yyyy-MM-dd}, the day of -AsOf. Give that day's intervals so far."
        );
    }

    private static SeenInterval[] Usable(ForecastInterval[] over, ActualDay came, IRunObserver observer)
    {
        List<SeenInterval> usable = [];
        List<ForecastInterval> unknown = [];
        List<ForecastInterval> silent = [];
        foreach (ForecastInterval row in over)
        {
            if (came.At(row) is not { } seen)
                unknown.Add(row);
            else if (seen.Calls == 0 && row.Calls >= OutageCalls)
                silent.Add(row);
            else
                usable.Add(seen);
        }

        // A log begins with its first call, so a few quiet intervals may well have no row.
        if (unknown.Sum(row => row.Calls) >= OutageCalls)
        {
            observer.Warn(
                $"-Actual has no count for {Some(unknown)}. Nothing was learned from those. If no calls came, write 0."
            );
        }
        if (silent.Count > 0)
        {
            observer.Warn(
                $"No calls came in {Some(silent)}, though many were expected. That was taken for an outage, and "
                    + "nothing was learned from it. Check that the log is up to date."
            );
        }
        return [.. usable];
    }

    private static string Some(List<ForecastInterval> rows)
    {
        ForecastInterval first = rows.OrderBy(row => row.Start).First();
        string queue = first.Queue is null ? "" : $" of queue {Wording.Quote(first.Queue)}";
        string others = rows.Count > 1 ? Invariant($" and {rows.Count - 1} more") : "";
        return Invariant($"the interval at {first.Start:HH:mm}{queue}{others}");
    }
}
