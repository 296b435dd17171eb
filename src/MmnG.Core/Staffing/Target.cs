namespace MmnG;

/// <summary>A bound on one measure, which more agents can only help to meet.</summary>
internal sealed class Target
{
    private readonly Func<QueueMeasures, Traffic, double> measure;
    private readonly Func<Traffic, double> fluidShare;
    private readonly bool isShare;
    private readonly double sign;

    private Target(
        string name,
        double limit,
        bool isShare,
        Func<QueueMeasures, Traffic, double> measure,
        Func<Traffic, double> fluidShare,
        double sign = -1
    )
    {
        if (isShare && limit is <= 0 or >= 1)
            throw Problem.UnreachableTarget.Error(
                $"-{name} {limit:0%} is no target: every staffing misses it, or none does. Give a share between 0 and 1, such as {(sign > 0 ? "80%" : "5%")}."
            );
        if (limit <= 0)
            throw Problem.UnreachableTarget.Error(
                $"No staffing reaches -{name} 0, since some callers always wait. Give a positive time, such as 20s."
            );
        (Name, Limit, this.isShare, this.measure, this.fluidShare, this.sign) = (
            name,
            limit,
            isShare,
            measure,
            fluidShare,
            sign
        );
    }

    /// <summary>The parameter's name.</summary>
    public string Name { get; }

    public double Limit { get; }

    public static Target ServiceLevel(double least) =>
        new(
            nameof(ServiceLevel),
            least,
            true,
            (m, t) => m.ServiceLevel(t.Definition),
            t =>
                Math.Max(
                    t.Definition == ServiceLevelDefinition.Offered ? least : 0,
                    t.Patience.Law.Survival(t.Thresholds.Within)
                ),
            sign: 1
        );

    public static Target MaxAbandon(double most) =>
        new(nameof(MaxAbandon), most, true, (m, _) => m.Abandoned, _ => 1 - most);

    public static Target MaxAverageWait(double most) =>
        new(nameof(MaxAverageWait), most, false, (m, _) => m.Wait, t => t.Patience.Law.Survival(most));

    public static Target MaxAverageSpeedOfAnswer(double most) =>
        new(
            nameof(MaxAverageSpeedOfAnswer),
            most,
            false,
            (m, _) => m.SpeedOfAnswer,
            t => t.Patience.Law.Survival(most)
        );

    public static Target MaxDelayProbability(double most) =>
        new(nameof(MaxDelayProbability), most, true, (m, _) => m.Delayed, t => 1 - most * t.Patience.Law.Balk);

    public static Target MaxOccupancy(double most) =>
        new(nameof(MaxOccupancy), most, true, (m, _) => m.Occupancy, _ => 1 / most);

    /// <summary>n/R in the fluid limit: a first guess.</summary>
    public double FluidShare(Traffic traffic) => fluidShare(traffic);

    /// <summary>Positive when the target is met, on a scale that is roughly linear in n; NaN when the measure is not given.</summary>
    public double Slack(QueueMeasures measures, Traffic traffic)
    {
        double value = Math.Max(0, measure(measures, traffic));
        return sign * Math.Log(isShare ? value / Math.Max(0, 1 - value) * ((1 - Limit) / Limit) : value / Limit);
    }

    public override string ToString() =>
        isShare ? Invariant($"{Name} {100 * Limit:0.##########}%") : Invariant($"{Name} {Limit:0.##########}s");
}
