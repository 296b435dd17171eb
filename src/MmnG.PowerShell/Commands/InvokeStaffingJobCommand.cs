namespace MmnG.Commands;

/// <summary>Checks a folder of logs, staffs the coming days and reviews the past ones.</summary>
[Cmdlet(VerbsLifecycle.Invoke, "MmnGStaffingJob", SupportsShouldProcess = true)]
[OutputType(typeof(StaffingJobSummary))]
public sealed class InvokeStaffingJobCommand : MmnGCommand
{
    [Parameter(Position = 0, Mandatory = true)]
    public string LogFolder { get; set; } = "";

    [Parameter(Position = 1, Mandatory = true)]
    public string OutputFolder { get; set; } = "";

    [Parameter(Position = 2)]
    public object[]? ClosedOn { get; set; }

    [Parameter(Position = 3), Date]
    public DateTime? Today { get; set; }

    [Parameter]
    public object? Settings { get; set; }

    private protected override void End()
    {
        var notes = new JobNotes(this);
        string logs = Paths.Literal(SessionState, LogFolder);
        string outputs = Paths.Literal(SessionState, OutputFolder);
        var settings = new JobSettings(Settings, SessionState, notes);
        JobOptions options = settings.ToOptions(logs, outputs, Today?.Date ?? DateTime.Today, ClosedOn);

        bool writes = ShouldProcess(outputs, "Replace the staffing, the report and today's plan");
        WriteObject(new NightlyJob(options with { Writes = writes }, notes).Run());
    }
}
