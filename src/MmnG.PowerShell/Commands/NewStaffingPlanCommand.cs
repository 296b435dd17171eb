namespace MmnG.Commands;

[Cmdlet(VerbsCommon.New, "MmnGStaffingPlan")]
[OutputType(typeof(PlannedInterval))]
public sealed class NewStaffingPlanCommand : StaffingCommand
{
    private readonly ScheduleBinder schedule;
    private StaffingPlanner? planner;

    public NewStaffingPlanCommand() => schedule = new(Warn);

    [Parameter, ValidateSet("Exponential", "LogNormal", "Deterministic")]
    public string? ServiceDistribution { get; set; }

    [Parameter, Duration]
    public double? HandleTimeStandardDeviation { get; set; }

    [Parameter, WholeNumber]
    public int? Replications { get; set; }

    [Parameter, WholeNumber]
    public int? Seed { get; set; }

    private protected override bool RowsStandAlone => false;

    private protected override void Begin()
    {
        base.Begin();
        var goal = new StaffingGoal(Targets(), MinimumAgents, shrinkage: Shrinkage);
        SimulationOptions options = ScheduleBinder.Options(
            ServiceDistribution,
            HandleTimeStandardDeviation,
            Replications,
            Seed
        );
        planner = new(goal, options, this);
    }

    private protected override void Evaluate(PipedRow? row)
    {
        if (row is null)
            return;
        Traffic traffic = RuleColumns.RequirePlain(Binder.Traffic(row), "A plan", "Use Find-MmnGStaffing");
        schedule.Add(row, traffic, TrafficBinder.AgentsOf(row) ?? 0);
    }

    private protected override void End()
    {
        int index = 0;
        foreach (PlannedInterval interval in planner!.Plan(schedule.Intervals()))
        {
            interval.ActualAgents = TrafficBinder.AgentsOf(schedule.Rows[index]);
            Write(schedule.Rows[index], interval);
            index++;
        }
    }
}
