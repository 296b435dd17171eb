namespace MmnG;

/// <summary>Which calls the user wants, and under which queue's name.</summary>
internal sealed class CallSelection(
    DaySelection? days = null,
    OpeningHours? hours = null,
    QueueSelection? queues = null
)
{
    public static CallSelection Everything { get; } = new();

    /// <summary>The fields without which a call cannot be selected.</summary>
    public CallFields Needs { get; } =
        (days is null ? 0 : CallFields.Arrival)
        | (hours is null ? 0 : CallFields.Arrival | CallFields.Clock)
        | (queues is null ? 0 : CallFields.Queue);

    /// <summary>By its arrival on the wall clock and the log's own name for its queue.</summary>
    [MethodImpl(Compilation.Inline)]
    public bool Includes(in LoggedCall call)
    {
        // The queue comes first, so that it counts as seen even on a day that is left out.
        return IncludesQueue(call.Queue)
            && (days is null || days.Includes(call.Arrival))
            && (hours is null || hours.IsOpenAt(call.Arrival));
    }

    /// <summary>Whether the day that begins at this midnight is asked for, and open at some time.</summary>
    public bool IncludesDay(long midnight) =>
        (days is null || days.Includes(midnight)) && IsOpenDuring(midnight, midnight + TimeSpan.TicksPerDay);

    /// <summary>Whether any part of this stretch of the wall clock is open.</summary>
    public bool IsOpenDuring(long start, long end) => hours is null || hours.IsOpenDuring(start, end);

    /// <summary>Whether the queue of this name in the log is asked for.</summary>
    [MethodImpl(Compilation.Inline)]
    public bool IncludesQueue(string? queue) => queues is null || queues.Includes(queue);

    /// <summary>The name of the queue's group, or else its own.</summary>
    [MethodImpl(Compilation.Inline)]
    public string? GroupOf(string? queue) => queues?.GroupOf(queue) ?? queue;

    /// <summary>After the read, tells of the patterns that matched no queue.</summary>
    public void ReportUnmatched(IRunObserver observer) => queues?.ReportUnmatched(observer);

    public CallSelection Within(DaySelection limit) => new(days?.Within(limit) ?? limit, hours, queues);
}
