namespace MmnG;

/// <summary>How busy a simulated day is among all days. A busy day is busy throughout.</summary>
internal readonly struct DayRank(double shareBusier)
{
    public double ShareBusier { get; } = shareBusier;

    /// <summary>The same on the scale of a standard normal, where a busier day is higher.</summary>
    public double Score { get; } = -StandardNormal.Quantile(shareBusier);
}
