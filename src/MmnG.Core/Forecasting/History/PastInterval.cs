namespace MmnG;

/// <summary>One row of a history.</summary>
/// <param name="Queue">Null where the history is of one queue without a name.</param>
/// <param name="Slot">Its time, on a date.</param>
/// <param name="Calls">The calls offered; null where they are not known.</param>
/// <param name="HandleTime">Their mean, in seconds.</param>
internal readonly record struct PastInterval(string? Queue, TimeSlot Slot, double? Calls, double? HandleTime)
    : ITimedRow
{
    /// <summary>On the wall clock, by which callers live.</summary>
    public long Start => Slot.Start.Ticks;

    public long TimeOfDay => Start % TimeSpan.TicksPerDay;

    public long Day => Start - TimeOfDay;

    public string Place
    {
        get
        {
            string queue = Queue is null ? "" : $" of queue {Wording.Quote(Queue)}";
            return Invariant($"the interval at {Slot.Start.Clock:yyyy-MM-dd HH:mm}{queue}");
        }
    }
}
