namespace MmnG;

/// <summary>The calls of one queue, or of all together, by day and slot. Days count from the history's first.</summary>
internal sealed class CallSeries(string? name, int days, int slots)
{
    private readonly DayCounts?[] counts = new DayCounts?[days];
    private readonly DayCounts none = new(slots);

    public string? Name => name;

    public int Slots => slots;

    public DayCounts this[int day] => (uint)day < counts.Length && counts[day] is { } own ? own : none;

    /// <summary>It shares its days with this one, until they are replaced.</summary>
    public CallSeries Copy()
    {
        var copy = new CallSeries(name, counts.Length, slots);
        counts.CopyTo(copy.counts, 0);
        return copy;
    }

    /// <summary>Gives a day these calls, without handle times.</summary>
    public void Replace(int day, double[] calls)
    {
        counts[day] = null;
        for (int slot = 0; slot < calls.Length; slot++)
            Add(day, slot, calls[slot], handleTime: null);
    }

    public void Add(int day, int slot, double calls, double? handleTime)
    {
        if (calls == 0)
            return;

        DayCounts own = counts[day] ??= new(slots);
        own.Total += calls;
        own.Calls[slot] += calls;
        if (handleTime > 0)
        {
            own.Timed[slot] += calls;
            own.Work[slot] += calls * handleTime.Value;
        }
    }
}

internal sealed class DayCounts(int slots)
{
    public double Total { get; set; }

    public double[] Calls { get; } = new double[slots];

    /// <summary>The calls whose handle time is known.</summary>
    public double[] Timed { get; } = new double[slots];

    /// <summary>Their seconds of handling.</summary>
    public double[] Work { get; } = new double[slots];
}
