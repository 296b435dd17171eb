namespace MmnG;

internal enum AverageBy
{
    DayOfWeek,
    TimeOfDay,
}

/// <summary>Lays a log's counts out as rows, in order of time and then of queue. Only days with calls appear, so a stray date costs one day.</summary>
internal sealed class IntervalReport
{
    private const int StrayGapDays = 366;

    private readonly IntervalTallies tallies;
    private readonly ZoneClock? zone;
    private readonly IRunObserver observer;
    private readonly List<Group> groups;
    private readonly ILookup<long, KeyValuePair<SlotKey, IntervalCounts>> usedByDay;
    private readonly long[] days;
    private readonly bool hasAgents;

    public IntervalReport(IntervalTallies tallies, ZoneClock? zone, IRunObserver observer)
    {
        (this.tallies, this.zone, this.observer) = (tallies, zone, observer);
        var everything = new IntervalCounts();
        groups = [.. tallies.Groups.InOrder().Select(group => new Group(group.Queue, group.Group))];
        groups.ForEach(group => everything.Add(group.Total));
        groups.ForEach(group => group.HandleTime = group.Total.MeanHandleTime ?? everything.MeanHandleTime);
        usedByDay = groups.SelectMany(group => group.Tally.Counts).ToLookup(slot => slot.Key.Day);
        days = [.. usedByDay.Select(day => day.Key).OrderBy(day => day)];
        hasAgents = groups.Any(group => group.Tally.Duty.HasAgents);
        if ((double)groups.Sum(group => (long)group.Days.Count) * SlotsPerDay > Limits.Intervals)
            throw IntervalTallies.TooMany();

        if (everything.MeanHandleTime is null)
            observer.Warn(
                "The log gives no handle time, so HandleTimeSeconds is empty. Name its column with -HandleTimeColumn, or give -HandleTime to the next cmdlet."
            );
        foreach (
            Group group in groups.Where(group => group.Total.MeanHandleTime is null && group.HandleTime is not null)
        )
            observer.Warn(
                $"Queue {Wording.Quote(group.Name ?? "")} has no answered call with a handle time, and takes that of the whole log."
            );
        if (
            Enumerable
                .Range(1, Math.Max(0, days.Length - 1))
                .FirstOrDefault(i => days[i] - days[i - 1] > StrayGapDays * TimeSpan.TicksPerDay)
            is > 0
                and int gap
        )
            observer.Warn(
                Invariant(
                    $"The log has no calls between {new DateTime(days[gap - 1]):yyyy-MM-dd} and {new DateTime(days[gap]):yyyy-MM-dd}. Check for a stray date."
                )
            );
    }

    private long SlotsPerDay => TimeSpan.TicksPerDay / tallies.Length;

    public IEnumerable<IntervalSummary> Intervals()
    {
        // Every day is laid out once before the first row, so that a refusal comes before any output.
        foreach (long day in days)
            SlotsOf(day);
        return from day in days
            let present = groups.FindAll(queue => queue.Days.Contains(day))
            from slot in SlotsOf(day)
            from queue in present
            select new IntervalSummary(
                slot,
                queue.Name,
                queue.CountsIn(slot),
                queue.HandleTime,
                hasAgents ? queue.AgentsIn(slot) : null,
                tallies.Options.Within
            );
    }

