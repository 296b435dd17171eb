namespace MmnG;

/// <summary>What lines, redials and chats do to the agents that a load needs.</summary>
internal static class Workload
{
    /// <summary>The agents that one unit of load keeps busy, when each holds all the chats allowed.</summary>
    public static double AgentsPerLoad(QueueRules rules) => 1 / rules.Pace(rules.Concurrency);

    /// <summary>The traffic that the places for chats see when all are taken, each as an agent of its own.</summary>
    public static Traffic OfPlaces(Traffic traffic) =>
        traffic.Rules.Concurrency == 1
            ? traffic
            : traffic with
            {
                HandleTime = traffic.HandleTime * traffic.Rules.Concurrency * AgentsPerLoad(traffic.Rules),
            };

    /// <summary>The open range of n/R outside which the method fails, or the queue has no steady state.</summary>
    public static (double Above, double Below) Bounds(QueueMethod method, Traffic traffic)
    {
        PatienceLaw law = traffic.Patience.Law;
        QueueRules rules = traffic.Rules;
        if (rules.IsPlain)
            return method.AgentsPerLoad(law);
        return (rules.LeastCapacityPerLoad(law) * AgentsPerLoad(rules), double.PositiveInfinity);
    }

    /// <summary>The people beyond whom callers notice no change, since each line then has an agent.</summary>
    public static double MostOfUse(Traffic traffic) =>
        traffic.Rules.Lines is { } lines
            ? Math.Min(traffic.MostAgents, Math.Ceiling(lines / traffic.AgentFactor))
            : traffic.MostAgents;
}
