namespace MmnG;

/// <summary>The longest mean wait of the callers who are answered.</summary>
internal sealed class MaxAverageSpeedOfAnswerTarget(double most) : TimeTarget(Parameter, most)
{
    public const string Parameter = "MaxAverageSpeedOfAnswer";

    public override string InWords(Traffic traffic) => $"a mean speed of answer of at most {LimitInWords}";

    protected override double Measure(QueueMeasures measures, Traffic traffic) => measures.SpeedOfAnswer;
}
