namespace MmnG;

/// <summary>The same interval over many days.</summary>
internal sealed class TypicalCounts
{
    private double callsSum;
    private double callsSquares;

    public IntervalCounts Total { get; } = new();

    public int Days { get; private set; }

    public double Seconds { get; private set; }

    public double AgentSeconds { get; private set; }

    /// <summary>A Poisson count's variance is its mean; what exceeds that is uncertainty in the rate.</summary>
    public double ExcessDeviation
    {
        get
        {
            if (Days < 2)
                return 0;
            double mean = callsSum / Days;
            double variance = (callsSquares - callsSum * callsSum / Days) / (Days - 1);
            return Math.Sqrt(Math.Max(0, variance - mean));
        }
    }

    public void Add(IntervalCounts counts, double seconds, double usualSeconds, double agents)
    {
        // An interval stretched by a change of the clocks must not count as a busy one.
        double calls = counts.Calls * (usualSeconds / seconds);
        Total.Add(counts);
        Days++;
        Seconds += seconds;
        AgentSeconds += agents * seconds;
        callsSum += calls;
        callsSquares += calls * calls;
    }
}
