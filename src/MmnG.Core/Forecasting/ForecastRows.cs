namespace MmnG;

/// <summary>Lays a day's forecast out as rows, by time and then by queue.</summary>
internal sealed class ForecastRows(CallHistory history, ForecastOptions options)
{
    private readonly ZoneClock? zone = options.Zone is null ? null : new(options.Zone);

    /// <param name="day">The day.</param>
    /// <param name="queues">In the order of the history's queues.</param>
    public IEnumerable<ForecastInterval> On(int day, DayForecast[] queues)
    {
        bool isHoliday = options.Calendar.IsHoliday(history.DateOf(day));
        foreach (Slot interval in IntervalsOn(history.DateOf(day).Ticks))
        {
            int slot = history.Grid.SlotOf(interval.Start % TimeSpan.TicksPerDay);
            if (!history.HasRows(history.WeekdayOf(day), slot) && queues.All(queue => queue.Calls[slot] == 0))
                continue;

            for (int queue = 0; queue < queues.Length; queue++)
                yield return Row(interval, history.Queues[queue].Name, queues[queue], slot, isHoliday);
        }
    }

    private IEnumerable<Slot> IntervalsOn(long midnight)
    {
        DayGrid grid = history.Grid;
        if (zone is not null && grid.Phase == 0 && grid.Step == grid.Length)
            return DayTimeline.Of(midnight, grid.Length, zone);

        IEnumerable<long> starts = Enumerable.Range(0, grid.Slots).Select(slot => midnight + grid.StartOf(slot));
        return starts.Select(start => new Slot(start, Stamp.NoOffset, grid.Length, default));
    }

    private ForecastInterval Row(Slot interval, string? queue, DayForecast forecast, int slot, bool isHoliday)
    {
        // The hour that a change of the clocks adds to a whole day, or takes from it, is a night's hour without calls.
        bool isWholeDay = history.Grid.Slots == 1;
        double share = isWholeDay ? 1 : (double)interval.Length / history.Grid.Length;
        double calls = share * forecast.Calls[slot];
        double deviation = share * forecast.Deviations[slot];
        (double lower, double upper) = CallsBand.Of(calls, deviation, options.Confidence);
        return new()
        {
            Start = new(interval.Start),
            Queue = queue,
            IntervalSeconds = interval.Seconds,
            Calls = calls,
            CallsStandardDeviation = deviation,
            CallsLower = lower,
            CallsUpper = upper,
            BandConfidence = options.Confidence,
            HandleTimeSeconds = calls > 0 ? forecast.HandleTimes?[slot] : null,
            Holiday = isHoliday,
            DayDeviation = forecast.DayDeviation,
            Closed = Array.TrueForAll(forecast.Calls, expected => expected == 0),
            UtcOffset = Stamp.OffsetText(interval.Offset),
            TimeZone = options.Zone?.Id,
        };
    }
}
