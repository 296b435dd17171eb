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
    private readonly StaffingGoal floorGoal;
    private readonly QueueMethod method;
    private readonly Traffic traffic;
    private readonly int width;

    /// <param name="floor">The staffing that meets what holds interval by interval.</param>
    /// <param name="floorGoal">What holds interval by interval.</param>
    /// <param name="length">The length, in a unit that the period's intervals share.</param>
    /// <param name="cancellation">Stops the computing.</param>
    public BusyInterval(Staffing floor, StaffingGoal floorGoal, long length, CancellationToken cancellation)
    {
        this.cancellation = cancellation;
        this.floorGoal = floorGoal;
        traffic = floor.Traffic;
        method = traffic.Solver();
        width = StretchWidth(traffic);
        Floor = floor;
        double calls = floor.Calls ?? 0;
        int mostExtra = (int)Math.Max(0, Workload.MostOfUse(traffic) - floor.Agents);
        Curve = new(calls, length, mostExtra, CountWith) { MostInTime = calls * MostInTimePerCall(floor) };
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
        return new ServiceCount(inTime, counted).Times(measures.Attempts);
    }

    // A caller is answered once at most, but two definitions can count a hang-up as in time, and then its redial too.
    private static double MostInTimePerCall(Staffing floor)
    {
        Traffic traffic = floor.Traffic;
        bool countsHangUps =
            traffic.Definition
            is ServiceLevelDefinition.AbandonsWithinTargetCount
                or ServiceLevelDefinition.OfferedWait;
        if (!countsHangUps)
            return 1;
        return traffic.Rules.Lines is null ? floor.Measures.Attempts : 1 / (1 - traffic.Rules.Redial);
    }

    private static int StretchWidth(Traffic traffic)
    {
        double ofVolume = traffic.RateDeviation * (traffic.HandleTime ?? 0);
        double deviation = Math.Sqrt(traffic.Load + Numeric.Square(ofVolume)) / traffic.AgentFactor;
        return (int)Math.Min(Limits.Agents, DeviationsInStretch * deviation * Workload.AgentsPerLoad(traffic.Rules));
    }

    private ServiceCount CountWith(int extra)
    {
        if (traffic.Rules.Lines is not null)
            return CountWithinLines(extra);
        ServiceCount shares = StretchAround(extra)?.At(extra) ?? SharesWith(extra);
        return shares.Times(Curve.Calls);
    }

    // With finite lines, more agents can miss a target that the floor meets.
    private ServiceCount CountWithinLines(int extra)
    {
        QueueMeasures measures = MeasuresWith(extra);
        double[] slacks = floorGoal.Judge(extra, measures, traffic).Slack;
        bool isAllowed = slacks.All(slack => slack >= MonotoneSearch.LeastSlack(isWhole: true));
        return isAllowed ? SharesOf(measures).Times(Curve.Calls) : ServiceCount.Barred;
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

/// <summary>
/// The service over a stretch of agents, as a Chebyshev series. In a large centre one agent changes little, so a few
/// computed points give all the others.
/// </summary>
internal sealed class SmoothStretch
{
    public const int Degree = 16;

    // As a share of the calls. The series is trusted only if its last terms have fallen below this.
    private const double Tolerance = 1e-9;
    private const int LastTerms = 3;

    private readonly ServiceCount[] terms;
    private readonly double from;
    private readonly double width;

    private SmoothStretch(ServiceCount[] terms, double from, double width)
    {
        this.terms = terms;
        this.from = from;
        this.width = width;
    }

    /// <summary>Null where the service is not smooth enough.</summary>
    /// <param name="sharesAt">The service, as shares of all calls, for any real number of agents.</param>
    /// <param name="from">The agents at which the stretch begins.</param>
    /// <param name="width">The agents that it spans.</param>
    public static SmoothStretch? Fit(Func<double, ServiceCount> sharesAt, double from, double width)
    {
        ServiceCount AtNode(int node) => sharesAt(from + width * (1 + Math.Cos(Math.PI * node / Degree)) / 2);
        ServiceCount[] values = [.. Enumerable.Range(0, Degree + 1).Select(AtNode)];
        ServiceCount[] terms = [.. Enumerable.Range(0, Degree + 1).Select(order => Term(values, order))];
        bool hasConverged = terms.Skip(terms.Length - LastTerms).All(IsNegligible);
        return hasConverged ? new(terms, from, width) : null;
    }

    public ServiceCount At(double agents)
    {
        double angle = Math.Acos(2 * Numeric.Probability((agents - from) / width) - 1);
        ServiceCount sum = default;
        for (int order = 0; order <= Degree; order++)
            sum = sum.Plus(terms[order].Times(Math.Cos(order * angle)));
        return sum;
    }

    private static ServiceCount Term(ServiceCount[] values, int order)
    {
        ServiceCount sum = default;
        for (int node = 0; node <= Degree; node++)
            sum = sum.Plus(values[node].Times(Weight(node) * Math.Cos(Math.PI * order * node / Degree)));
        return sum.Times(2 * Weight(order) / Degree);
    }

    private static double Weight(int index) => index is 0 or Degree ? 0.5 : 1;

    private static bool IsNegligible(ServiceCount term) => Math.Abs(term.InTime) + Math.Abs(term.Counted) < Tolerance;
}
