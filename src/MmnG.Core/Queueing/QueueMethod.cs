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

    /// <summary>At least P{Ab} and E[W], which are all that a cost needs.</summary>
    public virtual QueueMeasures PricedMeasures(QueueSystem queue) => Measures(queue, Thresholds.None);

    /// <summary>A much quicker method that is right to two or three digits near this queue; null if none is.</summary>
    public virtual QueueMethod? RoughNear(QueueSystem queue) => null;

    /// <summary>This method, free to save time by erring this much in a share.</summary>
    public virtual QueueMethod Allowing(double error) => this;

    public abstract WaitTail TailAt(QueueSystem queue, double time);

    /// <summary>The open range of n/R in which the method holds.</summary>
    public virtual (double Above, double Below) AgentsPerLoad(PatienceLaw law) =>
        (law.NeverLeave, double.PositiveInfinity);

    /// <summary>The conditions of the method's recommended range that this queue misses; null if none.</summary>
    public virtual string? RangeMissed(QueueSystem queue, QueueMeasures exact) => null;
}
