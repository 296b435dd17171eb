using MathNet.Numerics.Optimization;

namespace MmnG;

/// <summary>
/// The cheapest staffing. The cost can have several minima, as when callers all hang up at about one time, so this
/// branches and bounds: callers' costs only fall with n, which bounds the total on any range from below.
/// </summary>
internal sealed class CostSearch(Costs costs, Traffic traffic, Func<double, QueueMeasures> measuresAt)
{
    private double bestAgents;
    private double bestCost = double.PositiveInfinity;

    public double Cheapest(double lowest, double highest, bool fractional)
    {
        Try(lowest);
        bool callersCostNothing = bestCost == costs.AgentPerHour * lowest;
        if (callersCostNothing)
            return lowest;

        // Square-root staffing is seldom far off, and a good early cost prunes the rest.
        double squareRootStaffing = Math.Ceiling((traffic.Load + Math.Sqrt(traffic.Load)) / traffic.AgentFactor);
        Try(Numeric.Clamp(squareRootStaffing, lowest, highest));

        // Beyond this, the agents alone cost more than the best so far.
        double top = Math.Min(highest, Math.Ceiling(bestCost / costs.AgentPerHour));
        if (top > lowest)
        {
            double callerCostAtTop = Try(top);
            Explore(Math.Floor(lowest), top, callerCostAtTop);
        }
        if (fractional)
            Refine(Math.Max(lowest, bestAgents - 1), Math.Min(highest, bestAgents + 1));
        return bestAgents;
    }

    // The whole numbers strictly between the two ends, the half that holds the best so far first.
    private void Explore(double low, double high, double callerCostAtHigh)
    {
        double leastPossibleCost = costs.AgentPerHour * (low + 1) + callerCostAtHigh;
        if (high - low <= 1 || leastPossibleCost > bestCost)
            return;

        double middle = Math.Ceiling(Math.Floor(low + high) / 2);
        double callerCostAtMiddle = Try(middle);
        if (bestAgents > middle)
        {
            Explore(middle, high, callerCostAtHigh);
            Explore(low, middle, callerCostAtMiddle);
        }
        else
        {
            Explore(low, middle, callerCostAtMiddle);
            Explore(middle, high, callerCostAtHigh);
        }
    }

    // Every trial updates the best, so the minimizer's own answer is not needed, even when the minimum is at an end.
    private void Refine(double low, double high)
    {
        // The minimizer may look beyond the ends, where a rising cost sends it back.
        double Total(double position)
        {
            double agents = Numeric.Clamp(position, low, high);
            double overshoot = Math.Abs(position - agents);
            return costs.AgentPerHour * (agents + overshoot) + Try(agents);
        }

        if (high > low)
        {
            GoldenSectionMinimizer.Minimum(
                ObjectiveFunction.ScalarValue(Total),
                low,
                high,
                xTolerance: 1e-7,
                maxIterations: 200,
                maxExpansionSteps: 60
            );
        }
    }

    // Keeps these agents if they are the best so far, and returns the callers' part of their cost.
    private double Try(double agents)
    {
        double callerCost = costs.OfCallers(measuresAt(agents), traffic.ArrivalRate);
        double total = costs.AgentPerHour * agents + callerCost;
        if (double.IsNaN(total))
            throw StaffingGoal.NotGiven(traffic, "-WaitCostPerHour");
        if (total < bestCost || (total == bestCost && agents < bestAgents))
        {
            bestAgents = agents;
            bestCost = total;
        }
        return callerCost;
    }
}
