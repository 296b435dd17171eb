namespace MmnG.Commands;

[Cmdlet(VerbsCommon.Find, "MmnGStaffing")]
[OutputType(typeof(Staffing))]
public sealed class FindStaffingCommand : StaffingCommand
{
    private StaffingSearch? search;
    private ConfidenceSearch? ranges;
    private UnsureStaffingWatch? watch;

    [Parameter, ValidateSet("Exact", "Qed", "QedBalking", "QualityDriven", "EfficiencyDriven")]
    public string[]? Method { get; set; }

    [Parameter, Number]
    public double? AgentCostPerHour { get; set; }

    [Parameter, Number]
    public double? AbandonCost { get; set; }

    [Parameter, Number]
    public double? WaitCostPerHour { get; set; }

    [Parameter]
    public SwitchParameter Fractional { get; set; }

    [Parameter, Share]
    public double? Confidence { get; set; }

    private protected override TrafficOptions GivenTraffic() =>
        base.GivenTraffic() with
        {
            Methods = Choice.AllNamed<Method>(Method),
        };

    private protected override void Begin()
    {
        base.Begin();
        var goal = new StaffingGoal(Targets(), MinimumAgents, GivenCosts(), Shrinkage, Fractional);
        search = new(goal, Cancellation);
        if (Confidence is { } confidence)
            ranges = new(goal, confidence, Cancellation);
        else
            watch = new(goal, Cancellation);
    }

    private protected override void End()
    {
        base.End();
        if (watch?.Warning() is { } warning)
            Warn(warning);
    }

    private protected override void Evaluate(PipedRow? row)
    {
        double? actual = TrafficBinder.AgentsOf(row);
        WriteByMethod(row, Binder.Traffic(row), traffic => Find(traffic, actual, row));
    }

    private Costs? GivenCosts()
    {
        if (AgentCostPerHour is null && AbandonCost is null && WaitCostPerHour is null)
            return null;
        return new(AgentCostPerHour ?? 0, AbandonCost ?? 0, WaitCostPerHour ?? 0);
    }

    private Staffing Find(Traffic traffic, double? actualAgents, PipedRow? row)
    {
        Staffing staffing = search!.Find(traffic);
        watch?.See(staffing, () => row?.Place);
        if (ranges is not null)
        {
            staffing = ranges.WithRange(staffing);
            if (ConfidenceSearch.WarningAbout(traffic.Patience) is { } warning)
                Warn(warning);
        }

        staffing.ActualAgents = actualAgents;
        return staffing;
    }
}
