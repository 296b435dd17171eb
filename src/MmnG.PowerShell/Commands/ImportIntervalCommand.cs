using System.Text;

namespace MmnG.Commands;

[Cmdlet(VerbsData.Import, "MmnGInterval"), OutputType(typeof(TableInterval))]
public sealed class ImportIntervalCommand : MmnGCommand, ITableParameters
{
    private IntervalTableReader? reader;
    private TableInput? input;

    [Parameter(Position = 0), SupportsWildcards, ValidateNotNullOrEmpty]
    public string[]? Path { get; set; }

    [Parameter, Alias("PSPath", "LP"), ValidateNotNullOrEmpty]
    public string[]? LiteralPath { get; set; }

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    [Parameter, ArgumentCompleter(typeof(ColumnCompleter)), ValidateCount(1, 2)]
    public string[]? StartColumn { get; set; }

    [Parameter, ArgumentCompleter(typeof(ColumnCompleter))]
    public string? CallsColumn { get; set; }

    [Parameter, ArgumentCompleter(typeof(ColumnCompleter)), ValidateNotNullOrEmpty]
    public string[]? HandleTimeColumn { get; set; }

    [Parameter, ArgumentCompleter(typeof(ColumnCompleter))]
    public string? AgentsColumn { get; set; }

    [Parameter, ArgumentCompleter(typeof(ColumnCompleter))]
    public string? AnsweredColumn { get; set; }

    [Parameter, ArgumentCompleter(typeof(ColumnCompleter))]
    public string? AbandonedColumn { get; set; }

    [Parameter, ArgumentCompleter(typeof(ColumnCompleter))]
    public string? WaitColumn { get; set; }

    [Parameter, ArgumentCompleter(typeof(ColumnCompleter))]
    public string? QueueColumn { get; set; }

    [Parameter, Duration]
    public double? Interval { get; set; }

    [Parameter, ValidateSet("Seconds", "Milliseconds", "Minutes", "Days")]
    public string? DurationUnit { get; set; }

    [Parameter, Delimiter]
    public char? Delimiter { get; set; }

    [Parameter, Encoding]
    public Encoding? Encoding { get; set; }

    [Parameter, Culture]
    public CultureInfo? Culture { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string[]? DateFormat { get; set; }

    [Parameter]
    public string? Worksheet { get; set; }

    [Parameter]
    public SwitchParameter SkipInvalid { get; set; }

    private protected override void Begin()
    {
        input = new(SessionState, "table", row => reader!.Read(row));
        input.RequireOneSource(
            hasPath: (Path ?? LiteralPath) is not null,
            hasPipeline: MyInvocation.ExpectingInput || InputObject is not null
        );
        reader = new(this.WithFileOptions(ColumnOptions()), this);
    }

    private protected override void Process() => input!.Take(InputObject);

    private protected override void End()
    {
        reader!.Read(input!.Files(Path, LiteralPath));
        foreach (TableInterval interval in reader.Finish())
            WriteObject(WithCarriedColumns(interval));
    }

    private static PSObject WithCarriedColumns(TableInterval interval)
    {
        HashSet<string> taken = new(CarriedColumns.Reserved, StringComparer.OrdinalIgnoreCase);
        return new PSObject(interval).With(interval.Carried.Where(cell => taken.Add(cell.Key)));
    }

    private IntervalTableOptions ColumnOptions() =>
        new()
        {
            StartColumn = StartColumn,
            CallsColumn = CallsColumn,
            HandleTimeColumn = HandleTimeColumn,
            AgentsColumn = AgentsColumn,
            AnsweredColumn = AnsweredColumn,
            AbandonedColumn = AbandonedColumn,
            WaitColumn = WaitColumn,
            QueueColumn = QueueColumn,
            Interval = Interval,
        };
}
