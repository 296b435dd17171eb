namespace MmnG.Commands;

[Cmdlet(VerbsData.Update, "MmnGForecast")]
[OutputType(typeof(ForecastInterval))]
public sealed class UpdateForecastCommand : RevisionCommand
{
    private List<PastInterval> actual = [];

    [Parameter(Mandatory = true), AllowNull, AllowEmptyCollection]
    public object?[]? Actual { get; set; }

    [Parameter, Moment]
    public DateTime? AsOf { get; set; }

    private protected override void Begin()
    {
        var intervals = new HistoryBinder(WarnOfActual);
        TakeTable("-Actual", Actual, intervals.Add);
        if (intervals.IsEmpty)
            throw Problem.NoInput.Error($"-Actual has no rows. Give today's intervals, as from Measure-MmnGInterval.");
        actual = intervals.Intervals();
    }

    private protected override IReadOnlyList<ForecastInterval?> Revise(List<ForecastInterval> rows) =>
        ForecastUpdate.Run(rows, actual, AsOf, this);

    // A blank is not filled in here, and the update itself tells of the counts that it lacks.
    private void WarnOfActual(RunWarning warning)
    {
        if (warning.Kind != HistoryBinder.BlankCalls)
            Warn(warning);
    }
}
