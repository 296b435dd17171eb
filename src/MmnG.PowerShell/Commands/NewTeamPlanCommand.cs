namespace MmnG.Commands;

[Cmdlet(VerbsCommon.New, "MmnGTeamPlan")]
[OutputType(typeof(TeamInterval), typeof(TeamQueueInterval))]
public sealed class NewTeamPlanCommand : StaffingCommand
{
    private readonly ScheduleBinder schedule;
    private TeamPlanner? planner;
    private TeamTable? teams;

    public NewTeamPlanCommand() => schedule = new(Warn);

    [Parameter(Mandatory = true)]
    public object[]? Team { get; set; }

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
        teams = TeamArgument.Read(Team, Warn);
        planner = new(GivenGoal(), GivenSimulation(), this);
    }

    internal StaffingGoal GivenGoal() => new(Targets(), MinimumAgents, shrinkage: Shrinkage);

    internal SimulationOptions GivenSimulation() =>
        ScheduleBinder.Options(ServiceDistribution, HandleTimeStandardDeviation, Replications, Seed);

    // An earlier plan may be piped in whole, and its teams' rows hold no traffic.
    private protected override void Evaluate(PipedRow? row)
    {
        if (row is null || CellText.Is(row.Text(nameof(RowKind)) ?? "", nameof(RowKind.Team)))
            return;
        Traffic traffic = RuleColumns.RequirePlain(Binder.Traffic(row), "A team plan", "Use Find-MmnGStaffing");
        schedule.Add(row, traffic, agents: 0);
    }

    private protected override void End()
    {
        TeamPlan plan = planner!.Plan(schedule.Intervals(), teams!);

        // Export-Csv keeps only the columns of its first row, so the teams' rows have the carried ones too.
        KeyValuePair<string, object?>[] blanks =
        [
            .. plan
                .Queues.SelectMany((queue, i) => CarriedColumns.Beside(schedule.Rows[i], queue))
                .Select(cell => cell.Key)
                .Distinct(StringComparer.OrdinalIgnoreCase)
                .Select(name => new KeyValuePair<string, object?>(name, null)),
        ];
        foreach (TeamInterval team in plan.Teams)
            WriteObject(new PSObject(team).With(blanks));
        for (int i = 0; i < plan.Queues.Count; i++)
            WriteBeside(schedule.Rows[i], plan.Queues[i]);
    }
}
