namespace MmnG;

/// <summary>The measures of one interval. One that is undefined, or that the method does not give, is null.</summary>
public class Performance : TrafficResult
{
    private static readonly QueueMeasures NoCalls = new();

    /// <param name="traffic">The interval.</param>
    /// <param name="agents">Its agents.</param>
    /// <param name="known">The measures by the traffic's method, if a search has them already.</param>
    internal Performance(Traffic traffic, double agents, QueueMeasures? known = null)
        : base(traffic, agents)
    {
        Measures = NoCalls;
        if (traffic.ArrivalRate == 0)
            return;
        Queue = traffic.With(agents);
        Queue.RequireSteadyState();
        Measures = known ?? traffic.Solver().Measures(Queue, traffic.Thresholds);
        Exact =
            traffic.Method == MmnG.Method.Exact
                ? Measures
                : traffic.Solver(MmnG.Method.Exact).Measures(Queue, traffic.Thresholds);
    }

    /// <summary>For measures that were not computed for a steady state.</summary>
    private protected Performance(QueueMeasures measures, Traffic traffic, double agents)
        : base(traffic, agents)
    {
        Measures = measures;
        if (traffic.ArrivalRate > 0)
        {
            Queue = traffic.With(agents);
            Exact = double.IsNaN(measures.Queued) ? null : measures;
        }
    }

    // PowerShell lists a class's own properties before those it inherits, and these belong first in a table.
    public override double? Calls { get; set; }

    public override double? IntervalSeconds { get; set; }

    public override double? HandleTimeSeconds { get; set; }

    public override double Agents { get; set; }

    public double WithinSeconds => Traffic.Thresholds.Within;

    public double ShortAbandonSeconds => Traffic.Thresholds.ShortAbandon;

    public string ServiceLevelDefinition => Traffic.Definition.ToString();

    public double? ServiceLevel => Share(Measures.ServiceLevel(Traffic.Definition));

    public double? AbandonProbability => Share(Measures.Abandoned);

    public double? QueueProbability => Share(Measures.Queued);

    public double? DelayProbability => Share(Measures.Delayed);

    public double? Occupancy => AgentsAreIdle ? 0 : Share(Measures.Occupancy);

    public double? AverageWaitSeconds => Numeric.OrNull(Measures.Wait);

    public double? AverageSpeedOfAnswerSeconds => Numeric.OrNull(Measures.SpeedOfAnswer);

    public double? AverageTimeToAbandonSeconds => Numeric.OrNull(Measures.TimeToAbandon);

    public double? AverageOfferedWaitSeconds => Numeric.OrNull(Measures.OfferedWait);

    public double? AverageOfferedWaitOfAbandonedSeconds => Numeric.OrNull(Measures.OfferedWaitOfAbandoned);

    public virtual double? AverageQueueLength =>
        Queue is null ? 0 : Numeric.OrNull(Traffic.ArrivalRate * Measures.Attempts * Measures.Wait);

    public double? ServedLateProbability => Share(Measures.ServedLate);

    public double? ShortAbandonProbability => Share(Measures.ShortAbandoned);

    public double? LateAbandonProbability => Share(Measures.LateAbandoned);

    public double? TailShare => Share(Measures.TailShare);

    internal QueueMeasures Measures { get; }

    // A simulated interval without calls may still have work, left from the one before.
    private bool AgentsAreIdle => Queue is null && double.IsNaN(Measures.Occupancy) && Agents > 0;

    private static double? Share(double value) => Numeric.OrNull(Numeric.Probability(value));
}
