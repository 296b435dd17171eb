namespace MmnG;

/// <summary>Queues that share agents need far fewer of them than the same queues staffed apart.</summary>
internal sealed class SharedAgentsCheck(CheckContext context) : Check(context)
{
    // Helping out now and then, or in a small part of the centre, changes little.
    private const double NotableShare = 0.1;
    private const int FewestCalls = 30;

    private readonly bool isWanted = context.ListsFindings || context.Reads.HasFlag(CallFields.QueuesApart);
    private readonly AgentCalls agents = new();

    [MethodImpl(Compilation.Hot)]
    public override void Observe(CallBatch calls)
    {
        for (int i = 0; isWanted && i < calls.Count; i++)
        {
            if (calls[i].Queue is not null)
                agents.Add(calls[i]);
        }
    }

    public override CallLogFinding? Conclude()
    {
        CallsByQueue[] shared = [.. agents.ByAgent.Values.Where(ServesSeveralQueues)];
        long calls = shared.Sum(agent => agent.Total);
        double share = (double)calls / agents.Total;
        if (calls < FewestCalls || share < NotableShare)
            return null;

        return new(
            "SharedAgents",
            Severity.Warning,
            calls,
            [],
            $"{share:0%} of the answered calls went to agents who serve several queues ({shared.Length:N0} of "
                + $"{agents.ByAgent.Count:N0} agents). Staffing each queue apart then asks for too many people, and "
                + $"each queue's Agents count the same people again. Find the teams with Get-MmnGTeam, and staff "
                + $"them with New-MmnGTeamPlan."
        );
    }

    private static bool ServesSeveralQueues(CallsByQueue agent)
    {
        long outsideMainQueue = agent.Total - agent.Queues.Max(queue => queue.Calls);
        return (double)outsideMainQueue / agent.Total >= NotableShare;
    }
}
