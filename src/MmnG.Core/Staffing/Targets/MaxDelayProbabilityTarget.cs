namespace MmnG;

/// <summary>The greatest share of callers who may wait at all.</summary>
internal sealed class MaxDelayProbabilityTarget(double most) : ShareTarget(Parameter, most)
{
    public const string Parameter = "MaxDelayProbability";

    public override double FluidShare(Traffic traffic) => 1 - Limit * traffic.Patience.Law.Balk;

    public override string InWords(Traffic traffic) => $"at most {LimitInWords} of callers waiting at all";

    protected override double Measure(QueueMeasures measures, Traffic traffic) => measures.Delayed;
}
