namespace MmnG.Commands;

/// <summary>What every cmdlet that places people is told about them and their work.</summary>
public abstract class RosterCommand : MmnGCommand
{
    private RosterDemandBinder? binder;
    private StaffTable? staffTable;

    private protected RosterCommand() { }

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    [Parameter]
    public object[]? Staff { get; set; }

    [Parameter, Patience]
    public Patience[]? Patience { get; set; }

    [Parameter, Share]
    public double? Shrinkage { get; set; }

    [Parameter, Duration, Alias("WithinSeconds")]
    public double? Within { get; set; }

    [Parameter, Number]
    public double? AgentFactor { get; set; }

    [Parameter, Duration]
    public double? MinimumRest { get; set; }

    [Parameter, Duration]
    public double? BreakAfter { get; set; }

    [Parameter, Duration]
    public double? BreakBy { get; set; }

    [Parameter, WholeNumber]
    public int? Seed { get; set; }

    [Parameter, Duration(IsInterval = true), Alias("IntervalSeconds")]
    public double? Interval { get; set; }

    private protected RosterDemandBinder Binder => binder!;

    private protected StaffTable StaffTable => staffTable!;

    private protected RosterRules Rules { get; private set; } = new();

    private protected override void Begin()
    {
        staffTable = StaffArgument.Read(Staff, SessionState, this, Warn);
        var traffic = new TrafficOptions
        {
            Patience = Patience,
            Within = Within,
            AgentFactor = AgentFactor,
            Interval = Interval,
        };
        binder = new(traffic, Shrinkage, Warn);
        Rules = new()
        {
            MinimumRest = SpanOf(MinimumRest, nameof(MinimumRest)) ?? Rules.MinimumRest,
            BreakAfter = SpanOf(BreakAfter, nameof(BreakAfter)) ?? Rules.BreakAfter,
            BreakBy = SpanOf(BreakBy, nameof(BreakBy)) ?? Rules.BreakBy,
            Seed = Seed ?? Rules.Seed,
        };
    }

    // A roster that left a row out would leave its callers alone, so a bad row ends it.
    private protected sealed override void Process() => TakeEveryRow(InputObject, Binder.Add);

    // A bare number is seconds, as everywhere, and -MinimumRest 11 would silently allow no rest at all.
    private static TimeSpan? SpanOf(double? seconds, string parameter) =>
        seconds switch
        {
            null => null,
            > 0 and < 60 or > 7 * 24 * 3600 => throw Problem.InvalidValue.Error(
                $"-{parameter} is {seconds} seconds. Give a time of at most a week with its unit, such as 4h."
            ),
            _ => TimeSpan.FromSeconds(seconds.Value),
        };
}
