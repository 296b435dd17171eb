namespace MmnG;

/// <summary>How the calls of a log are counted.</summary>
public sealed record IntervalSettings
{
    private static readonly IntervalOptions Defaults = new();

    /// <summary>The length of an interval, which must divide a day. The default is 30 minutes.</summary>
    public TimeSpan Interval
    {
        get;
        init => field = Require.Positive(value);
    } = Require.Duration(Defaults.Length);

    /// <summary>The time of <see cref="ObservedInterval.ObservedServiceLevel"/>. The default is 20 s.</summary>
    public TimeSpan Within
    {
        get;
        init => field = Require.Duration(value);
    } = Require.Duration(Defaults.Within);

    /// <summary>Gives each queue rows of its own, as -GroupBy Queue. Use it if each has its own agents.</summary>
    public bool GroupByQueue { get; init; }

    internal IntervalOptions ToOptions() =>
        new(Require.Seconds(Interval), Require.Seconds(Within), ByQueue: GroupByQueue);
}
