namespace MmnG.Commands;

[Cmdlet(VerbsData.Edit, "MmnGForecast")]
[OutputType(typeof(ForecastInterval))]
public sealed class EditForecastCommand : RevisionCommand
{
    [Parameter, Date]
    public DateTime? From { get; set; }

    [Parameter, Date]
    public DateTime? To { get; set; }

    [Parameter, SupportsWildcards, ValidateNotNullOrEmpty]
    public string[]? Queue { get; set; }

    [Parameter, Number]
    public double? CallsFactor { get; set; }

    [Parameter, Number]
    public double? TotalCalls { get; set; }

    [Parameter, Number]
    public double? HandleTimeFactor { get; set; }

    [Parameter]
    public string? Reason { get; set; }

    private protected override IReadOnlyList<ForecastInterval?> Revise(List<ForecastInterval> rows) =>
        GivenEdit().Apply(rows, this);

    internal ForecastEdit GivenEdit() =>
        new()
        {
            From = From,
            To = To,
            Queues = [.. (Queue ?? []).Select(QueueBinder.Pattern)],
            CallsFactor = CallsFactor,
            TotalCalls = TotalCalls,
            HandleTimeFactor = HandleTimeFactor,
            Reason = Reason,
        };
}
