namespace MmnG;

/// <summary>The service of the people on shift. Unlike a what-if, a roster may leave calls with nobody to answer them.</summary>
internal sealed class RosterService(QueueMeasures measures, Traffic traffic, double agents)
    : Performance(measures, traffic, agents)
{
    /// <summary>A refused interval would drop out of every total, and take the worst service with it.</summary>
    public static Performance Of(Traffic traffic, double agents)
    {
        bool allHangUp = traffic.Patience.Law.NeverLeave == 0 && traffic.Rules == QueueRules.Plain;
        if (agents > 0 || traffic.ArrivalRate == 0 || !allHangUp)
            return new(traffic, agents);
        return new RosterService(UncertainVolume.Overloaded(traffic.With(agents), traffic.Thresholds), traffic, agents);
    }
}
