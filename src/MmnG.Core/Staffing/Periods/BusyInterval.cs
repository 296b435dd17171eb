namespace MmnG;

/// <summary>An interval with calls: the least agents that it may have, and its service with more.</summary>
internal sealed class BusyInterval
{
    // A stretch spans this many standard deviations of the load, which is mostly all that a search needs.
    private const double DeviationsInStretch = 2;

    // A narrower stretch would save little.
    private const int LeastStretch = 2 * SmoothStretch.Degree;

    private readonly Dictionary<int, SmoothStretch?> stretches = [];
    private readonly CancellationToken cancellation;
    private readonly QueueMethod method;
    private readonly Traffic traffic;
    private readonly int width;

    /// <param name="floor">The staffing that meets what holds interval by interval.</param>
    /// <param name="length">The length, in a unit that the period's intervals share.</param>
    /// <param name="cancellation">Stops the computing.</param>
    public BusyInterval(Staffing floor, long length, CancellationToken cancellation)
    {
        this.cancellation = cancellation;
        traffic = floor.Traffic;
        method = traffic.Solver();
        width = StretchWidth(traffic);
        Floor = floor;
        Curve = new(floor.Calls ?? 0, length, (int)(traffic.MostAgents - floor.Agents), CountWith);
    }

    public Staffing Floor { get; }

    public ServiceCurve Curve { get; }

    public QueueMeasures MeasuresWith(double extra)
    {
        cancellation.ThrowIfCancellationRequested();
        return extra == 0 ? Floor.Measures : method.Measures(traffic.With(Floor.Agents + extra), traffic.Thresholds);
    }

    public ServiceCount SharesOf(QueueMeasures measures)
    {
        (double inTime, double counted) = measures.ServiceLevelTerms(traffic.Definition);
        return new(inTime, counted);
    }

    private static int StretchWidth(Traffic traffic)
    {
        double ofVolume = traffic.RateDeviation * (traffic.HandleTime ?? 0);
        double deviation = Math.Sqrt(traffic.Load + Numeric.Square(ofVolume)) / traffic.AgentFactor;
        return (int)Math.Min(Limits.Agents, DeviationsInStretch * deviation);
    }

    private ServiceCount CountWith(int extra)
    {
        ServiceCount shares = StretchAround(extra)?.At(extra) ?? SharesWith(extra);
        return shares.Times(Curve.Calls);
    }

    private ServiceCount SharesWith(double extra) => SharesOf(MeasuresWith(extra));

    private SmoothStretch? StretchAround(int extra)
    {
        if (extra == 0 || width < LeastStretch)
            return null;
        int from = extra - extra % width;
        if (from + width > Curve.MostExtra)
            return null;
        if (!stretches.ContainsKey(from))
            stretches[from] = SmoothStretch.Fit(SharesWith, from, width);
        return stretches[from];
    }
}
