namespace MmnG;

/// <summary>An interval with calls: the least agents that it may have, and its service with more.</summary>
internal sealed class BusyInterval
{
    private readonly Dictionary<int, QueueMeasures> known = [];
    private readonly CancellationToken cancellation;
    private readonly QueueMethod method;
    private readonly Traffic traffic;

    /// <param name="floor">The staffing that meets what holds interval by interval.</param>
    /// <param name="length">The length, in a unit that the period's intervals share.</param>
    /// <param name="cancellation">Stops the computing.</param>
    public BusyInterval(Staffing floor, long length, CancellationToken cancellation)
    {
        this.cancellation = cancellation;
        traffic = floor.Traffic;
        method = traffic.Solver();
        known[0] = floor.Measures;
        Floor = floor;
        Curve = new(floor.Calls ?? 0, length, (int)(traffic.MostAgents - floor.Agents), CountWith);
    }

    public Staffing Floor { get; }

    public ServiceCurve Curve { get; }

    public QueueMeasures MeasuresWith(int extra)
    {
        if (known.TryGetValue(extra, out QueueMeasures? measures))
            return measures;
        cancellation.ThrowIfCancellationRequested();
        known[extra] = method.Measures(traffic.With(Floor.Agents + extra), traffic.Thresholds);
        return known[extra];
    }

    private ServiceCount CountWith(int extra)
    {
        (double inTime, double counted) = MeasuresWith(extra).ServiceLevelTerms(traffic.Definition);
        return new(Curve.Calls * inTime, Curve.Calls * counted);
    }
}
