namespace MmnG;

/// <summary>
/// An interval, or a part of one, with one volume and one whole number of agents. Times are seconds from the start of
/// its open stretch.
/// </summary>
internal sealed class Period
{
    public readonly Traffic Traffic;
    public readonly PatienceLaw Law;
    public readonly double Within;
    public readonly double ShortAbandon;
    public readonly double AssumedFrom;

    /// <summary>The interval whose tally it adds to.</summary>
    public readonly int Interval;

    // A plan's tuning changes these three.
    public double Start;
    public double End;
    public int Agents;

    private readonly double handleTime;
    private readonly ServiceDistribution service;
    private readonly LogNormalLaw? logNormal;
    private readonly UncertainRate? uncertainRate;

    public Period(
        double start,
        double end,
        Traffic traffic,
        int agents,
        int interval,
        UncertainRate? uncertainRate,
        SimulationOptions options
    )
    {
        Start = start;
        End = end;
        Traffic = traffic;
        Agents = agents;
        Interval = interval;
        this.uncertainRate = uncertainRate;
        Law = traffic.Patience.Law;
        AssumedFrom = traffic.Patience.AssumedFrom;
        Within = traffic.Thresholds.Within;
        ShortAbandon = traffic.Thresholds.ShortAbandon;
        handleTime = traffic.HandleTime ?? 0;
        service = options.Service;
        if (service == ServiceDistribution.LogNormal && handleTime > 0)
            logNormal = new(handleTime, options.ServiceDeviation);
    }

    [MethodImpl(Compilation.Inline)]
    public double DrawHandleTime(ref RandomStream random) =>
        service switch
        {
            ServiceDistribution.Exponential => handleTime * random.Exponential(),
            ServiceDistribution.LogNormal => logNormal?.Sample(ref random) ?? handleTime,
            ServiceDistribution.Deterministic => handleTime,
            _ => throw UnknownService(),
        };

    public double RateOn(DayRank day) => uncertainRate?.On(day) ?? Traffic.ArrivalRate;

    private InvalidOperationException UnknownService() => new($"{service} handle times cannot be drawn.");
}
