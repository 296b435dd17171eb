namespace MmnG;

/// <summary>The greatest share of their time that agents may be busy.</summary>
internal sealed class MaxOccupancyTarget(double most) : ShareTarget(Parameter, most)
{
    public const string Parameter = "MaxOccupancy";

    public override double FluidShare(Traffic traffic) => 1 / Limit;

    public override string InWords(Traffic traffic) => $"agents busy at most {LimitInWords} of their time";

    protected override double Measure(QueueMeasures measures, Traffic traffic) => measures.Occupancy;
}
