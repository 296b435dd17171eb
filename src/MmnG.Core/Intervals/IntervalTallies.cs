namespace MmnG;

/// <summary>Counts each call in the interval in which it reached the queue.</summary>
internal sealed class IntervalTallies : ICallSink, ILoginSink
{
    private readonly long within;
    private int slots;

    public IntervalTallies(IntervalOptions options)
    {
        Options = options;
        Length = TimeSlot.TicksOf(options.Length);
        if (Length < TimeSpan.TicksPerSecond || TimeSpan.TicksPerDay % Length != 0)
        {
            throw Problem.InvalidValue.Error(
                $"-Interval is {options.Length} s, which does not divide a day into whole intervals "
                    + $"of a second or more. Use one that does, such as 15m, 30m, 1h or 1d."
            );
        }

        within = TimeSlot.TicksOf(options.Within);
        Groups = new(options.ByQueue, () => new(TimeSlot.TicksOf(options.IdleGap)));
        Logins = new(options.ByQueue, () => new(idleGap: 0));
    }

    public IntervalOptions Options { get; }

    public long Length { get; }

    public QueueGroups<QueueTally> Groups { get; }

    /// <summary>Apart from the calls, since a queue that has only log-ins gets no rows.</summary>
    public QueueGroups<AgentDuty> Logins { get; }

    public CallFields Needs =>
        CallFields.Arrival
        | (Length < TimeSpan.TicksPerDay ? CallFields.Clock : 0)
        | (Options.ByQueue ? CallFields.Queue : 0);

    public CallFields Wants =>
        CallFields.HandleTime | CallFields.Agent | (Options.ByQueue ? CallFields.QueuesApart : 0);

    public static MmnGException TooMany() =>
        Problem.LimitExceeded.Error(
            $"The log would give more than {Limits.Intervals:N0} intervals, the limit. "
                + $"Use a longer -Interval, a shorter period or fewer queues, and look for stray dates."
        );

    [MethodImpl(Compilation.Hot)]
    public void Add(in LoggedCall call)
    {
        QueueTally queue = Groups.For(call.Queue);
        // As an unsigned number, a time before the interval's start is also beyond its length.
        ulong sinceStart = (ulong)(call.Arrival - queue.LastKey.Start);
        if (queue.Last is null || sinceStart >= (ulong)Length || call.Offset != queue.LastKey.Offset)
            MoveTo(queue, new(call.Arrival - call.Arrival % Length, call.Offset));
        queue.Last!.Add(call, within);
        if (call.Agent is not null && call.HandleTime != LoggedCall.None)
        {
            long answered = Stamp.Instant(call.Arrival, call.Offset) + call.Wait;
            queue.Duty.Add(call.Agent, answered, answered + call.HandleTime);
        }
    }

    public void AddLogin(string agent, string? queue, long from, long to) => Logins.For(queue).Add(agent, from, to);

    private void MoveTo(QueueTally queue, SlotKey key)
    {
        if (!queue.Counts.TryGetValue(key, out IntervalCounts? counts))
        {
            slots++;
            if (slots > Limits.Intervals)
                throw TooMany();
            counts = new();
            queue.Counts.Add(key, counts);
        }
        queue.LastKey = key;
        queue.Last = counts;
    }
}

/// <summary>The counts of one queue.</summary>
internal sealed class QueueTally(long idleGap)
{
    public Dictionary<SlotKey, IntervalCounts> Counts { get; } = [];

    public AgentDuty Duty { get; } = new(idleGap);

    // Calls mostly come in order, so the last interval is usually the next one too.
    public SlotKey LastKey { get; set; }

    public IntervalCounts? Last { get; set; }
}
