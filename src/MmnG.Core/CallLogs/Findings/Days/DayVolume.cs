namespace MmnG;

/// <summary>The calls of one day on the wall clock, by half-hour.</summary>
internal sealed class DayVolume(long midnight)
{
    private const long Step = 30 * TimeSpan.TicksPerMinute;

    private readonly int[] counts = new int[TimeSpan.TicksPerDay / Step];

    public long Midnight => midnight;

    public DayOfWeek Weekday => new DateTime(midnight).DayOfWeek;

    public int Calls { get; private set; }

    /// <summary>The time of day of the first call.</summary>
    public long First { get; private set; } = TimeSpan.TicksPerDay;

    public long Last { get; private set; }

    [MethodImpl(Compilation.Inline)]
    public void Add(long timeOfDay)
    {
        counts[timeOfDay / Step]++;
        Calls++;
        First = Math.Min(First, timeOfDay);
        Last = Math.Max(Last, timeOfDay);
    }

    /// <summary>The calls before the half-hour that holds this time of day.</summary>
    public int CallsBefore(long timeOfDay) => counts.Take((int)(timeOfDay / Step)).Sum();

    public int CallsAfter(long timeOfDay) => counts.Skip((int)(timeOfDay / Step) + 1).Sum();
}
