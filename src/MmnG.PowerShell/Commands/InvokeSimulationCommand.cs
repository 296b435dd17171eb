namespace MmnG.Commands;

[Cmdlet(VerbsLifecycle.Invoke, "MmnGSimulation")]
[OutputType(typeof(SimulatedPerformance), typeof(CallRecord))]
public sealed class InvokeSimulationCommand : StaffedTrafficCommand
{
    private const double DefaultDuration = 86400;

    private readonly ScheduleBinder schedule;
    private SimulationOptions? options;

    public InvokeSimulationCommand() =>
        schedule = new(Warn, "; or give -Duration to simulate each row as a steady queue");

    [Parameter, Duration(IsInterval = true)]
    public double? Duration { get; set; }

    [Parameter, ValidateSet("Exponential", "LogNormal", "Deterministic")]
    public string? ServiceDistribution { get; set; }

    [Parameter, Duration]
    public double? HandleTimeStandardDeviation { get; set; }

    [Parameter, WholeNumber]
    public int? Replications { get; set; }

    [Parameter, WholeNumber]
    public int? Seed { get; set; }

    [Parameter]
    public SwitchParameter AsCallLog { get; set; }

    private bool IsSteady => Duration is not null || (InputObject is null && !MyInvocation.ExpectingInput);

    private protected override bool RowsStandAlone => IsSteady;

    private protected override void Begin()
    {
        base.Begin();
        options = ScheduleBinder.Options(ServiceDistribution, HandleTimeStandardDeviation, Replications, Seed);
        if (Agents?.Length > 1 && (AsCallLog || !IsSteady))
        {
            throw Problem.ConflictingValues.Error(
                $"Several -Agents can be compared only in a steady run, with -Duration and without "
                    + $"-AsCallLog. Otherwise give one number."
            );
        }
    }

    private protected override void Evaluate(PipedRow? row)
    {
        Traffic traffic = Binder.Traffic(row);
        if (row is not null)
            WarnIfServiceDiffers(row);
        foreach (double agents in Binder.Agents(row, needed: traffic.ArrivalRate > 0))
        {
            if (IsSteady)
                SimulateSteady(row, traffic, agents);
            else
                schedule.Add(row!, traffic, agents);
        }
    }

    private protected override void End()
    {
        if (IsSteady)
        {
            base.End();
            return;
        }
        List<ScheduledInterval> intervals = schedule.Intervals();
        if (AsCallLog)
        {
            WriteLog(OpenStretch.Split(intervals));
            return;
        }
        var simulator = new Simulator(options!, this);
        int index = 0;
        foreach (SimulatedPerformance result in simulator.Schedule(intervals))
        {
            Write(schedule.Rows[index], result);
            index++;
        }
    }

    // A row does not carry the spread of its handle times, so its distribution cannot be taken over.
    private void WarnIfServiceDiffers(PipedRow row)
    {
        if (ServiceDistribution is not null || row.Text(nameof(ServiceDistribution)) is not { } earlier)
            return;
        if (CellText.Is(earlier, options!.Service.ToString()))
            return;
        string message =
            $"{row.Place} has ServiceDistribution {Wording.Quote(earlier)}, "
            + $"but this run's is {options.Service}. "
            + $"Give -ServiceDistribution, and any -HandleTimeStandardDeviation, again.";
        Warn(new("Service", message));
    }

    private void SimulateSteady(PipedRow? row, Traffic traffic, double agents)
    {
        var simulator = new Simulator(options!, this);
        double duration = Duration ?? DefaultDuration;
        if (AsCallLog)
            WriteLog([simulator.SteadyStretch(traffic, agents, duration, row?.Queue)]);
        else
            WriteResult(row, () => simulator.Steady(traffic, agents, duration, row?.Queue));
    }

    private void WriteLog(IReadOnlyList<OpenStretch> stretches)
    {
        WriteVerbose(Invariant($"Simulating with -Seed {options!.Seed}."));
        new SimulatedLog(options, WriteObject, Cancellation).Write(stretches);
    }
}
