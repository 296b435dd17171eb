namespace MmnG.Commands;

[Cmdlet(VerbsData.Export, "MmnGReport", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportReportCommand : ExportCommand
{
    private ReportBinder? binder;

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    [Parameter, Patience]
    public Patience[]? Patience { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string Title { get; set; } = "Call-centre report";

    private protected override void Begin() => binder = new(Patience ?? [], Warn);

    // A report that left a row out would show wrong totals, so a bad row ends it.
    private protected override void Process() => TakeEveryRow(InputObject, binder!.Add);

    private protected override string Content()
    {
        if (MyInvocation.ExpectingInput && binder!.IsEmpty)
        {
            throw Problem.NoInput.Error(
                $"No row came in, so no report was written. Check the commands before this one."
            );
        }

        return ReportPage.Write(binder!.ToInput(Title), this);
    }
}
