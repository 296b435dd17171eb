namespace MmnG;

/// <summary>A number of agents, and the hourly cost of them and of their callers.</summary>
internal readonly record struct CostPoint(double Agents, double Cost)
{
    // Costs that agree to this share differ by rounding alone.
    private const double Rounding = 1e-14;

    /// <summary>Whether it is cheaper, or as cheap with fewer agents.</summary>
    public bool IsBetterThan(CostPoint other)
    {
        bool isTie = Math.Abs(Cost - other.Cost) <= Rounding * Cost;
        return isTie ? Agents < other.Agents : Cost < other.Cost;
    }
}
