using MathNet.Numerics.Optimization;

namespace MmnG;

/// <summary>
/// The cheapest staffing. The cost can have several minima, as when callers all hang up at about one time, so this branches
/// and bounds: callers' costs only fall with n, which bounds the total on any range from below.
/// </summary>
internal sealed class CostSearch(Costs costs, Traffic traffic, Func<double, QueueMeasures> measuresAt)
{
    private double best;
    private double bestCost = double.PositiveInfinity;

    public double Cheapest(double lowest, double highest, bool fractional)
    {
        Try(lowest);
        if (bestCost == costs.AgentPerHour * lowest)
            return lowest;
        Try(Numeric.Clamp(Math.Ceiling(traffic.Load + Math.Sqrt(traffic.Load)), lowest, highest));

        // Beyond this, the agents alone cost more than the best so far.
        double top = Math.Min(highest, Math.Ceiling(bestCost / costs.AgentPerHour));
        if (top > lowest)
            Explore(Math.Floor(lowest), top, Try(top));
        if (fractional)
            Refine(Math.Max(lowest, best - 1), Math.Min(highest, best + 1));
        return best;
    }

    // The whole numbers strictly between the two ends.
    private void Explore(double low, double high, double callerCostAtHigh)
    {
        if (high - low <= 1 || costs.AgentPerHour * (low + 1) + callerCostAtHigh > bestCost)
            return;
        double middle = Math.Ceiling(Math.Floor(low + high) / 2),
            callerCost = Try(middle);
        if (best > middle)
        {
            Explore(middle, high, callerCostAtHigh);
            Explore(low, middle, callerCost);
        }
        else
        {
            Explore(low, middle, callerCost);
            Explore(middle, high, callerCostAtHigh);
        }
    }

    // Every trial updates the best, so the minimizer's own verdict is not needed, even when the minimum is at an end.
    private void Refine(double low, double high)
    {
        double Total(double position)
        {
            double agents = Numeric.Clamp(position, low, high);
            return costs.AgentPerHour * (agents + Math.Abs(position - agents)) + Try(agents);
        }
        if (high > low)
            GoldenSectionMinimizer.Minimum(ObjectiveFunction.ScalarValue(Total), low, high, 1e-7, 200, 60);
    }

    private double Try(double agents)
    {
        double callerCost = costs.OfCallers(measuresAt(agents), traffic.ArrivalRate),
            total = costs.AgentPerHour * agents + callerCost;
        if (double.IsNaN(total))
            throw StaffingGoal.NotGiven(traffic, "-WaitCostPerHour");
        if (total < bestCost || (total == bestCost && agents < best))
            (best, bestCost) = (agents, total);
        return callerCost;
    }
}
