namespace MmnG;

/// <summary>Counts the calls of each day, for the checks that compare days. It finds nothing itself.</summary>
internal sealed class DayVolumes(CheckContext context) : Check(context)
{
    // Volumes and opening hours drift, so a day is compared with the weeks around it.
    private const int WeeksEitherWay = 4;

    private readonly Dictionary<long, DayVolume> days = [];

    /// <summary>None where the dates are guessed.</summary>
    public List<DayVolume> InOrder() => Context.DatesAreGuessed ? [] : [.. days.Values.OrderBy(day => day.Midnight)];

    public bool Has(long midnight) => days.ContainsKey(midnight);

    /// <summary>The other days of the same weekday, in the weeks around it.</summary>
    public List<DayVolume> LikeDays(long midnight) => WithCalls(WeeksAround(midnight));

    public static IEnumerable<long> WeeksAround(long midnight) =>
        Around(midnight, WeeksEitherWay, 7 * TimeSpan.TicksPerDay);

    /// <summary>The other days of the week before and the week after.</summary>
    public List<DayVolume> Neighbours(long midnight) => WithCalls(Around(midnight, 6, TimeSpan.TicksPerDay));

    /// <summary>The lower of two middle values, so that a finding never rests on one busy day of two.</summary>
    public static int Median(IEnumerable<int> counts)
    {
        int[] sorted = [.. counts.OrderBy(count => count)];
        return sorted[(sorted.Length - 1) / 2];
    }

    [MethodImpl(Compilation.Hot)]
    public override void Observe(CallBatch calls)
    {
        DayVolume? day = null;
        for (int i = 0; i < calls.Count; i++)
        {
            long arrival = calls[i].Arrival;
            if (arrival == LoggedCall.None)
                continue;
            if (day is null || (ulong)(arrival - day.Midnight) >= TimeSpan.TicksPerDay)
                day = DayAt(calls[i].Day);
            day.Add(arrival - day.Midnight);
        }
    }

    public override CallLogFinding? Conclude() => null;

    private DayVolume DayAt(long midnight)
    {
        if (!days.TryGetValue(midnight, out DayVolume? day))
            days[midnight] = day = new(midnight);
        return day;
    }

    private static IEnumerable<long> Around(long midnight, int steps, long stepTicks) =>
        Enumerable.Range(-steps, 2 * steps + 1).Where(step => step != 0).Select(step => midnight + step * stepTicks);

    private List<DayVolume> WithCalls(IEnumerable<long> midnights) =>
        [.. midnights.Where(Has).Select(day => days[day])];
}
