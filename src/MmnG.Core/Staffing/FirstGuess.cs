namespace MmnG;

/// <summary>Where a search for agents begins. It changes the speed only.</summary>
internal static class FirstGuess
{
    public static double For(Target target, Traffic traffic)
    {
        double load = traffic.Load,
            fluid = load * target.FluidShare(traffic),
            safety = 0.5 * Math.Sqrt(load);
        return target.Name switch
        {
            nameof(Target.ServiceLevel) when Spread(traffic) is > 0 and < 10 and double spread => load
                * ShareFor(target.Limit, spread, traffic),

            // Safety staffing fades as the allowed hang-ups outgrow the noise in the load.
            nameof(Target.MaxAbandon) => fluid + safety * Math.Exp(-load * target.Limit * target.Limit),
            _ => fluid + safety,
        };
    }

    // (6.12): the share of callers who would outlast the offered wait is normal about n/R, with this deviation.
    private static double Spread(Traffic traffic) =>
        Math.Sqrt(traffic.Patience.Law.Density(traffic.Thresholds.Within) / traffic.ArrivalRate);

    private static double ShareFor(double serviceLevel, double spread, Traffic traffic)
    {
        double staying = traffic.Patience.Law.Survival(traffic.Thresholds.Within),
            low = staying - 4 * spread,
            high = Math.Max(serviceLevel, staying) + 4 * spread;
        while ((high - low) * traffic.Load > 0.5 && high - low > 1e-9)
        {
            double share = (low + high) / 2,
                served = traffic.Definition == ServiceLevelDefinition.Offered ? Math.Min(1, share) : 1;
            (low, high) =
                served * StandardNormal.Survival((staying - share) / spread) < serviceLevel
                    ? (share, high)
                    : (low, share);
        }
        return (low + high) / 2;
    }
}
