namespace MmnG;

/// <summary>The longest mean wait of all callers, answered or not.</summary>
internal sealed class MaxAverageWaitTarget(double most) : TimeTarget(Parameter, most)
{
    public const string Parameter = "MaxAverageWait";

    public override string InWords(Traffic traffic) => $"a mean wait of at most {LimitInWords}";

    protected override double Measure(QueueMeasures measures, Traffic traffic) => measures.Wait;
}
