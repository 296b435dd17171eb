using System.Data;
using System.Text;

namespace MmnG.Commands;

/// <summary>The input and the reading options of every cmdlet that reads a call log.</summary>
public abstract class LogCommand : MmnGCommand
{
    private readonly List<string> pipedFiles = [];
    private LogReader? reader;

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

    [Parameter, ValidateSet("Auto", "Delimited", "Technion", "Asterisk", "AmazonConnect")]
    public string Format { get; set; } = "Auto";

    [Parameter]
    public SwitchParameter SkipInvalid { get; set; }

    private protected abstract ICallSink CreateSink();

    private protected abstract void Complete(LogReader reader);

    private protected sealed override void Begin()
    {
        if ((Path ?? LiteralPath) is not null && (MyInvocation.ExpectingInput || InputObject is not null))
            throw Problem.ConflictingValues.Error($"A log came both by -Path and from the pipeline. Give it one way.");
        reader = new(ReadingOptions(), CreateSink(), this);
    }

    private protected sealed override void Process() => Take(InputObject);

    private protected sealed override void End()
    {
        List<string> files = Paths.Existing(SessionState, Path, [.. LiteralPath ?? [], .. pipedFiles]);
        reader!.Read(files);
        reader.Finish();
        Complete(reader);
    }

    private void Take(PSObject? input)
    {
        switch (input?.BaseObject)
        {
            case null or DirectoryInfo:
                break;
            case PSCustomObject or IDictionary:
                reader!.Read(new PipedRecord(input));
                break;
            case FileInfo file:
                pipedFiles.Add(file.FullName);
                break;
            case PathInfo path:
                pipedFiles.Add(path.Path);
                break;
            case string text:
                TakePath(text);
                break;
            case DataTable or IEnumerable:
                foreach (object item in LanguagePrimitives.GetEnumerable(input.BaseObject))
                    Take(item is null ? null : PSObject.AsPSObject(item));
                break;
            default:
                reader!.Read(new PipedRecord(input));
                break;
        }
    }

    private void TakePath(string text)
    {
        if (text.Length == 0 || !File.Exists(Paths.Literal(SessionState, text)))
        {
            throw Problem.FileNotFound.Error(
                $"Piped text is taken as a path, and there is no file {Wording.Quote(text)}. "
                    + $"To read lines of a log, give its -Path."
            );
        }

        pipedFiles.Add(text);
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
            AbandonedValue = AbandonedValue,
            ServedValue = ServedValue,
            DivertedValue = DivertedValue,
            IgnoredValue = IgnoredValue,
            DurationUnit = Choice.NamedOrNull<DurationUnit>(DurationUnit),
            Delimiter = Delimiter,
            Encoding = Encoding,
            Culture = Culture,
            DateFormat = DateFormat,
            TimeZone = TimeZone,
            Worksheet = Worksheet,
            Format = Format.Equals("Auto", StringComparison.OrdinalIgnoreCase) ? null : Format,
            SkipInvalid = SkipInvalid,
        };
}
