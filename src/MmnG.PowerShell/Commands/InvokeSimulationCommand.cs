namespace MmnG.Commands;

[Cmdlet(VerbsLifecycle.Invoke, "MmnGSimulation")]
[OutputType(typeof(SimulatedPerformance), typeof(CallRecord))]
public sealed class InvokeSimulationCommand : StaffedTrafficCommand
{
    private const double DefaultDuration = 86400;

    private readonly ScheduleBinder schedule;
    private SimulationOptions? options;
    private TeamScheduleBinder? teams;

    public InvokeSimulationCommand() =>
        schedule = new(Warn, "; or give -Duration to simulate each row as a steady queue");

    [Parameter, Duration(IsInterval = true)]
    public double? Duration { get; set; }

    [Parameter, ValidateSet("Exponential", "LogNormal", "Deterministic")]
    public string? ServiceDistribution { get; set; }

    [Parameter, Duration]
    public double? HandleTimeStandardDeviation { get; set; }

    [Parameter, Duration]
    public double? RedialDelay { get; set; }

    [Parameter, WholeNumber]
    public int? Replications { get; set; }

    [Parameter, WholeNumber]
    public int? Seed { get; set; }

    [Parameter]
    public SwitchParameter AsCallLog { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public object[]? Team { get; set; }

    private bool HasRows => InputObject is not null || MyInvocation.ExpectingInput;

    private bool IsSteady => Duration is not null || !HasRows;

    private protected override bool RowsStandAlone => IsSteady && Team is null;

    private protected override bool NeedsAgents => Team is null;

    private protected override void Begin()
    {
        base.Begin();
        options = ScheduleBinder.Options(ServiceDistribution, HandleTimeStandardDeviation, Replications, Seed);
        options = options with { RedialDelay = RedialDelay };
        if (Team is not null)
        {
            RequireOptionsToSuitTeams();
            teams = new(TeamArgument.Read(Team, Warn), Duration, Warn);
        }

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
        if (row is not null)
            WarnIfServiceDiffers(row);
        if (teams is not null)
        {
            teams.Add(row!, Binder);
            return;
        }

        if (row is not null)
            TeamScheduleBinder.RequireNoTeams(row, hasAgents: Agents is not null);
        Traffic traffic = Binder.Traffic(row);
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
        if (teams is not null)
        {
            WriteAll(teams.QueueRows, teams.Simulate(options!, this));
            return;
        }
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
        WriteAll(schedule.Rows, new Simulator(options!, this).Schedule(intervals));
    }

    private void WriteAll(List<PipedRow> rows, IEnumerable<SimulatedPerformance> results)
    {
        int index = 0;
        foreach (SimulatedPerformance result in results)
        {
            Write(rows[index], result);
            index++;
        }
    }

    private void RequireOptionsToSuitTeams()
    {
        if (Agents is not null)
        {
            throw Problem.ConflictingValues.Error(
                $"With -Team, each team has its own agents. Leave out -Agents, and give the table of teams a column "
                    + $"Agents, or pipe in Team rows."
            );
        }

        if (AsCallLog)
        {
            throw Problem.ConflictingValues.Error(
                $"A simulation of teams gives no log. Leave out -AsCallLog or -Team."
            );
        }

        if (Lines is not null || RedialProbability > 0 || Concurrency > 1)
        {
            throw Problem.ConflictingValues.Error(
                $"A simulation of teams has no limit on lines, no redials and no chats. Leave out -Team, or -Lines, "
                    + $"-RedialProbability and -Concurrency."
            );
        }

        options!.RequireRedialsForDelay([]);
        if (!HasRows)
            throw Problem.NoInput.Error($"-Team needs piped rows, each with a Queue, its calls and a handle time.");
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
