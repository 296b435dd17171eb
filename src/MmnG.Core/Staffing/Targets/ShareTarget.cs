namespace MmnG;

/// <summary>A bound on a share of the callers, or of the agents' time.</summary>
internal abstract class ShareTarget : Target
{
    private readonly bool isLowerBound;

    protected ShareTarget(string name, double limit, bool isLowerBound = false, string sought = "agents")
        : base(name, limit)
    {
        if (limit is <= 0 or >= 1)
        {
            string example = isLowerBound ? "80%" : "5%";
            throw Problem.UnreachableTarget.Error(
                $"-{name} {limit:0%} is no target, because it is met either by any number of {sought} or by "
                    + $"none. Give a share between 0 and 1, such as {example}."
            );
        }
        this.isLowerBound = isLowerBound;
    }

    protected string LimitInWords => Invariant($"{100 * Limit:0.###}%");

    // A share flattens out near 0 and 1, where the logarithm of its odds still moves with n.
    protected override double SlackAt(double value)
    {
        double odds = value / Math.Max(0, 1 - value);
        double oddsAgainstLimit = (1 - Limit) / Limit;
        double excess = Math.Log(odds * oddsAgainstLimit);
        return isLowerBound ? excess : -excess;
    }
}
