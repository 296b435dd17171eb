namespace MmnG;

/// <summary>An interval of the wall clock, under one offset: the unit in which calls are counted.</summary>
internal readonly record struct SlotKey(long Start, short Offset)
{
    public long Day => Start - Start % TimeSpan.TicksPerDay;
}

/// <summary>
/// An interval of a day. Around a change of the clocks it may be shorter or longer than usual, and hold a second key.
/// </summary>
internal sealed record Slot(long Start, short Offset, long Length, SlotKey Key, SlotKey? SecondKey = null)
{
    public long Instant => Stamp.Instant(Start, Offset);

    public double Seconds => (double)Length / TimeSpan.TicksPerSecond;
}