    /// <summary>Averages over the days on which the log has calls; on those, a queue without any counts as zero.</summary>
    public IEnumerable<TypicalInterval> Typical(AverageBy by)
    {
        if ((double)groups.Count * days.Length * SlotsPerDay > 20.0 * Limits.Intervals)
            throw IntervalTallies.TooMany();
        SortedDictionary<(int Weekday, long Time), TypicalCounts[]> typical = [];
        long[] spills = Array.FindAll(days, IsSpill);
        if (spills.Length > 0)
            observer.Warn(
                $"Days with only a few calls that spilled over midnight were left out of the average: {Wording.List(spills.Select(day => Invariant($"{new DateTime(day):yyyy-MM-dd}")))}."
            );
        foreach (long day in days.Except(spills))
        {
            int weekday = by == AverageBy.DayOfWeek ? ((int)new DateTime(day).DayOfWeek + 6) % 7 : 0;
            foreach (Slot slot in SlotsOf(day))
            {
                if (!typical.TryGetValue((weekday, slot.Key.Start - day), out TypicalCounts[]? counts))
                    typical[(weekday, slot.Key.Start - day)] = counts =
                        (long)typical.Count * groups.Count < Limits.Intervals
                            ? [.. groups.Select(_ => new TypicalCounts())]
                            : throw IntervalTallies.TooMany();
                for (int i = 0; i < groups.Count; i++)
                    counts[i]
                        .Add(groups[i].CountsIn(slot), slot.Seconds, tallies.Options.Length, groups[i].AgentsIn(slot));
            }
        }
        return typical.SelectMany(entry =>
            entry.Value.Select(
                (counts, i) =>
                    new TypicalInterval(
                        by == AverageBy.DayOfWeek ? (DayOfWeek)((entry.Key.Weekday + 1) % 7) : null,
                        entry.Key.Time,
                        groups[i].Name,
                        tallies.Options.Length,
                        counts,
                        groups[i].HandleTime,
                        hasAgents ? counts.AgentSeconds / counts.Seconds : null,
                        tallies.Options.Within
                    )
            )
        );
    }

    // A day's log often runs a few calls into a day that was closed or not exported, and which would count as a whole quiet one.
    private bool IsSpill(long day)
    {
        long CallsOn(long date) => usedByDay[date].Sum(slot => slot.Value.Calls);
        long busy = 20 * CallsOn(day);
        bool followsBusyDay = CallsOn(day - TimeSpan.TicksPerDay) > busy,
            precedesBusyDay = CallsOn(day + TimeSpan.TicksPerDay) > busy;
        return usedByDay[day]
            .All(slot =>
                (slot.Value.LastArrival < day + TimeSpan.TicksPerHour && followsBusyDay)
                || (slot.Value.FirstArrival >= day + 23 * TimeSpan.TicksPerHour && precedesBusyDay)
            );
    }

    private List<Slot> SlotsOf(long day)
    {
        List<Slot> slots = zone is null
            ? DayTimeline.Of(day, tallies.Length, usedByDay[day])
            : DayTimeline.Of(day, tallies.Length, zone);
        if (
            usedByDay[day]
                .Select(slot => slot.Key)
                .Except(slots.Select(slot => slot.Key))
                .Except(slots.Select(slot => slot.SecondKey).OfType<SlotKey>())
                .Any()
        )
            throw Problem.MixedOffsets.Error(
                $"The clocks of {new DateTime(day):yyyy-MM-dd} change in a way that would leave calls without an interval. Give -TimeZone UTC."
            );
        return slots;
    }

    private sealed class Group
    {
        private static readonly IntervalCounts Empty = new();

        public Group(string? name, QueueTally tally)
        {
            (Name, Tally) = (name, tally);
            foreach (var entry in tally.Counts)
            {
                Total.Add(entry.Value);
                Days.Add(entry.Key.Day);
            }
        }

        public string? Name { get; }

        public QueueTally Tally { get; }

        public IntervalCounts Total { get; } = new();

        public HashSet<long> Days { get; } = [];

        /// <summary>For an interval with calls but none answered.</summary>
        public double? HandleTime { get; set; }

        public double AgentsIn(Slot slot) => Tally.Duty.Average(slot.Instant, slot.Instant + slot.Length);

        public IntervalCounts CountsIn(Slot slot)
        {
            if (slot.SecondKey is not { } second)
                return CountsAt(slot.Key);
            var both = new IntervalCounts();
            both.Add(CountsAt(slot.Key));
            both.Add(CountsAt(second));
            return both;
        }

        private IntervalCounts CountsAt(SlotKey key) =>
            Tally.Counts.TryGetValue(key, out IntervalCounts? counts) ? counts : Empty;
    }
}
