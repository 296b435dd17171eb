using System.Collections.Concurrent;

namespace MmnG;

/// <summary>
/// The share of one interval's callers who hang up, by the agents on the phones. It is exact for a certain volume. An
/// uncertain one costs many times as much, so its curve is drawn through a few computed points.
/// </summary>
/// <remarks>
/// The work that is lost less the agents who are idle is the load less the agents, so their product tells both. Its
/// logarithm is nearly a parabola in the agents, counted in standard deviations of the work, and so is easy to draw.
/// </remarks>
internal sealed class HangUpCurve
{
    // With few agents the curve bends too sharply to be drawn, unless the load leaves them no idle time.
    private const double FewestAgents = 2;
    private const double FewestDrawn = 5;
    private const double LoadThatFills = 12;

    // In standard deviations.
    private const double Step = 1.25;

    // The points go on until the lost or the idle part of the load is below this.
    private const double Negligible = 1e-3;

    private const int PointsOfCubic = 4;
    private const double Tiny = 1e-300;

    private readonly Traffic traffic;
    private readonly QueueMethod method;
    private readonly double variation;
    private readonly Lazy<(double First, double[] LogProducts)> points;
    private readonly ConcurrentDictionary<double, double> known = new(concurrencyLevel: 1, capacity: 16);

    public HangUpCurve(Traffic traffic)
    {
        this.traffic = traffic with { AgentFactor = 1 };
        AgentFactor = traffic.AgentFactor;
        variation = traffic.RateDeviation / traffic.ArrivalRate;
        method = traffic.Solver();
        if (method is UncertainVolume uncertain)
            method = uncertain.ToFewerDigits();
        points = new(FindPoints);
    }

    private double AgentFactor { get; }

    private double Load => traffic.Load;

    public double ShareWith(double agents)
    {
        // Without agents every attempt is lost, and is tried again as often as the rules say.
        if (agents <= 0)
            return 1 / Math.Max(Negligible, 1 - Math.Max(traffic.Rules.Redial, traffic.Rules.BlockedRedial));
        if (known.TryGetValue(agents, out double share))
            return share;

        double inModel = agents * AgentFactor;
        if (!traffic.Rules.IsPlain)
            return known[agents] = LostAttempts(inModel);

        bool isDrawn = variation > 0 && (inModel >= FewestDrawn || Load >= LoadThatFills);
        return known[agents] = isDrawn ? Drawn(inModel) : Computed(inModel);
    }

    private double Computed(double agents) => method.PricedMeasures(traffic.With(agents)).Abandoned;

    // For each first attempt. A busy tone counts too, or full lines would pass for good service.
    private double LostAttempts(double agents)
    {
        QueueMeasures measures = traffic.Solver().PricedMeasures(traffic.With(agents));
        return measures.Attempts * (measures.Abandoned + measures.Blocked);
    }

    // The work of a load x varies by √(x + (variation × x)²). On this scale, that is 1 at every load.
    private double PositionOf(double agents)
    {
        double scaled = variation * Math.Sqrt(agents);
        double inverseSinh = scaled < 1e-6 ? scaled : Math.Log(scaled + Math.Sqrt(1 + scaled * scaled));
        return 2 * inverseSinh / variation;
    }

    private double AgentsAt(double position) => Numeric.Square(Math.Sinh(position * variation / 2) / variation);

    private (double Lost, double Idle) WorkAt(double position)
    {
        double agents = Math.Min(AgentsAt(position), Limits.Agents);
        double lost = Load * Computed(agents);
        return (lost, lost + agents - Load);
    }

    private (double First, double[] LogProducts) FindPoints()
    {
        double lowest = PositionOf(FewestAgents);
        double first = Math.Max(lowest, PositionOf(Load));
        List<(double Lost, double Idle)> work = [WorkAt(first)];
        while (work[0].Idle > Negligible * Load && first - Step >= lowest)
        {
            (double Lost, double Idle) below = WorkAt(first - Step);

            // So few idle agents are the rounding of a difference.
            if (below.Idle < Numeric.Square(Negligible) * Load)
                break;
            work.Insert(0, below);
            first -= Step;
        }

        bool MayGoOn() => work[^1].Lost > Negligible * Load && AgentsAt(first + work.Count * Step) < Limits.Agents;
        while (work.Count < PointsOfCubic || MayGoOn())
            work.Add(WorkAt(first + work.Count * Step));
        return (first, [.. work.Select(point => Math.Log(Math.Max(Tiny, point.Lost * point.Idle)))]);
    }

    private double Drawn(double agents)
    {
        (double first, double[] logProducts) = points.Value;
        double product = Math.Exp(Through(logProducts, (PositionOf(agents) - first) / Step));
        double shortage = Load - agents;
        double root = Math.Sqrt(shortage * shortage + 4 * product);
        double lost = shortage > 0 ? (root + shortage) / 2 : 2 * product / (root - shortage);
        return Math.Min(1, lost / Load);
    }

    // The cubic through the nearest four values. Past either end, a parabola that never turns upwards.
    private static double Through(double[] values, double index)
    {
        int last = values.Length - 1;
        if (index < 0)
            return Beyond(values[0], values[1], values[2], -index);
        if (index > last)
            return Beyond(values[last], values[last - 1], values[last - 2], index - last);

        int from = Math.Max(0, Math.Min((int)index - 1, values.Length - PointsOfCubic));
        double t = index - from;
        double rise = values[from + 1] - values[from];
        double bend = values[from + 2] - values[from + 1] - rise;
        double twist = values[from + 3] - 2 * values[from + 2] + values[from + 1] - bend;
        return values[from] + t * (rise + (t - 1) / 2 * (bend + (t - 2) / 3 * twist));
    }

    private static double Beyond(double end, double before, double beforeThat, double steps)
    {
        double rise = end - before;
        double bend = Math.Min(0, rise - (before - beforeThat));
        return end + steps * (rise + (steps + 1) / 2 * bend);
    }
}
