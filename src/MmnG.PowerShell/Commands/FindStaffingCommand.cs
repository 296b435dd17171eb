namespace MmnG.Commands;

[Cmdlet(VerbsCommon.Find, "MmnGStaffing")]
[OutputType(typeof(Staffing))]
public sealed class FindStaffingCommand : StaffingCommand
{
    private StaffingSearch? search;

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

    private protected override void Begin()
    {
        base.Begin();
        Costs? costs = (AgentCostPerHour ?? AbandonCost ?? WaitCostPerHour) is null
            ? null
            : new(AgentCostPerHour ?? 0, AbandonCost ?? 0, WaitCostPerHour ?? 0);
        search = new(new(Targets(), MinimumAgents, costs, Shrinkage, Fractional), Cancellation);
    }

    private protected override void Evaluate(PipedRow? row)
    {
        double? actual = TrafficBinder.AgentsOf(row);
        WriteByMethod(row, Binder.Traffic(row), traffic =>
        {
            Staffing staffing = search!.Find(traffic);
            staffing.ActualAgents = actual;
            return staffing;
        });
    }
}
