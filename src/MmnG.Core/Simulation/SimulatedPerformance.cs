namespace MmnG;

/// <summary>Simulated measures. Each margin is a 95% half-width, and null with one replication.</summary>
public class SimulatedPerformance : Performance
{
    internal const string MethodName = "Simulation";

    private readonly ReplicationSums sums;
    private readonly SimulationOptions options;

    internal SimulatedPerformance(Traffic traffic, double agents, ReplicationSums sums, SimulationOptions options)
        : base(MeasuresOf(sums, traffic), traffic, agents)
    {
        this.sums = sums;
        this.options = options;
    }

    public override string Method => MethodName;

    public string ServiceDistribution => options.Service.ToString();

    public int Replications => options.Replications ?? 0;

    /// <summary>Gives the same result again.</summary>
    public int Seed => options.Seed;

    /// <summary>The calls behind the measures, over all replications.</summary>
    public long SimulatedCalls => (long)sums.Total.Calls;

    public override double? AverageQueueLength => sums.Value(SimulatedMeasure.QueueLength) ?? 0;

    public double? ServiceLevelMargin => sums.Margin(SimulatedMeasure.ServiceLevel);

    public double? AbandonProbabilityMargin => sums.Margin(SimulatedMeasure.Abandoned);

    /// <summary>0 without a limit on lines, since nobody can then get a busy tone.</summary>
    public double? BlockedProbabilityMargin =>
        sums.Margin(SimulatedMeasure.Blocked) * (Traffic.Rules.Lines is null ? 0 : 1);

    public double? QueueProbabilityMargin => sums.Margin(SimulatedMeasure.Queued);

    public double? DelayProbabilityMargin => sums.Margin(SimulatedMeasure.Delayed);

    public double? OccupancyMargin => sums.Margin(SimulatedMeasure.Occupancy);

    public double? AverageWaitSecondsMargin => sums.Margin(SimulatedMeasure.Wait);

    public double? AverageSpeedOfAnswerSecondsMargin => sums.Margin(SimulatedMeasure.SpeedOfAnswer);

    public double? AverageTimeToAbandonSecondsMargin => sums.Margin(SimulatedMeasure.TimeToAbandon);

    public double? AverageOfferedWaitSecondsMargin => sums.Margin(SimulatedMeasure.OfferedWait);

    public double? AverageOfferedWaitOfAbandonedSecondsMargin => sums.Margin(SimulatedMeasure.OfferedWaitOfAbandoned);

    public double? AverageQueueLengthMargin => sums.Margin(SimulatedMeasure.QueueLength);

    public double? ServedLateProbabilityMargin => sums.Margin(SimulatedMeasure.ServedLate);

    public double? ShortAbandonProbabilityMargin => sums.Margin(SimulatedMeasure.ShortAbandoned);

    public double? LateAbandonProbabilityMargin => sums.Margin(SimulatedMeasure.LateAbandoned);

    public double? TailShareMargin => TailShare is null ? null : sums.Margin(SimulatedMeasure.TailShare);

    private protected override double BlockedShare => Measures.Blocked;

    private protected override double AllAttemptsPerHour(double first) => first + sums.RedialsPerHour(Replications);

    private static QueueMeasures MeasuresOf(ReplicationSums sums, Traffic traffic)
    {
        bool hasAssumedTail = !double.IsNaN(traffic.Patience.AssumedFrom);
        return sums.Total.ToMeasures(hasAssumedTail);
    }
}
