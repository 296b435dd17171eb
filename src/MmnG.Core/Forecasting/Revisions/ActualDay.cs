namespace MmnG;

/// <summary>The actual intervals of one day, once they are known to fit that day's forecast.</summary>
internal sealed class ActualDay
{
    private readonly ILookup<(QueueName, long), PastInterval> actualAt;
    private readonly ILookup<QueueName, ForecastInterval> forecastOf;

    /// <param name="actual">At least one row.</param>
    /// <param name="forecast">At least one row, of the same day.</param>
    public ActualDay(PastInterval[] actual, ForecastInterval[] forecast)
    {
        actualAt = actual.ToLookup(row => (new QueueName(row.Queue), row.Start));
        forecastOf = forecast.ToLookup(row => new QueueName(row.Queue));
        RequireQueues(actual, forecast);
        RequireEachOnce(actual, forecast);

        // Rows that state no length show it by their spacing.
        long[] starts = [.. actual.Select(row => row.Start).Distinct().OrderBy(start => start)];
        long spacing = starts.Zip(starts.Skip(1), (earlier, later) => later - earlier).DefaultIfEmpty().Min();
        foreach (PastInterval row in actual)
            RequireFit(row, row.Slot.Ticks > 0 ? row.Slot.Ticks : spacing);
    }

    /// <summary>Null where the calls are not known, as in an hour that the clocks repeat without an offset.</summary>
    public SeenInterval? At(ForecastInterval row)
    {
        bool isRepeated = IsRepeated(row);
        foreach (PastInterval actual in actualAt[(row.Queue, row.Start.Ticks)])
        {
            if (actual.Calls is { } calls && (!isRepeated || OffsetOf(actual) == row.UtcOffset))
                return new(row, calls, actual.HandleTime);
        }
        return null;
    }

    private static string? OffsetOf(PastInterval row) => Stamp.OffsetText(row.Slot.Start.Offset);

    private static void RequireEachOnce(PastInterval[] actual, ForecastInterval[] forecast)
    {
        var actualTimes = actual.GroupBy(row => (new QueueName(row.Queue), row.Slot.Instant));
        if (actualTimes.FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw Problem.OverlappingIntervals.Error(
                $"-Actual has {twice.First().Place} twice. Give each queue one row for each time."
            );
        }

        var forecastTimes = forecast.GroupBy(row => (new QueueName(row.Queue), row.Start, row.UtcOffset));
        if (forecastTimes.FirstOrDefault(same => same.Count() > 1) is { } again)
        {
            throw Problem.OverlappingIntervals.Error(
                $"The forecast has the interval at {again.Key.Start:yyyy-MM-dd HH:mm} twice for one queue. "
                    + $"Pipe in one forecast."
            );
        }
    }

    private bool IsRepeated(ForecastInterval row) => forecastOf[row.Queue].Count(other => other.Start == row.Start) > 1;

    private void RequireQueues(PastInterval[] actual, ForecastInterval[] forecast)
    {
        PastInterval[] strangers = [.. actual.Where(row => row.Calls > 0 && !forecastOf.Contains(row.Queue))];
        if (strangers.Length == 0)
            return;

        throw Problem.MismatchedActual.Error(
            $"-Actual has calls that belong to no queue of the forecast. It has "
                + $"{ForecastRevision.Queues(strangers.Select(row => row.Queue))}, and the forecast has "
                + $"{ForecastRevision.Queues(forecast.Select(row => row.Queue))}. Count both with the same -GroupBy "
                + $"and -QueueGroup, or leave the other queues out of -Actual."
        );
    }

    private void RequireFit(PastInterval actual, long length)
    {
        DateTime start = actual.Slot.Start.Clock;
        if (forecastOf[actual.Queue].FirstOrDefault(row => row.Start <= start && start < row.End) is not { } row)
            return;

        long ownLength = TimeSlot.TicksOf(row.IntervalSeconds);
        if (row.Start != start || (length > 0 && length != ownLength))
        {
            string lasts =
                length > 0 ? Invariant($", which lasts {TimeSpan.FromTicks(length).TotalMinutes:0.##} minutes,") : "";
            throw Problem.MismatchedActual.Error(
                $"In -Actual, {actual.Place}{lasts} does not fit the forecast's interval of "
                    + $"{row.IntervalSeconds / 60:0.##} minutes from {row.Start:HH:mm}. Count both with the same "
                    + $"-Interval, and keep the column IntervalSeconds."
            );
        }

        if (OffsetOf(actual) is { } offset && row.UtcOffset is { } own && offset != own && !IsRepeated(row))
        {
            throw Problem.MismatchedActual.Error(
                $"In -Actual, {actual.Place} is on the clock of {offset}, and the forecast on that of {own}. "
                    + $"Count both with the same -TimeZone."
            );
        }
    }
}
