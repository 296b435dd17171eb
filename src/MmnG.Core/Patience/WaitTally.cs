namespace MmnG;

/// <summary>
/// Counts of calls by wait: all that Kaplan-Meier needs, so memory follows the distinct waits and tallies merge
/// exactly.
/// </summary>
internal sealed class WaitTally
{
    private readonly Dictionary<long, WaitCounts> byTicks = [];

    // Most logs count whole seconds, which need no hashing.
    private readonly WaitCounts?[] bySecond = new WaitCounts?[1024];

    [MethodImpl(Compilation.Inline)]
    public void Add(long waitTicks, Outcome outcome)
    {
        WaitCounts counts = CachedCountsAt(waitTicks);
        counts.Served += outcome == Outcome.Served ? 1 : 0;
        counts.Abandoned += outcome == Outcome.Abandoned ? 1 : 0;
        counts.Diverted += outcome == Outcome.Diverted ? 1 : 0;
    }

    public void Add(WaitCounts more)
    {
        WaitCounts counts = CountsAt(more.Ticks);
        counts.Abandoned += more.Abandoned;
        counts.Served += more.Served;
        counts.Diverted += more.Diverted;
    }

    public void Add(IEnumerable<WaitCounts> waits)
    {
        foreach (WaitCounts counts in waits)
            Add(counts);
    }

    public WaitCounts[] InOrder()
    {
        long[] ticks = [.. byTicks.Keys];
        WaitCounts[] counts = [.. byTicks.Values];
        Array.Sort(ticks, counts);
        return counts;
    }

    [MethodImpl(Compilation.Inline)]
    private WaitCounts CachedCountsAt(long ticks)
    {
        long second = ticks / TimeSpan.TicksPerSecond;
        if (second >= bySecond.Length || second * TimeSpan.TicksPerSecond != ticks)
            return CountsAt(ticks);
        WaitCounts? counts = bySecond[second];
        if (counts is null)
        {
            counts = CountsAt(ticks);
            bySecond[second] = counts;
        }
        return counts;
    }

    private WaitCounts CountsAt(long ticks)
    {
        if (!byTicks.TryGetValue(ticks, out WaitCounts? counts))
        {
            counts = new(ticks);
            byTicks.Add(ticks, counts);
        }
        return counts;
    }
}
