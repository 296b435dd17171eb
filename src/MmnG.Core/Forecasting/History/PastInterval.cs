namespace MmnG;

/// <summary>One row of a history.</summary>
/// <param name="Queue">Null where the history is of one queue without a name.</param>
/// <param name="Start">On the wall clock.</param>
/// <param name="Offset">That clock's minutes ahead of UTC, or <see cref="Stamp.NoOffset"/>.</param>
/// <param name="Length">In ticks; 0 if the row does not say.</param>
/// <param name="Calls">The calls offered.</param>
/// <param name="HandleTime">Their mean, in seconds.</param>
internal readonly record struct PastInterval(
    string? Queue,
    long Start,
    short Offset,
    long Length,
    double Calls,
    double? HandleTime
)
{
    public long TimeOfDay => Start % TimeSpan.TicksPerDay;

    public long Day => Start - TimeOfDay;

    public override string ToString()
    {
        string queue = Queue is null ? "" : $" of queue {Wording.Quote(Queue)}";
        return Invariant($"{new DateTime(Start):yyyy-MM-dd HH:mm}{queue}");
    }
}
