namespace MmnG;

/// <summary>Every check of one read. Those with a name here are told by the reader what it has mended.</summary>
internal sealed class CheckRegistry
{
    private readonly Check[] all;

    public CheckRegistry(CheckContext context)
    {
        Context = context;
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
    }

    /// <summary>The gravest first.</summary>
    public List<CallLogFinding> Conclude() =>
        [.. all.Select(check => check.Conclude()).OfType<CallLogFinding>().OrderBy(finding => finding.Level)];
}
