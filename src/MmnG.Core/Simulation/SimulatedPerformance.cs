namespace MmnG;

/// <summary>Simulated measures. Each margin is a 95% half-width, and null with one replication.</summary>
public class SimulatedPerformance : Performance
{
    internal const string MethodName = "Simulation";

    private readonly ReplicationSums sums;
    private readonly SimulationOptions options;

    internal SimulatedPerformance(Traffic traffic, double agents, ReplicationSums sums, SimulationOptions options)
        : base(sums.Total.ToMeasures(!double.IsNaN(traffic.Patience.AssumedFrom)), traffic, agents) =>
        (this.sums, this.options) = (sums, options);

    public override string Method => MethodName;

    public string ServiceDistribution => options.Service.ToString();

    public int Replications => options.Replications ?? 0;

    /// <summary>Gives the same result again.</summary>
    public int Seed => options.Seed;

    /// <summary>The calls behind the measures, over all replications.</summary>
    public long SimulatedCalls => (long)sums.Total.Calls;

    public override double? AverageQueueLength => sums.Value(Simulated.QueueLength) ?? 0;

    public double? ServiceLevelMargin => sums.Margin(Simulated.ServiceLevel);

    public double? AbandonProbabilityMargin => sums.Margin(Simulated.Abandoned);

    public double? QueueProbabilityMargin => sums.Margin(Simulated.Queued);

    public double? DelayProbabilityMargin => sums.Margin(Simulated.Delayed);

    public double? OccupancyMargin => sums.Margin(Simulated.Occupancy);

    public double? AverageWaitSecondsMargin => sums.Margin(Simulated.Wait);

    public double? AverageSpeedOfAnswerSecondsMargin => sums.Margin(Simulated.SpeedOfAnswer);

    public double? AverageTimeToAbandonSecondsMargin => sums.Margin(Simulated.TimeToAbandon);

    public double? AverageOfferedWaitSecondsMargin => sums.Margin(Simulated.OfferedWait);

    public double? AverageOfferedWaitOfAbandonedSecondsMargin => sums.Margin(Simulated.OfferedWaitOfAbandoned);

    public double? AverageQueueLengthMargin => sums.Margin(Simulated.QueueLength);

    public double? ServedLateProbabilityMargin => sums.Margin(Simulated.ServedLate);

    public double? ShortAbandonProbabilityMargin => sums.Margin(Simulated.ShortAbandoned);

    public double? LateAbandonProbabilityMargin => sums.Margin(Simulated.LateAbandoned);

    public double? TailShareMargin => TailShare is null ? null : sums.Margin(Simulated.TailShare);
}
