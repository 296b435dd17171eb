namespace MmnG;

/// <summary>A way to compute the measures of a stable queue.</summary>
internal abstract class QueueMethod
{
    public static QueueMethod Of(Method method) =>
        method switch
        {
            Method.Exact => ExactMethod.Instance,
            Method.Qed => QedMethod.Instance,
            Method.QedBalking => QedBalkingMethod.Instance,
            Method.QualityDriven => QualityDrivenMethod.Instance,
            Method.EfficiencyDriven => EfficiencyDrivenMethod.Instance,
            _ => throw new ArgumentOutOfRangeException(nameof(method)),
        };

    public abstract QueueMeasures Measures(QueueSystem queue, Thresholds thresholds);

    public abstract WaitTail TailAt(QueueSystem queue, double time);

    /// <summary>The open range of n/R in which the method holds.</summary>
    public virtual (double Above, double Below) AgentsPerLoad(PatienceLaw law) =>
        (law.NeverLeave, double.PositiveInfinity);

    /// <summary>The conditions of the method's recommended range that this queue misses; null if none.</summary>
    public virtual string? RangeMissed(QueueSystem queue, QueueMeasures exact) => null;
}
