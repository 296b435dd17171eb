namespace MmnG;

/// <summary>The service of one interval for each number of extra agents, computed as far as it is asked for.</summary>
/// <param name="calls">The interval's calls.</param>
/// <param name="length">Its length in a unit that the period's intervals share, which is the cost of an agent.</param>
/// <param name="mostExtra">The most extra agents that it may have.</param>
/// <param name="countWith">The service with so many extra agents.</param>
internal sealed class ServiceCurve(double calls, long length, int mostExtra, Func<int, ServiceCount> countWith)
{
    private readonly List<ServiceCount> known = [];

    public double Calls { get; } = calls;

    /// <summary>The most calls that can be in time. Redials can raise it above the calls.</summary>
    public double MostInTime { get; init; } = calls;

    public long Length => length;

    public int MostExtra => mostExtra;

    public ServiceCount With(int extra)
    {
        while (known.Count <= extra)
            known.Add(countWith(known.Count));
        return known[extra];
    }
}
