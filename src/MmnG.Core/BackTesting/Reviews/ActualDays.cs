namespace MmnG;

/// <summary>The actual intervals of the days that a plan covers, by queue and for the whole centre.</summary>
internal sealed class ActualDays
{
    // So many calls do not stay away by chance.
    private const double MissedCalls = 15;

    private readonly ILookup<(DateTime, QueueName), ActualInterval> byQueue;
    private readonly ILookup<DateTime, ActualInterval> byDay;
    private readonly HashSet<QueueName> queues;

    public ActualDays(IReadOnlyList<ActualInterval> actual, IReadOnlyList<PromisedInterval> plan)
    {
        HashSet<DateTime> planned = [.. plan.Select(row => row.Slot.Day)];
        IEnumerable<ActualInterval> onPlannedDays = WithoutCutEnds(actual, plan)
            .Where(row => planned.Contains(row.Slot.Day));
        ActualInterval[] rows =
        [
            .. Timeline.ByQueue(onPlannedDays, Problem.OverlappingIntervals).SelectMany(queue => queue),
        ];
        byQueue = rows.ToLookup(row => (row.Slot.Day, new QueueName(row.Queue)));
        byDay = rows.ToLookup(row => row.Slot.Day);
        queues = [.. actual.Select(row => new QueueName(row.Queue))];
    }

    public IEnumerable<DateTime> Dates => byDay.Select(day => day.Key).OrderBy(date => date);

    public bool NamesQueues => queues.Any(queue => queue != default);

    /// <summary>Whether the queue has a row on any day, be it planned or not.</summary>
    public bool Has(QueueName queue) => queues.Contains(queue);

    public IEnumerable<ActualInterval> On(DateTime date) => byDay[date];

    /// <summary>The named queues that had calls.</summary>
    public IEnumerable<QueueName> QueuesOn(DateTime date) =>
        byDay[date]
            .Where(row => row is { Calls: > 0, Queue: not null })
            .Select(row => new QueueName(row.Queue))
            .Distinct();

    /// <summary>A log gives no rows for a queue's day without calls, so that day takes the others' times.</summary>
    public ActualInterval[] OfQueue(DateTime date, QueueName queue)
    {
        if (byQueue.Contains((date, queue)))
            return [.. byQueue[(date, queue)]];
        IEnumerable<ActualInterval> others = byQueue[(date, byDay[date].First().Queue)];
        return [.. others.Select(row => new ActualInterval(row.Place, queue.Text, row.Slot, Calls: 0))];
    }

    /// <summary>The rows without a queue if they have all the calls, or else the sum of the queues.</summary>
    public ActualInterval[] OfCentre(DateTime date)
    {
        ActualInterval[] whole = [.. byQueue[(date, default)]];
        if (HoldsAllCalls(whole, date))
            return whole;

        bool isOneQueue = QueuesOn(date).Count() <= 1 && whole.Length == 0;
        IEnumerable<ActualInterval> sums = byDay[date]
            .GroupBy(row => row.Slot)
            .Select(rows => ActualInterval.Together([.. rows], isOneQueue ? rows.Max(row => row.Agents) : null));
        return [.. new Timeline<ActualInterval>(sums, Problem.OverlappingIntervals)];
    }

    // A log's first and last day have rows for all their hours, also if it begins or ends at noon. The interval in
    // which it does is incomplete too.
    private static IEnumerable<ActualInterval> WithoutCutEnds(
        IReadOnlyList<ActualInterval> actual,
        IReadOnlyList<PromisedInterval> plan
    )
    {
        TimeSlot[] busy = [.. actual.Where(row => row.Calls > 0).Select(row => row.Slot).OrderBy(slot => slot.Instant)];
        if (busy.Length == 0)
            return actual;

        (TimeSlot first, TimeSlot last) = (busy[0], busy[^1]);
        bool IsBefore(TimeSlot slot) => slot.Day == first.Day && slot.Start.Ticks < first.Start.Ticks;
        bool IsAfter(TimeSlot slot) => slot.Day == last.Day && slot.Start.Ticks >= last.Start.Ticks + last.Ticks;
        bool IsCut(Func<TimeSlot, bool> isBeyond) =>
            actual.Any(row => isBeyond(row.Slot))
            && plan.Where(row => isBeyond(row.Slot)).Sum(row => row.Calls) >= MissedCalls;

        IEnumerable<ActualInterval> kept = actual;
        if (IsCut(IsBefore))
            kept = kept.Where(row => !IsBefore(row.Slot) && row.Slot.Instant != first.Instant);
        if (IsCut(IsAfter))
            kept = kept.Where(row => !IsAfter(row.Slot) && row.Slot.Instant != last.Instant);
        return kept;
    }

    // Beside named queues, rows without one may also be the few calls whose queue the log left blank.
    private bool HoldsAllCalls(ActualInterval[] whole, DateTime date)
    {
        double ofQueues = byDay[date].Where(row => row.Queue is not null).Sum(row => row.Calls);
        return whole.Length > 0 && whole.Sum(row => row.Calls) >= ofQueues * (1 - QueueSystem.Rounding);
    }
}
