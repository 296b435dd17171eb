namespace MmnG.Commands;

/// <summary>What the cmdlets that revise a piped forecast share.</summary>
public abstract class RevisionCommand : MmnGCommand
{
    private readonly ForecastBinder forecast;

    private protected RevisionCommand() => forecast = new(Warn);

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    /// <summary>The new row for each one that came in, or null to leave it out.</summary>
    private protected abstract IReadOnlyList<ForecastInterval?> Revise(List<ForecastInterval> rows);

    private protected sealed override void Process() => TakeEveryRow(InputObject, forecast.Add);

    private protected sealed override void End()
    {
        IReadOnlyList<ForecastInterval?> revised = Revise(forecast.Intervals());
        for (int i = 0; i < revised.Count; i++)
        {
            if (revised[i] is { } row)
                WriteObject(new PSObject(row).With(forecast.OtherColumnsOf(i)));
        }
    }
}
