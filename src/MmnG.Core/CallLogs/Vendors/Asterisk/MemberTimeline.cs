namespace MmnG;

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
