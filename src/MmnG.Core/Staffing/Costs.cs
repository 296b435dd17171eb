namespace MmnG;

/// <summary>Prices: of an agent's hour on the phones, of a hang-up, and of an hour of one caller's waiting.</summary>
internal sealed record Costs(double AgentPerHour, double PerAbandon, double WaitPerHour)
{
    private const double SecondsPerHour = 3600;

    /// <summary>
    /// The part of the hourly cost that falls as agents are added. A caller who gets a busy tone and does not try again
    /// is lost, and costs as much as a hang-up. Otherwise too few agents would look cheap, by blocking the calls.
    /// </summary>
    public double OfCallers(QueueMeasures measures, Traffic traffic)
    {
        double lost = measures.Abandoned + (1 - traffic.Rules.BlockedRedial) * measures.Blocked;

        // A measure with no price may be one that the method does not give.
        double ofHangUps = PerAbandon > 0 ? PerAbandon * SecondsPerHour * lost : 0;
        double ofWaiting = WaitPerHour > 0 ? WaitPerHour * measures.Wait : 0;
        return traffic.ArrivalRate * measures.Attempts * (ofHangUps + ofWaiting);
    }
}
