namespace MmnG;

/// <summary>The least share of calls to answer within the target time, by the traffic's definition.</summary>
internal sealed class ServiceLevelTarget(double least) : ShareTarget(Parameter, least, isLowerBound: true)
{
    public const string Parameter = "ServiceLevel";

    public override double FluidShare(Traffic traffic)
    {
        double mustBeServed = HangUpsCountAgainst(traffic) ? Limit : 0;
        return Math.Max(mustBeServed, Staying(traffic));
    }

    public override double FirstGuess(Traffic traffic)
    {
        double spread = Spread(traffic);
        return spread is > 0 and < 10 ? traffic.Load * ShareByBisection(spread, traffic) : base.FirstGuess(traffic);
    }

    public override double RelativeLoss(QueueMeasures measures, Traffic traffic) =>
        Math.Max(0, 1 - Measure(measures, traffic)) / (1 - Limit);

    public override string InWords(Traffic traffic) =>
        $"{LimitInWords} of calls answered within {SecondsInWords(traffic.Thresholds.Within)}";

    protected override double Measure(QueueMeasures measures, Traffic traffic) =>
        measures.ServiceLevel(traffic.Definition);

    private static bool HangUpsCountAgainst(Traffic traffic) => traffic.Definition == ServiceLevelDefinition.Offered;

    // The share of callers whose patience outlasts the target time.
    private static double Staying(Traffic traffic) => traffic.Patience.Law.Survival(traffic.Thresholds.Within);

    // (6.12): the share of callers who would outlast the offered wait is normal about n/R, with this deviation.
    private static double Spread(Traffic traffic) =>
        Math.Sqrt(traffic.Patience.Law.Density(traffic.Thresholds.Within) / traffic.ArrivalRate);

    // The n/R at which that normal law meets the limit, to within half an agent.
    private double ShareByBisection(double spread, Traffic traffic)
    {
        double staying = Staying(traffic);
        double low = staying - 4 * spread;
        double high = Math.Max(Limit, staying) + 4 * spread;
        while ((high - low) * traffic.Load > 0.5 && high - low > 1e-9)
        {
            double share = (low + high) / 2;
            double served = HangUpsCountAgainst(traffic) ? Math.Min(1, share) : 1;
            double inTime = StandardNormal.Survival((staying - share) / spread);
            if (served * inTime < Limit)
                low = share;
            else
                high = share;
        }
        return (low + high) / 2;
    }
}
