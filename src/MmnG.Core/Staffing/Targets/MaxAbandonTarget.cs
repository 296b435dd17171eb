namespace MmnG;

/// <summary>The greatest share of callers who may hang up.</summary>
internal sealed class MaxAbandonTarget(double most) : ShareTarget(Parameter, most)
{
    public const string Parameter = "MaxAbandon";

    public override bool IsAboutHangUps => true;

    public override double FluidShare(Traffic traffic) => 1 - Limit;

    // Safety staffing fades as the allowed hang-ups outgrow the noise in the load.
    public override double FirstGuess(Traffic traffic)
    {
        double fading = Math.Exp(-traffic.Load * Limit * Limit);
        return FluidAgents(traffic) + SafetyAgents(traffic) * fading;
    }

    public override string InWords(Traffic traffic) => $"at most {LimitInWords} of callers hanging up";

    protected override double Measure(QueueMeasures measures, Traffic traffic) => measures.Abandoned;
}
