namespace MmnG.Commands;

[Cmdlet(VerbsDiagnostic.Measure, "MmnGForecast")]
[OutputType(typeof(ForecastAccuracy), typeof(ForecastTrial))]
public sealed class MeasureForecastCommand : HistoryCommand
{
    [Parameter]
    public SwitchParameter Detailed { get; set; }

    private protected override void End()
    {
        WorkCalendar calendar = SpecialDays.Calendar(Holiday, closedOn: null, ChangeOn);
        var test = new ForecastBackTest(History.Intervals(), calendar, this, YearOnYear);
        WriteObject(Detailed ? test.Trials() : test.Accuracies(), enumerateCollection: true);
    }
}
