namespace MmnG.Commands;

[Cmdlet(VerbsDiagnostic.Test, "MmnGCallLog")]
[OutputType(typeof(CallLogFinding), typeof(bool))]
public sealed class TestCallLogCommand : LogCommand
{
    [Parameter]
    public SwitchParameter Quiet { get; set; }

    private protected override ICallSink CreateSink() => new FindingsSink();

    private protected override void Complete(LogReader reader)
    {
        reader.RequireCalls();
        if (Quiet)
            WriteObject(reader.Findings.All(finding => finding.Level != Severity.Error));
        else
            WriteObject(reader.Findings, enumerateCollection: true);
    }
}
