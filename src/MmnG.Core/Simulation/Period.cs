namespace MmnG;

/// <summary>A stretch of time with one volume and one whole number of agents. Times are seconds from the opening.</summary>
internal sealed class Period
{
    public readonly double Start;
    public readonly double End;
    public readonly Traffic Traffic;
    public readonly PatienceLaw Law;
    public readonly double Within;
    public readonly double ShortAbandon;
    public readonly double AssumedFrom;

    /// <summary>The interval whose tally it adds to.</summary>
    public readonly int Interval;

    public int Agents;

    private readonly double handleTime;
    private readonly ServiceDistribution service;
    private readonly LogNormalLaw? logNormal;

    public Period(double start, double end, Traffic traffic, int agents, int interval, SimulationOptions options)
    {
        (Start, End, Traffic, Agents, Interval) = (start, end, traffic, agents, interval);
        (Law, AssumedFrom, Within, ShortAbandon) = (
            traffic.Patience.Law,
            traffic.Patience.AssumedFrom,
            traffic.Thresholds.Within,
            traffic.Thresholds.ShortAbandon
        );
        (handleTime, service) = (traffic.HandleTime ?? 0, options.Service);
        logNormal =
            service == ServiceDistribution.LogNormal && handleTime > 0
                ? new(handleTime, options.ServiceDeviation)
                : null;
    }

    public double DrawHandleTime(ref RandomStream random) =>
        service == ServiceDistribution.Exponential
            ? handleTime * random.Exponential()
            : logNormal?.Sample(ref random) ?? handleTime;

    /// <summary>The arrival rate on a day of the given rank among days: a busy day is busy throughout.</summary>
    public double RateOn(double rank) =>
        Traffic.RateDeviation > 1e-6 * Traffic.ArrivalRate && Traffic.ArrivalRate > 0
            ? new GammaLaw(
                Numeric.Square(Traffic.ArrivalRate / Traffic.RateDeviation),
                Traffic.ArrivalRate
            ).TimeOfSurvival(rank)
            : Traffic.ArrivalRate;
}
