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

    public double LoggedInSeconds { get; private set; }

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

    /// <summary>Adds one day, on which the interval comes twice if the clocks go back.</summary>
    public void AddDay(QueueCounts queue, IEnumerable<Slot> slots, double usualSeconds)
    {
        long counted = 0;
        double seconds = 0;
        foreach (Slot slot in slots)
        {
            IntervalCounts counts = queue.CountsIn(slot);
            Total.Add(counts);
            counted += counts.Calls;
            seconds += slot.Seconds;
            AgentSeconds += queue.AgentsIn(slot) * slot.Seconds;
            LoggedInSeconds += (queue.LoggedInAgentsIn(slot) ?? 0) * slot.Seconds;
        }

        // An interval stretched by a change of the clocks must not count as a busy one.
        double calls = counted * (usualSeconds / seconds);
        Days++;
        Seconds += seconds;
        callsSum += calls;
        callsSquares += calls * calls;
    }
}
