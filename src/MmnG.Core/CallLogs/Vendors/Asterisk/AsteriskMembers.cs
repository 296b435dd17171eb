namespace MmnG;

/// <summary>Collects the agents' events, and after the last file tells the sink who was logged in when.</summary>
internal sealed class AsteriskMembers(ReadContext context, ILoginSink sink)
{
    private const MemberChange InOrOut = MemberChange.Join | MemberChange.Leave;

    private static readonly StringComparer AnyCase = StringComparer.OrdinalIgnoreCase;

    private readonly Dictionary<string, List<MemberEvent>> byAgent = new(AnyCase);
    private readonly List<MemberEvent> restarts = [];
    private long first = long.MaxValue;
    private long last;

    /// <summary>Any event shows that the log covers its time.</summary>
    public void Cover(Stamp stamp)
    {
        long at = InstantOf(stamp);
        first = Math.Min(first, at);
        last = Math.Max(last, at);
    }

    public void Restart(Stamp stamp) => restarts.Add(new(InstantOf(stamp), null, MemberChange.Restart));

    public void Add(string agent, string? queue, Stamp stamp, MemberChange change)
    {
        if (!byAgent.TryGetValue(agent, out List<MemberEvent>? events))
        {
            events = [];
            byAgent.Add(agent, events);
        }
        events.Add(new(InstantOf(stamp), queue, change));
    }

    public void Flush()
    {
        bool hasLogins = false;
        List<string> neverIn = [];
        foreach (var agent in byAgent)
        {
            ILookup<string?, MemberEvent> byQueue = agent.Value.ToLookup(step => step.Queue, AnyCase);
            bool logsIn = agent.Value.Exists(step => step.Has(InOrOut));
            foreach (string? queue in QueuesOf(byQueue).Where(context.Options.Selection.IncludesQueue))
            {
                if (logsIn)
                    Report(agent.Key, queue, byQueue);
                else
                    neverIn.Add(agent.Key);
                hasLogins |= logsIn;
            }
        }
        if (hasLogins && neverIn.Count > 0)
            WarnOfStaticMembers(neverIn);
        byAgent.Clear();
    }

    // AGENTLOGIN names no queue, so it holds for those in which the agent is seen.
    private static IEnumerable<string?> QueuesOf(ILookup<string?, MemberEvent> byQueue) =>
        byQueue.Select(queue => queue.Key).Where(queue => queue is not null).DefaultIfEmpty();

    private long InstantOf(Stamp stamp) =>
        context.Zone?.Instant(stamp.Ticks, stamp.Offset, notBefore: 0) ?? Stamp.Instant(stamp.Ticks, stamp.Offset);

    private void Report(string agent, string? queue, ILookup<string?, MemberEvent> byQueue)
    {
        bool hasOwnLogins = byQueue[queue].Any(step => step.Has(InOrOut));
        IEnumerable<MemberEvent> general = byQueue[null].Where(step => !hasOwnLogins || !step.Has(InOrOut));
        IEnumerable<MemberEvent> events = byQueue[queue].Concat(general).Concat(restarts);
        string? group = context.Options.Selection.GroupOf(queue);
        foreach ((long from, long to) in MemberTimeline.Spans(events, first, last))
            sink.AddLogin(agent, group, from, to);
    }

    private void WarnOfStaticMembers(List<string> agents) =>
        context.Tables.Observer.Warn(
            $"LoggedInAgents may be off, since some agents answer or pause but never log in or out, such as "
                + $"{Wording.Quote(agents[0])}. Static members never do. If they log in under another name, "
                + "set log_membername_as_agent in queues.conf. The Agents property does not depend on log-ins."
        );
}
