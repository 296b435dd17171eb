using System.Text;

namespace MmnG.Commands;

/// <summary>The input and the reading options of every cmdlet that reads a call log.</summary>
public abstract class LogCommand : MmnGCommand, ITableParameters
{
    private LogOptions? logOptions;
    private LogReader? reader;
    private TableInput? input;
    private bool hasTakenInput;

    private protected LogCommand() { }

    [Parameter(Position = 0), SupportsWildcards, ValidateNotNullOrEmpty]
    public string[]? Path { get; set; }

    [Parameter, Alias("PSPath", "LP"), ValidateNotNullOrEmpty]
    public string[]? LiteralPath { get; set; }

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    [Parameter, ArgumentCompleter(typeof(ColumnCompleter))]
    public string? WaitColumn { get; set; }

    [Parameter, ArgumentCompleter(typeof(ColumnCompleter))]
    public string? OutcomeColumn { get; set; }

    [Parameter, ArgumentCompleter(typeof(ColumnCompleter)), ValidateNotNullOrEmpty]
    public string[]? ArrivalColumn { get; set; }

    [Parameter, ArgumentCompleter(typeof(ColumnCompleter)), ValidateNotNullOrEmpty]
    public string[]? AnswerColumn { get; set; }

    [Parameter, ArgumentCompleter(typeof(ColumnCompleter)), ValidateNotNullOrEmpty]
    public string[]? EndColumn { get; set; }

    [Parameter, ArgumentCompleter(typeof(ColumnCompleter)), ValidateNotNullOrEmpty]
    public string[]? TransferColumn { get; set; }

    [Parameter, ArgumentCompleter(typeof(ColumnCompleter)), ValidateNotNullOrEmpty]
    public string[]? HandleTimeColumn { get; set; }

    [Parameter, Duration]
    public double WrapUp { get; set; }

    [Parameter, ArgumentCompleter(typeof(ColumnCompleter))]
    public string? QueueColumn { get; set; }

    [Parameter, ArgumentCompleter(typeof(ColumnCompleter))]
    public string? AgentColumn { get; set; }

    [Parameter, ArgumentCompleter(typeof(ColumnCompleter))]
    public string? CallIdColumn { get; set; }

    [Parameter, ArgumentCompleter(typeof(ColumnCompleter))]
    public string? CallerColumn { get; set; }

    [Parameter, ArgumentCompleter(typeof(ColumnCompleter))]
    public string? DirectionColumn { get; set; }

    [Parameter]
    public string[]? AbandonedValue { get; set; }

    [Parameter]
    public string[]? ServedValue { get; set; }

    [Parameter]
    public string[]? DivertedValue { get; set; }

    [Parameter]
    public string[]? IgnoredValue { get; set; }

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

    [Parameter, TimeZone]
    public TimeZoneInfo? TimeZone { get; set; }

    [Parameter]
    public string? Worksheet { get; set; }

    [Parameter]
    [ValidateSet(
        "Auto",
        "Delimited",
        "Technion",
        "Asterisk",
        "AsteriskCdr",
        "AmazonConnect",
        "GenesysCloud",
        "ThreeCX"
    )]
    public string Format { get; set; } = "Auto";

    [Parameter]
    public SwitchParameter SkipInvalid { get; set; }

    [Parameter]
    public SwitchParameter EveryRow { get; set; }

    [Parameter, Duration]
    public double MaxHandleTime { get; set; } = LogOptions.DefaultMaxHandleTime;

    [Parameter, Date]
    public DateTime? From { get; set; }

    [Parameter, Date]
    public DateTime? To { get; set; }

    [Parameter, Date(Many = true)]
    public DateTime[]? ExcludeDate { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string[]? OpeningHours { get; set; }

    [Parameter, SupportsWildcards, ValidateNotNullOrEmpty]
    public string[]? IncludeQueue { get; set; }

    [Parameter, SupportsWildcards]
    public string[]? ExcludeQueue { get; set; }

    [Parameter]
    public IDictionary? QueueGroup { get; set; }

    private protected abstract ICallSink CreateSink();

    private protected abstract void Complete(LogReader reader);

    private protected sealed override void Begin()
    {
        input = new(SessionState, "log", row => reader!.Read(row));
        input.RequireOneSource(
            hasPath: (Path ?? LiteralPath) is not null,
            hasPipeline: MyInvocation.ExpectingInput || InputObject is not null
        );
        CreateReader();
    }

    private protected sealed override void Process()
    {
        if (!hasTakenInput && TimeZone is null)
            AdoptZoneOfPipedCalls();
        hasTakenInput = true;
        input!.Take(InputObject);
    }

    private protected sealed override void End()
    {
        reader!.Read(input!.Files(Path, LiteralPath));
        reader.Finish();
        logOptions!.Selection.ReportUnmatched(this);
        Complete(reader);
    }

    internal LogOptions GivenOptions()
    {
        if (MaxHandleTime == 0)
            throw Problem.InvalidValue.Error($"-MaxHandleTime is 0 s. Give a positive time, such as 4h.");
        return this.WithFileOptions(ReadingOptions());
    }

    private void CreateReader()
    {
        logOptions = GivenOptions();
        reader = new(logOptions, CreateSink(), this);
    }

    // Offsets alone do not tell a forecast when the clocks will change.
    private void AdoptZoneOfPipedCalls()
    {
        if (InputObject?.BaseObject is not CallRecord { TimeZone: { } name } || Zones.Find(name) is not { } zone)
            return;

        TimeZone = zone;
        CreateReader();
    }

    private CallSelection SelectedCalls()
    {
        bool limitsDays = From is not null || To is not null || ExcludeDate is { Length: > 0 };
        return new(
            limitsDays ? new DaySelection(From, To, ExcludeDate ?? []) : null,
            OpeningHours is null ? null : new OpeningHours(OpeningHours),
            QueueBinder.Bind(IncludeQueue, ExcludeQueue, QueueGroup)
        );
    }

    private LogOptions ReadingOptions() =>
        new()
        {
            WaitColumn = WaitColumn,
            OutcomeColumn = OutcomeColumn,
            ArrivalColumn = ArrivalColumn,
            AnswerColumn = AnswerColumn,
            EndColumn = EndColumn,
            TransferColumn = TransferColumn,
            HandleTimeColumn = HandleTimeColumn,
            WrapUp = WrapUp,
            QueueColumn = QueueColumn,
            AgentColumn = AgentColumn,
            CallIdColumn = CallIdColumn,
            CallerColumn = CallerColumn,
            DirectionColumn = DirectionColumn,
            EveryRow = EveryRow,
            MaxHandleTime = MaxHandleTime,
            Selection = SelectedCalls(),
            AbandonedValue = AbandonedValue,
            ServedValue = ServedValue,
            DivertedValue = DivertedValue,
            IgnoredValue = IgnoredValue,
            TimeZone = TimeZone,
            Format = Format.Equals("Auto", StringComparison.OrdinalIgnoreCase) ? null : Format,
        };
}
