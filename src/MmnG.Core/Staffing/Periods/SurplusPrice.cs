namespace MmnG;

/// <summary>
/// A price, in agent time, for each call in time beyond the target: a Lagrange multiplier. An interval's net cost is
/// its agent time less the price of its surplus. A staffing that meets the target has no negative surplus in all, so
/// it costs at least the sum of its net costs, whatever the price.
/// </summary>
internal sealed class SurplusPrice(double price, double level)
{
    // Small steps, because too high a price makes every interval compute agents that it will never get.
    private const double Growth = 1.2;
    private const double MostGrowth = 1e15;
    private const int Halvings = 30;

    /// <summary>The least price at which the intervals' own best choices meet the level, which bounds best.</summary>
    public static SurplusPrice Balancing(IReadOnlyList<ServiceCurve> curves, double level)
    {
        bool IsEnough(double tried) => new SurplusPrice(tried, level).Surplus(curves) >= 0;

        double first = curves.Min(curve => curve.Length / curve.Calls);
        double low = 0;
        double high = first;
        while (!IsEnough(high))
        {
            low = high;
            high *= Growth;
            if (high > MostGrowth * first)
            {
                throw Problem.UnreachableTarget.Error(
                    $"-ServiceLevel cannot be met within the limit of {Limits.Agents:N0} agents. "
                        + $"Check the units of the volume and the handle time, or ease the target."
                );
            }
        }

        for (int i = 0; i < Halvings; i++)
        {
            double middle = (low + high) / 2;
            if (IsEnough(middle))
                high = middle;
            else
                low = middle;
        }
        return new(high, level);
    }

    public double NetCost(ServiceCurve curve, int extra) =>
        extra * curve.Length - price * curve.With(extra).SurplusOver(level);

    /// <summary>The extra agents with the least net cost.</summary>
    public int Best(ServiceCurve curve)
    {
        int best = 0;
        double least = NetCost(curve, 0);
        for (int extra = 1; CouldCostAtMost(least, curve, extra); extra++)
        {
            double cost = NetCost(curve, extra);
            if (cost >= least)
                continue;
            best = extra;
            least = cost;
        }
        return best;
    }

    /// <summary>False once these extra agents, and so any more, would cost too much with every call in time.</summary>
    public bool CouldCostAtMost(double netCost, ServiceCurve curve, int extra) =>
        extra <= curve.MostExtra && extra * curve.Length - price * curve.MostInTime * (1 - level) <= netCost;

    // Nearly all the time goes into the curves' points, so they share the cores. The sum keeps one order.
    private double Surplus(IReadOnlyList<ServiceCurve> curves)
    {
        double[] surpluses = new double[curves.Count];
        Cores.ForEach(curves.Count, i => surpluses[i] = curves[i].With(Best(curves[i])).SurplusOver(level));
        return surpluses.Sum();
    }
}
