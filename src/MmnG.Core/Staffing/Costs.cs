namespace MmnG;

/// <summary>Prices: of an agent's hour on the phones, of a hang-up, and of an hour of one caller's waiting.</summary>
internal sealed record Costs(double AgentPerHour, double PerAbandon, double WaitPerHour)
{
    private const double SecondsPerHour = 3600;

    /// <summary>The part of the hourly cost that falls as agents are added.</summary>
    public double OfCallers(QueueMeasures measures, double arrivalRate)
    {
        // A measure with no price may be one that the method does not give.
        double ofHangUps = PerAbandon > 0 ? PerAbandon * SecondsPerHour * measures.Abandoned : 0;
        double ofWaiting = WaitPerHour > 0 ? WaitPerHour * measures.Wait : 0;
        return arrivalRate * (ofHangUps + ofWaiting);
    }
}
