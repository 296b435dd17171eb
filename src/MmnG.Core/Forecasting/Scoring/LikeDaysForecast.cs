namespace MmnG;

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
