namespace MmnG.Commands;

[Cmdlet(VerbsCommon.Get, "MmnGForecast")]
[OutputType(typeof(ForecastInterval))]
public sealed class GetForecastCommand : HistoryCommand
{
    private ForecastOptions? options;

    [Parameter, WholeNumber]
    public int Days { get; set; } = 7;

    [Parameter, Date]
    public DateTime? Start { get; set; }

    [Parameter]
    public object[]? ClosedOn { get; set; }

    [Parameter, Share]
    public double Confidence { get; set; } = 0.8;

    [Parameter, TimeZone]
    public TimeZoneInfo? TimeZone { get; set; }

    private protected override void Begin() => options = GivenOptions();

    internal ForecastOptions GivenOptions() =>
        new ForecastOptions
        {
            Days = Days,
            Start = Start,
            Calendar = SpecialDays.Calendar(Holiday, PlainValues.Of(ClosedOn), ChangeOn),
            YearOnYear = YearOnYear,
            Confidence = Confidence,
            Zone = TimeZone,
        }.Checked();

    private protected override void End()
    {
        List<PastInterval> past = History.Intervals();
        ForecastOptions inZone = options! with { Zone = TimeZone ?? History.ZoneOf(past) };
        WriteObject(Forecaster.Run(past, inZone, this), enumerateCollection: true);
    }
}
