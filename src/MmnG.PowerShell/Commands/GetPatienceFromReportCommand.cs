namespace MmnG.Commands;

[Cmdlet(VerbsCommon.Get, "MmnGPatienceFromReport")]
[OutputType(typeof(ReportPatience))]
public sealed class GetPatienceFromReportCommand : MmnGCommand
{
    private ReportIntervalBinder? binder;

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    private protected override void Begin() => binder = new(Warn, WriteRowError);

    private protected override void Process()
    {
        foreach (PipedRow row in Rows(InputObject))
        {
            try
            {
                binder!.Add(row);
            }
            catch (MmnGException error) when (error.Problem != Problem.MissingColumn)
            {
                WriteRowError(error, row);
            }
        }
    }

    private protected override void End() => WriteObject(ReportPatience.Fit(binder!.Intervals()));
}
