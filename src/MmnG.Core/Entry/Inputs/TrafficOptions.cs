namespace MmnG;

/// <summary>What the command line says about the traffic. Null means not given, and durations are in seconds.</summary>
internal sealed record TrafficOptions
{
    public double? Calls { get; init; }

    public double? CallsPerHour { get; init; }

    public double? CallsStandardDeviation { get; init; }

    public double? Interval { get; init; }

    public double? HandleTime { get; init; }

    public double? Within { get; init; }

    public double? ShortAbandon { get; init; }

    public double[]? Agents { get; init; }

    public double? AgentFactor { get; init; }

    public int? Lines { get; init; }

    public double? RedialProbability { get; init; }

    public double? BlockedRedialProbability { get; init; }

    public int? Concurrency { get; init; }

    public double? ConcurrencySlowdown { get; init; }

    /// <summary>Whether the lines are the question, so that there are busy tones without them.</summary>
    public bool SeeksLines { get; init; }

    public Method[]? Methods { get; init; }

    public ServiceLevelDefinition? Definition { get; init; }

    /// <summary>False where overlapping intervals are refused later.</summary>
    public bool WarnsOfOverlaps { get; init; }

    public Patience[]? Patience { get; init; }
}
