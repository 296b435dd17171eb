namespace MmnG.Commands;

[Cmdlet(VerbsCommon.Find, "MmnGStaffing")]
[OutputType(typeof(Staffing))]
public sealed class FindStaffingCommand : StaffingCommand, IRuleParameters
{
    private StaffingJob? job;
    private PeriodSearch? periodSearch;
    private TimedRows<PeriodRow>? periodRows;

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

    [Parameter, ValidateSet("Interval", "Day", "Week")]
    public string ServiceLevelOver { get; set; } = nameof(ServicePeriod.Interval);

    [Parameter, Share]
    public double? MinimumServiceLevel { get; set; }

    [Parameter, Share]
    public double? Assurance { get; set; }

    [Parameter, WholeNumber]
    public int? Lines { get; set; }

    [Parameter, Share]
    public double? RedialProbability { get; set; }

    [Parameter, Share]
    public double? BlockedRedialProbability { get; set; }

    [Parameter, WholeNumber]
    public int? Concurrency { get; set; }

    [Parameter, Share]
    public double? ConcurrencySlowdown { get; set; }

    // A period that was judged without one of its rows would get a wrong answer.
    private protected override bool RowsStandAlone => Over == ServicePeriod.Interval;

    private ServicePeriod Over => Choice.Named<ServicePeriod>(ServiceLevelOver);

    private protected override string[]? GivenMethods => Method;

    private protected override void Begin()
    {
        base.Begin();
        StaffingGoal goal = GivenGoal();
        if (goal.Period is null)
            job = new(goal, Confidence, Warn, Cancellation);
        else
            BeginPeriods(goal);
    }

    internal StaffingGoal GivenGoal()
    {
        var period = PeriodTarget.Of(Over, ServiceLevel, MinimumServiceLevel, Assurance);
        var goal = new StaffingGoal(Targets(), MinimumAgents, GivenCosts(), Shrinkage, Fractional, period);
        if (period is not null)
            RequireOptionsToSuit(period);
        return goal;
    }

    private protected override void End()
    {
        base.End();
        if (periodRows is not null)
            WritePeriods(periodRows);
        job?.Finish();
    }

    private protected override void Evaluate(PipedRow? row)
    {
        if (periodRows is not null)
        {
            Collect(row, periodRows);
            return;
        }

        double? actual = TrafficBinder.AgentsOf(row);
        WriteByMethod(row, Binder.Traffic(row), traffic => Find(traffic, actual, row));
    }

    private void RequireOptionsToSuit(PeriodTarget period)
    {
        if (Confidence is not null)
            throw period.Refusal("-Confidence", "an interval's agents then depend on the other intervals");
        foreach (Method method in new TrafficBinder(TrafficOptions, Warn).Methods(row: null))
        {
            if (period.RefusalOf(method) is { } error)
                throw error;
        }
    }

    private void BeginPeriods(StaffingGoal goal)
    {
        periodSearch = new(goal, Cancellation);
        periodRows = new(
            "-ServiceLevelOver needs a Start for each row, or a TimeOfDay with or without a DayOfWeek.",
            Warn
        );
    }

    private void Collect(PipedRow? row, TimedRows<PeriodRow> rows)
    {
        if (row is null)
        {
            throw Problem.NoInput.Error(
                $"-ServiceLevelOver {Over} needs the intervals of the period. "
                    + $"Pipe in rows with a time, such as those of Measure-MmnGInterval or Get-MmnGForecast."
            );
        }

        Traffic traffic = Binder.Traffic(row) with { Method = Binder.Methods(row)[0] };
        rows.Add(row, time => new(row.Place, row.Queue, time, traffic));
    }

    private void WritePeriods(TimedRows<PeriodRow> rows)
    {
        Staffing[] answers = periodSearch!.Find(rows.ToList());
        for (int i = 0; i < answers.Length; i++)
        {
            answers[i].ActualAgents = TrafficBinder.AgentsOf(rows.Rows[i]);
            Write(rows.Rows[i], answers[i]);
        }
    }

    private Costs? GivenCosts()
    {
        if (AgentCostPerHour is null && AbandonCost is null && WaitCostPerHour is null)
            return null;
        return new(AgentCostPerHour ?? 0, AbandonCost ?? 0, WaitCostPerHour ?? 0);
    }

    private Staffing Find(Traffic traffic, double? actualAgents, PipedRow? row)
    {
        Staffing staffing = job!.Find(traffic, () => row?.Place);
        staffing.ActualAgents = actualAgents;
        return staffing;
    }
}
