namespace MmnG.Commands;

/// <summary>What the cmdlets that learn from past intervals are given.</summary>
public abstract class HistoryCommand : MmnGCommand
{
    private readonly HistoryBinder history;

    private protected HistoryCommand() => history = new(Warn);

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    [Parameter, Holidays]
    public DateTime[]? Holiday { get; set; }

    [Parameter, Date(Many = true)]
    public DateTime[]? ChangeOn { get; set; }

    [Parameter]
    public SwitchParameter YearOnYear { get; set; }

    private protected HistoryBinder History => history;

    private protected sealed override void Process() => TakeGoodRows(InputObject, history.Add);
}
