namespace MmnG.Commands;

[Cmdlet(VerbsData.Export, "MmnGWorkbook", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportWorkbookCommand : ExportCommand
{
    private ReportBinder? binder;

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    [Parameter, Patience]
    public Patience[]? Patience { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string Title { get; set; } = "Call-centre staffing";

    private protected override void Begin() => binder = new(Patience ?? [], Warn);

    // A workbook that left a row out would show wrong totals, so a bad row ends it.
    private protected override void Process() => TakeEveryRow(InputObject, binder!.Add);

    private protected override Action<Stream> Writer()
    {
        IRunObserver observer = this;
        List<XlsxSheet> sheets = StaffingWorkbook.Sheets(binder!.ToInput(Title), observer);
        return stream => XlsxFile.Write(stream, sheets, observer.Cancellation);
    }
}
