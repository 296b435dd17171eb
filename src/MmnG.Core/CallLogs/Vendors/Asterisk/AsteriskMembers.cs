namespace MmnG;

/// <summary>Collects the agents' events, and after the last file tells the sink who was logged in when.</summary>
internal sealed class AsteriskMembers(ReadContext context, ILoginSink sink)
{
    private const MemberChange InOrOut = MemberChange.Join | MemberChange.Leave;

    private static readonly StringComparer AnyCase = StringComparer.OrdinalIgnoreCase;

    private readonly Dictionary<string, List<MemberEvent>> byAgent = new(AnyCase);
    private readonly List<MemberEvent> restarts = [];

    // The place of the latest of the answers that an agent has given in a queue since anything else happened to them.
    private readonly Dictionary<List<MemberEvent>, Dictionary<string, int?>> streaks = [];
    private OrderedRun? run;
    private long first = long.MaxValue;
    private long last;

    /// <summary>Any event shows that the log covers its time.</summary>
    public void Cover(Stamp stamp)
    {
        long at = InstantOf(stamp);
        first = Math.Min(first, at);
        last = Math.Max(last, at);

        OrderedRun next = OrderedRun.Next(run, context.Source, at);
        if (next != run)
            streaks.Clear();
        run = next;
    }

    public void Restart(Stamp stamp)
    {
        restarts.Add(new(InstantOf(stamp), null, MemberChange.Restart));
        streaks.Clear();
    }

    public void Add(string agent, string? queue, Stamp stamp, MemberChange change)
    {
        if (!byAgent.TryGetValue(agent, out List<MemberEvent>? events))
        {
            events = [];
            byAgent.Add(agent, events);
        }

        var step = new MemberEvent(InstantOf(stamp), queue, change);
        if (change == MemberChange.Answer && run is { IsTrusted: true })
        {
            AddAnswer(events, step);
            return;
        }
        streaks.Remove(events);
        events.Add(step);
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

    // Of answers in a row only the first and the last tell anything, so memory need not follow the calls.
    private void AddAnswer(List<MemberEvent> events, MemberEvent answer)
    {
        if (!streaks.TryGetValue(events, out Dictionary<string, int?>? byQueue))
        {
            byQueue = [];
            streaks.Add(events, byQueue);
        }

        string queue = answer.Queue ?? "";
        bool hasFirst = byQueue.TryGetValue(queue, out int? latest);
        if (latest is { } place)
        {
            events[place] = answer;
            return;
        }
        byQueue[queue] = hasFirst ? events.Count : null;
        events.Add(answer);
    }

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

/// <summary>When one agent was logged in to one queue, and not paused.</summary>
internal static class MemberTimeline
{
    /// <summary>From events in any order, between the log's first and last instants.</summary>
    public static IEnumerable<(long From, long To)> Spans(IEnumerable<MemberEvent> events, long first, long last)
    {
        MemberEvent[] steps = [.. events.GroupBy(step => step.At, Together).OrderBy(step => step.At)];

        // A log may begin in mid-shift, or in mid-pause.
        bool isIn = steps.Select(Membership).FirstOrDefault(joins => joins is not null) == false;
        bool isPaused = Pausing(steps.FirstOrDefault(step => step.Change != MemberChange.Restart)) == false;
        long since = first;
        for (int i = 0; i < steps.Length; i++)
        {
            MemberEvent step = steps[i];
            if (isIn && !isPaused && step.At > since)
                yield return (since, step.At);
            since = step.At;

            if (step.Has(MemberChange.Restart))
                isIn = isIn && OutlastsRestart(steps, i);
            isIn = Membership(step) ?? isIn;
            isPaused = Pausing(step) ?? (isPaused && !step.Has(MemberChange.Join));
        }
        if (isIn && !isPaused && last > since)
            yield return (since, last);
    }

    private static MemberEvent Together(long at, IEnumerable<MemberEvent> events) =>
        new(at, null, events.Select(step => step.Change).Aggregate((all, change) => all | change));

    private static bool? Membership(MemberEvent step) => step.Sets(MemberChange.Join, MemberChange.Leave);

    private static bool? Pausing(MemberEvent step) => step.Sets(MemberChange.Pause, MemberChange.Unpause);

    // A restart drops the members or keeps them, by a setting, and logs neither. What the agent does next tells.
    private static bool OutlastsRestart(MemberEvent[] steps, int restart)
    {
        int next = Array.FindIndex(steps, restart, step => step.Change != MemberChange.Restart);
        return next >= 0 && Membership(steps[next]) != true;
    }
}

[Flags]
internal enum MemberChange
{
    Join = 1,
    Leave = 2,
    Pause = 4,
    Unpause = 8,

    /// <summary>Changes nothing, but shows that the agent is there.</summary>
    Answer = 16,
    Restart = 32,
}

/// <summary>What an agent did at an instant; in all of their queues if the queue is null.</summary>
internal readonly record struct MemberEvent(long At, string? Queue, MemberChange Change)
{
    public bool Has(MemberChange any) => (Change & any) != 0;

    /// <summary>
    /// True or false for one of two opposite changes. Both at once bring the agent back to where they were, in
    /// whichever order they came.
    /// </summary>
    public bool? Sets(MemberChange on, MemberChange off) => Has(on) == Has(off) ? null : Has(on);
}
