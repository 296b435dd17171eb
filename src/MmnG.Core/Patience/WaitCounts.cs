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
