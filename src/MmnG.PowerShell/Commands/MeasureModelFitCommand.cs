namespace MmnG.Commands;

[Cmdlet(VerbsDiagnostic.Measure, "MmnGModelFit")]
[OutputType(typeof(ModelFit), typeof(IntervalFit))]
public sealed class MeasureModelFitCommand : MmnGCommand
{
    private static readonly FitModel[] Models = [FitModel.MmnG, FitModel.ErlangA, FitModel.ErlangC, FitModel.Constant];

    private readonly List<Observation> observations = [];
    private readonly List<PipedRow> rows = [];
    private TrafficBinder? binder;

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

    private protected override void Begin()
    {
        if (Calibrate && AgentFactor is not null)
            throw Problem.ConflictingValues.Error($"-Calibrate finds the factor that -AgentFactor gives. Keep one.");
        if (AgentFactor is <= 0 or > 100)
            throw Problem.InvalidValue.Error($"-AgentFactor is {AgentFactor}. Give a factor near 1, such as 0.97.");
        binder = new(MyInvocation.BoundParameters, Warn);
    }

    private protected override void Process()
    {
        foreach (PipedRow row in Rows(InputObject))
        {
            if (row.Has(nameof(Performance.OfferedLoad)) && row.Has(nameof(Performance.Regime)))
                throw Problem.ConflictingValues.Error(
                    $"{row.Place} is a computed result, whose agents and traffic need not be those that were observed. Pipe in the rows of Measure-MmnGInterval directly."
                );
            try
            {
                Observe(row);
            }
            catch (MmnGException error) when (error.Problem is not (Problem.NoPatience or Problem.MissingColumn))
            {
                WriteRowError(error, row);
            }
        }
    }

    private protected override void End()
    {
        if (observations.Count == 0)
            throw Problem.NoInput.Error(
                $"No usable interval has {MinimumCalls} calls or more. Pipe in rows of Measure-MmnGInterval, with a longer -Interval or a lower -MinimumCalls."
            );

        // Erlang C has no abandonment to match, and takes the full model's factor.
        var test = new BackTest(observations, Cancellation);
        double factor = Calibrate ? test.Calibrate(FitModel.MmnG) : AgentFactor ?? 1;
        IntervalFit[][] fits =
        [
            .. Models.Select(model =>
                test.Fit(
                    model,
                    model switch
                    {
                        FitModel.ErlangA when Calibrate => test.Calibrate(model),
                        FitModel.Constant => 1,
                        _ => factor,
                    }
                )
            ),
        ];
        WriteObject(
            Detailed
                ? rows.SelectMany((row, i) => fits.Select(fit => row.CarryInto(fit[i])))
                : fits.Select(fit => (object)new ModelFit(fit)),
            enumerateCollection: true
        );
    }

    private void Observe(PipedRow row)
    {
        if (TrafficBinder.CallsOf(row) is { } few && few < Math.Max(MinimumCalls, double.Epsilon))
            return;
        Traffic traffic = binder!.Traffic(row);
        double abandon = row.Share("ObservedAbandonProbability")
            ?? throw Problem.MissingColumn.Error(
                $"{row.Place} has no ObservedAbandonProbability. Pipe in rows of Measure-MmnGInterval."
            );
        double agents = TrafficBinder.AgentsOf(row)
            ?? throw (observations.Count == 0 ? Problem.MissingColumn : Problem.MissingValue).Error(
                $"The interval has no Agents, and a back-test needs them. Name the log's agent column with -AgentColumn, or add an Agents column from the schedule."
            );
        var measures = new FitMeasures(
            abandon,
            row.Duration("ObservedAverageWaitSeconds") ?? double.NaN,
            row.Share("ObservedServiceLevel") ?? double.NaN
        );
        observations.Add(
            new(traffic, traffic.Calls ?? traffic.ArrivalRate * (traffic.Interval ?? 3600), agents, measures)
        );
        rows.Add(row);
    }
}
