namespace MmnG.Commands;

[Cmdlet(VerbsDiagnostic.Measure, "MmnGModelFit")]
[OutputType(typeof(ModelFit), typeof(IntervalFit))]
public sealed class MeasureModelFitCommand : MmnGCommand
{
    // Selects the table that has the floors.
    private const string WithFloorView = "MmnG.ModelFit#NoiseFloor";

    private static readonly FitModel[] Models = [FitModel.MmnG, FitModel.ErlangA, FitModel.ErlangC, FitModel.Constant];

    private ObservationBinder? binder;
    private LackingColumns? missing;

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    [Parameter(Position = 0), Patience]
    public Patience[]? Patience { get; set; }

    [Parameter, Number]
    public double MinimumCalls { get; set; } = 30;

    [Parameter, Number]
    public double? AgentFactor { get; set; }

    [Parameter]
    public SwitchParameter Calibrate { get; set; }

    [Parameter]
    public SwitchParameter Detailed { get; set; }

    [Parameter]
    public SwitchParameter NoiseFloor { get; set; }

    [Parameter, WholeNumber]
    public int? Seed { get; set; }

    private protected override void Begin()
    {
        if (Seed is not null && !NoiseFloor)
        {
            throw Problem.ConflictingValues.Error(
                $"-Seed has no effect without -NoiseFloor. Add that, or leave out -Seed."
            );
        }

        if (Calibrate && AgentFactor is not null)
        {
            throw Problem.ConflictingValues.Error(
                $"-Calibrate finds an agent factor, and -AgentFactor states one. Keep one of them."
            );
        }
        AgentFactorBinder.Checked(AgentFactor, $"-{nameof(AgentFactor)}");
        binder = new(new() { Patience = Patience }, MinimumCalls, Warn);
        missing = new(binder.LackOf, WriteRowError);
    }

    private protected override void Process() => TakeRows(InputObject, Take);

    private protected override void End()
    {
        if (missing!.OfTable() is var (error, _))
            throw Problem.NoInput.Error($"No interval is usable. {error.Message}");
        if (binder!.Observations.Count == 0)
        {
            throw Problem.NoInput.Error(
                $"No usable interval has {MinimumCalls} calls or more. "
                    + $"Pipe in rows of Measure-MmnGInterval, with a longer -Interval or a lower -MinimumCalls."
            );
        }

        var test = new BackTest(binder.Observations, Cancellation);
        double factor = Calibrate ? test.Calibrate(FitModel.MmnG) : AgentFactor ?? 1;
        SimulationOptions? simulation = NoiseFloor ? SimulationOptions.Of(null, null, null, Seed) : null;
        FitMeasures[]? floors = simulation is null ? null : Floors(simulation, factor);
        IntervalFit[][] fits = [.. Models.Select(model => test.Fit(model, FactorFor(model, test, factor), floors))];
        if (Detailed)
            WriteDetails(binder.Rows, fits);
        else
            WriteSummaries(fits, simulation?.Seed);
    }

    private FitMeasures[] Floors(SimulationOptions simulation, double factor)
    {
        WriteVerbose(Invariant($"Simulating with -Seed {simulation.Seed}."));
        return new NoiseFloor(TimedObservations(binder!), factor).Simulate(simulation, this);
    }

    private Observation[] TimedObservations(ObservationBinder bound)
    {
        var timed = new RowTimes(Warn);
        bound.Rows.ForEach(timed.Add);
        IntervalTime?[] times = timed.Times();
        Observation Timed(PipedRow row, int i) =>
            bound.Observations[i] with
            {
                Place = row.Place,
                Queue = row.Queue,
                Time = times[i],
                HasInferredAgents = row.Has(ColumnNames.ObservedAbandon),
            };
        return [.. bound.Rows.Select(Timed)];
    }

    private void WriteSummaries(IntervalFit[][] fitsByModel, int? seed)
    {
        foreach (IntervalFit[] fits in fitsByModel)
        {
            var summary = new PSObject(new ModelFit(fits, seed));
            if (NoiseFloor)
                summary.TypeNames.Insert(0, WithFloorView);
            WriteObject(summary);
        }
    }

    private double FactorFor(FitModel model, BackTest test, double fullModelFactor) =>
        model switch
        {
            FitModel.MmnG => fullModelFactor,
            FitModel.ErlangA => Calibrate ? test.Calibrate(model) : fullModelFactor,

            // Erlang C has no abandonment to match, and takes the full model's factor.
            FitModel.ErlangC => fullModelFactor,
            FitModel.Constant => 1,
            _ => throw new ArgumentOutOfRangeException(nameof(model)),
        };

    private void WriteDetails(List<PipedRow> rows, IntervalFit[][] fitsByModel)
    {
        for (int i = 0; i < rows.Count; i++)
        {
            foreach (IntervalFit[] fits in fitsByModel)
                WriteBeside(rows[i], fits[i]);
        }
    }

    private void Take(PipedRow row)
    {
        ObservationBinder.RefuseComputed(row);
        missing!.See(row);
        try
        {
            binder!.Add(row);
        }
        catch (MmnGException error) when (error.Problem is not (Problem.NoPatience or Problem.MissingColumn))
        {
            missing.Reject(error, row);
        }
    }
}
