namespace MmnG.Commands;

[Cmdlet(VerbsCommon.Get, "MmnGPatienceFromReport")]
[OutputType(typeof(ReportPatience))]
public sealed class GetPatienceFromReportCommand : MmnGCommand
{
    private CountedIntervalBinder? binder;

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    private protected override void Begin() => binder = new(Warn, WriteRowError);

    private protected override void Process() => TakeGoodRows(InputObject, binder!.Add);

    private protected override void End() => WriteObject(ReportPatience.Fit(binder!.Intervals()));
}
