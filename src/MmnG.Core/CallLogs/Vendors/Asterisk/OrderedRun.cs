namespace MmnG;

/// <summary>Rows of one file that follow each other in time, so that none between them is yet to come.</summary>
internal sealed class OrderedRun(int source, long first)
{
    // Events of different calls may be logged a little out of turn.
    private const long Jitter = TimeSpan.TicksPerMinute;

    // Shuffled rows may be in order by chance, but not this many.
    private const int LeastEvents = 30;

    private readonly int source = source;
    private readonly long first = first;
    private long last = first;
    private long events;

    public bool IsTrusted => events >= LeastEvents;

    /// <summary>The run of the next event: the current one if it goes on, or else a new one.</summary>
    public static OrderedRun Next(OrderedRun? current, int source, long at)
    {
        bool goesOn = current is not null && current.source == source && at >= current.last - Jitter;
        OrderedRun run = goesOn ? current! : new(source, at);
        run.last = Math.Max(run.last, at);
        run.events++;
        return run;
    }

    public bool Covers(long from, long to) => IsTrusted && first <= from && to <= last;
}
