namespace MmnG;

/// <summary>
/// An arrival rate that is gamma distributed over days. Every replication needs its quantile in every interval, and
/// finding one costs as much as simulating dozens of calls, so they are interpolated between a few exact ones.
/// </summary>
internal sealed class UncertainRate
{
    // The logarithm of the rate is smooth in the day's normal score. Knots are this far apart, out to this score.
    private const double Step = 0.25;
    private const double Reach = 4;

    // Below this shape, a quiet day's rate is too near 0 for its logarithm to be found.
    private const double LeastShape = 0.2;

    private readonly GammaLaw law;
    private readonly bool interpolates;

    // Each is found when first needed. Two threads may both find one, and they find the same.
    private readonly Knot?[] knots = new Knot?[(int)(2 * Reach / Step) + 2];

    public UncertainRate(double mean, double deviation)
    {
        double shape = Numeric.Square(mean / deviation);
        law = new(shape, mean);
        interpolates = shape >= LeastShape;
    }

    /// <summary>Null if the traffic's volume is certain.</summary>
    public static UncertainRate? Of(Traffic traffic) =>
        Applies(traffic) ? new(traffic.ArrivalRate, traffic.RateDeviation) : null;

    public static bool Applies(Traffic traffic) =>
        traffic.ArrivalRate > 0 && traffic.RateDeviation > 1e-6 * traffic.ArrivalRate;

    /// <summary>By a cubic through the values and slopes of the two nearest knots.</summary>
    public double On(DayRank day)
    {
        if (!interpolates || !(Math.Abs(day.Score) < Reach))
            return law.TimeOfSurvival(day.ShareBusier);

        double position = (day.Score + Reach) / Step;
        int index = (int)position;
        double along = position - index;
        Knot left = KnotAt(index);
        Knot right = KnotAt(index + 1);

        double rise = right.LogRate - left.LogRate;
        double bend = (1 - along) * (left.Slope - rise) - along * (right.Slope - rise);
        return Math.Exp(left.LogRate + along * (rise + (1 - along) * bend));
    }

    private Knot KnotAt(int index) => knots[index] ??= FindKnot(index * Step - Reach);

    private Knot FindKnot(double score)
    {
        double rate = law.TimeOfSurvival(StandardNormal.Survival(score));
        double normalDensity = Math.Exp(StandardNormal.LogDensity(score));
        double slope = normalDensity / (rate * law.Density(rate));
        return new(Math.Log(rate), slope * Step);
    }

    /// <summary>The slope is that of the logarithm, over one step.</summary>
    private sealed record Knot(double LogRate, double Slope);
}

/// <summary>How busy a simulated day is among all days. A busy day is busy throughout.</summary>
internal readonly struct DayRank(double shareBusier)
{
    public double ShareBusier { get; } = shareBusier;

    /// <summary>The same on the scale of a standard normal, where a busier day is higher.</summary>
    public double Score { get; } = -StandardNormal.Quantile(shareBusier);
}

/// <summary>One of several equally likely ranges of days, counted from 0 for the busiest.</summary>
internal readonly record struct Stratum(int Index, int Count)
{
    public static Stratum AllDays => new(0, 1);

    public Stratum Part(int part, int parts) => new(Index * parts + part, Count * parts);

    public DayRank Draw(ref RandomStream random) => new((Index + random.Uniform()) / Count);
}
