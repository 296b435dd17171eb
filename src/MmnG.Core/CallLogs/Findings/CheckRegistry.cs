namespace MmnG;

/// <summary>Every check of one read. Those with a name here are told by the reader what it has mended.</summary>
internal sealed class CheckRegistry
{
    private readonly Check[] all;
    private readonly CallBatch recentCalls = new();

    public CheckRegistry(CheckContext context)
    {
        Context = context;
        Recent = context.Options.RecentDays is { } recent ? new(context.Within(recent)) : null;
        var days = new DayVolumes(context);
        all =
        [
            RepeatedCalls = new(context),
            JoinedLegs = new(context),
            NotInbound = new(context),
            MenuHangUps = new(context),
            LongCalls = new(context),
            new InstantHangUpsCheck(context),
            new CoarseWaitsCheck(context),
            TwelveHourClock = new(context),
            new UtcStampsCheck(context),
            new MixedClocksCheck(context),
            new NoArrivalsCheck(context),
            RepeatedHour = new(context),
            days,
            new PartDayCheck(context, days),
            new OddDayCheck(context, days),
            new MissingDayCheck(context, days),
            new RedialsCheck(context),
            new FewHangUpsCheck(context),
            new NoAgentsCheck(context),
            new SharedAgentsCheck(context),
        ];
    }

    public CheckContext Context { get; }

    /// <summary>The same checks on the recent days alone, where those were asked for.</summary>
    public CheckRegistry? Recent { get; }

    public RepeatedCallsCheck RepeatedCalls { get; }

    public JoinedLegsCheck JoinedLegs { get; }

    public NotInboundCheck NotInbound { get; }

    public MenuHangUpsCheck MenuHangUps { get; }

    public LongCallsCheck LongCalls { get; }

    public TwelveHourClockCheck TwelveHourClock { get; }

    public RepeatedHourCheck RepeatedHour { get; }

    public void Observe(CallBatch calls)
    {
        foreach (Check check in all)
            check.Observe(calls);
        Recent?.Observe(RecentOf(calls));
    }

    /// <summary>The gravest first.</summary>
    public List<CallLogFinding> Conclude() =>
        [.. all.Select(check => check.Conclude()).OfType<CallLogFinding>().OrderBy(finding => finding.Level)];

    public List<CallLogFinding> ConcludeRecent()
    {
        if (Recent is null)
            return [];
        Recent.Context.DatesAreGuessed = Context.DatesAreGuessed;

        // These are told of calls during the reading, so they count the whole log, and are kept if they are recent too.
        Check[] told = [RepeatedCalls, JoinedLegs, NotInbound, MenuHangUps, LongCalls, RepeatedHour];
        IEnumerable<CallLogFinding> ofReading = told.Select(check => check.Conclude())
            .OfType<CallLogFinding>()
            .Where(finding =>
                finding.Dates.Length == 0 || finding.Dates.Any(day => Context.Options.RecentDays!.Includes(day.Ticks))
            );
        return [.. ofReading.Concat(Recent.Conclude()).OrderBy(finding => finding.Level)];
    }

    [MethodImpl(Compilation.Hot)]
    private CallBatch RecentOf(CallBatch calls)
    {
        DaySelection days = Context.Options.RecentDays!;
        recentCalls.Clear();
        for (int i = 0; i < calls.Count; i++)
        {
            if (days.Includes(calls[i].Arrival))
                recentCalls.Add(calls[i]);
        }

        return recentCalls;
    }
}
