namespace MmnG;

/// <summary>A log's finished counts: its queues, its days and each day's intervals.</summary>
internal sealed class CountedLog
{
    private readonly IntervalTallies tallies;
    private readonly ZoneClock? zone;
    private readonly CallSelection selection;
    private readonly ILookup<long, KeyValuePair<SlotKey, IntervalCounts>> usedByDay;

    public CountedLog(IntervalTallies tallies, ZoneClock? zone, CallSelection selection)
    {
        this.tallies = tallies;
        this.zone = zone;
        this.selection = selection;
        ILookup<string?, AgentDuty> logins = tallies
            .Logins.InOrder()
            .ToLookup(group => group.Queue, group => group.Group, StringComparer.OrdinalIgnoreCase);
        Queues =
        [
            .. tallies
                .Groups.InOrder()
                .Select(group => new QueueCounts(group.Queue, group.Group, logins[group.Queue].SingleOrDefault())),
        ];
        usedByDay = Queues.SelectMany(queue => queue.UsedSlots).ToLookup(slot => slot.Key.Day);
        Days = [.. usedByDay.Select(day => day.Key).OrderBy(day => day)];
        HasAgents = Queues.Any(queue => queue.HasAgents);

        var everything = new IntervalCounts();
        foreach (QueueCounts queue in Queues)
            everything.Add(queue.Total);
        MeanHandleTime = everything.MeanHandleTime;

        double queueDays = Queues.Sum(queue => (long)queue.Days.Count);
        if (queueDays * SlotsPerDay > Limits.Intervals)
            throw IntervalTallies.TooMany();
    }

    public IntervalOptions Options => tallies.Options;

    /// <summary>In order of name.</summary>
    public List<QueueCounts> Queues { get; }

    /// <summary>The midnights of the days with calls, in order. A stray date thus costs only one day.</summary>
    public long[] Days { get; }

    public bool HasAgents { get; }

    public double? MeanHandleTime { get; }

    public long SlotsPerDay => TimeSpan.TicksPerDay / tallies.Length;

    /// <summary>For an interval with calls but none answered.</summary>
    public double? UsualHandleTime(QueueCounts queue) => queue.Total.MeanHandleTime ?? MeanHandleTime;

    /// <summary>The counts of each queue's intervals that had calls on this day.</summary>
    public IEnumerable<IntervalCounts> CountsOn(long day) => usedByDay[day].Select(slot => slot.Value);

    /// <summary>Those that are open for at least a part of their length.</summary>
    public List<Slot> SlotsOf(long day)
    {
        List<Slot> slots = zone is null
            ? DayTimeline.Of(day, tallies.Length, usedByDay[day])
            : DayTimeline.Of(day, tallies.Length, zone);
        var covered = new HashSet<SlotKey>(slots.Select(slot => slot.Key));
        covered.UnionWith(slots.Select(slot => slot.SecondKey).OfType<SlotKey>());
        if (usedByDay[day].Any(slot => !covered.Contains(slot.Key)))
        {
            throw Problem.MixedOffsets.Error(
                $"The clocks of {new DateTime(day):yyyy-MM-dd} change in a way that would leave calls "
                    + $"without an interval. Give -TimeZone UTC."
            );
        }

        return slots.FindAll(slot => selection.IsOpenDuring(slot.Key.Start, slot.Key.Start + tallies.Length));
    }
}
