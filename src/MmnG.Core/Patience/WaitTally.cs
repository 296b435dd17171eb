using System.Runtime.CompilerServices;

namespace MmnG;

/// <summary>How the calls that ended their wait at one time ended it.</summary>
internal sealed class WaitCounts(long ticks)
{
    public long Ticks => ticks;

    public double Seconds => (double)ticks / TimeSpan.TicksPerSecond;

    public long Abandoned { get; set; }

    public long Served { get; set; }

    public long Diverted { get; set; }

    public long Total => Abandoned + Served + Diverted;
}

/// <summary>Counts of calls by wait: all that Kaplan-Meier needs, so memory follows the distinct waits and tallies merge exactly.</summary>
internal sealed class WaitTally
{
    private readonly Dictionary<long, WaitCounts> byTicks = [];

    // Most logs count whole seconds, which need no hashing.
    private readonly WaitCounts?[] bySecond = new WaitCounts?[1024];

    [MethodImpl(Compilation.Inline)]
    public void Add(long waitTicks, Outcome outcome)
    {
        long second = waitTicks / TimeSpan.TicksPerSecond;
        WaitCounts counts =
            second < bySecond.Length && second * TimeSpan.TicksPerSecond == waitTicks
                ? bySecond[second] ??= CountsAt(waitTicks)
                : CountsAt(waitTicks);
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

    public WaitCounts[] InOrder()
    {
        long[] ticks = [.. byTicks.Keys];
        WaitCounts[] counts = [.. byTicks.Values];
        Array.Sort(ticks, counts);
        return counts;
    }

    private WaitCounts CountsAt(long ticks)
    {
        if (!byTicks.TryGetValue(ticks, out WaitCounts? counts))
            byTicks.Add(ticks, counts = new(ticks));
        return counts;
    }
}
