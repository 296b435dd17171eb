namespace MmnG.Commands;

[Cmdlet(VerbsData.Import, "MmnGCallLog")]
[OutputType(typeof(CallRecord))]
public sealed class ImportCallLogCommand : LogCommand
{
    private protected override ICallSink CreateSink() => new CallRecordSink(Write);

    private protected override void Complete(LogReader reader)
    {
        if (reader.Calls == 0)
            WriteWarning("The log has no calls to a queue. -Verbose shows how it was read.");
    }

    private void Write(CallRecord call)
    {
        call.TimeZone = TimeZone?.Id;
        WriteObject(call);
    }
}
