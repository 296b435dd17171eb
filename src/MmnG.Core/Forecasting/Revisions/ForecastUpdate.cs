namespace MmnG;

/// <summary>Forecasts the rest of a day again from its calls so far, queue by queue.</summary>
internal static class ForecastUpdate
{
    // So many calls do not stay away by chance.
    private const double OutageCalls = 15;
    private const double FarDeviations = 4;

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
        IntervalTime moment = asOf is { } given ? TimeSlot.At(given, 0).Start : LastStartWithCalls(actual);
        DateTime now = moment.Clock;
        ForecastInterval[] today = ForecastOn(now.Date, forecast);
        var came = new ActualDay(ActualOn(now.Date, actual), today);
        Func<ForecastInterval, bool> isOver = EndedBy(moment, today);
        ForecastInterval[] over = Array.FindAll(today, row => isOver(row) && row.Calls > 0);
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

        ForecastInterval?[] rows = [.. forecast.Select(row => isOver(row) ? null : row.Copy())];
        ForecastInterval[] ahead = [.. rows.OfType<ForecastInterval>().Where(row => row.Start.Date == now.Date)];
        if (ahead.Length == 0)
            observer.Warn(Invariant($"The day's last interval had ended by {now:HH:mm}, so none was updated."));

        ILookup<QueueName, SeenInterval> seenOf = seen.ToLookup(one => new QueueName(one.Forecast.Queue));
        foreach (var queue in ahead.GroupBy(row => new QueueName(row.Queue)))
        {
            observer.Cancellation.ThrowIfCancellationRequested();
            WarnOfFarDay([.. seenOf[queue.Key]], observer);
            var rest = new RestOfDay([.. seenOf[queue.Key]]);
            foreach (ForecastInterval row in queue)
                rest.Update(row);
        }
        return rows;
    }

    // A time that the clocks show twice is the first of them, unless its offset says otherwise.
    private static Func<ForecastInterval, bool> EndedBy(IntervalTime moment, ForecastInterval[] today)
    {
        DateTime now = moment.Clock;
        ForecastInterval? running = today
            .Where(row => row.Start <= now && now < row.End)
            .OrderByDescending(row => row.UtcOffset == Stamp.OffsetText(moment.Offset))
            .ThenByDescending(row => row.ClockAhead)
            .FirstOrDefault();
        if (running is null)
            return row => row.End <= now;
        return row => row.End - now <= row.ClockAhead - running.ClockAhead;
    }

    // The update trusts the forecast's deviation, and so hardly follows a day that lies far outside it.
    private static void WarnOfFarDay(SeenInterval[] seen, IRunObserver observer)
    {
        double came = seen.Sum(one => one.Calls);
        double expected = seen.Sum(one => one.Forecast.Calls);
        double deviation = seen.Sum(one => one.Forecast.CallsStandardDeviation);
        if (Math.Abs(came - expected) <= FarDeviations * Math.Sqrt(expected + deviation * deviation))
            return;

        string queue = seen[0].Forecast.Queue is { } name ? $" in queue {Wording.Quote(name)}" : "";
        observer.Warn(
            Invariant(
                $"So far {came:0} calls came{queue}, where {expected:0} were expected. That is far outside the "
                    + $"forecast's deviation, so the update may follow it too little. If it will last, correct "
                    + $"the forecast with Edit-MmnGForecast -CallsFactor first."
            )
        );
    }

    private static IntervalTime LastStartWithCalls(IReadOnlyList<PastInterval> actual) =>
        actual
            .Where(row => row.Calls > 0)
            .OrderBy(row => row.Slot.Instant)
            .Select(row => (IntervalTime?)row.Slot.Start)
            .LastOrDefault()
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
