using System.Text;

namespace MmnG;

internal enum LogFormat
{
    Auto,
    Delimited,
    Technion,
    Asterisk,
    AmazonConnect,
}

internal enum DurationUnit
{
    Seconds,
    Milliseconds,
    Minutes,
    Days,
}

/// <summary>What the user says about a log, under the names of the parameters. Whatever is null is recognised from the log.</summary>
internal sealed record LogOptions
{
    public string? WaitColumn { get; init; }

    public string? OutcomeColumn { get; init; }

    public string[]? ArrivalColumn { get; init; }

    public string[]? AnswerColumn { get; init; }

    public string[]? EndColumn { get; init; }

    public string[]? TransferColumn { get; init; }

    public string[]? HandleTimeColumn { get; init; }

    public string? QueueColumn { get; init; }

    public string? AgentColumn { get; init; }

    public double WrapUp { get; init; }

    public string[]? AbandonedValue { get; init; }

    public string[]? ServedValue { get; init; }

    public string[]? DivertedValue { get; init; }

    public string[]? IgnoredValue { get; init; }

    public DurationUnit? DurationUnit { get; init; }

    public char? Delimiter { get; init; }

    public Encoding? Encoding { get; init; }

    public CultureInfo? Culture { get; init; }

    public string[]? DateFormat { get; init; }

    public TimeZoneInfo? TimeZone { get; init; }

    public string? Worksheet { get; init; }

    public LogFormat Format { get; init; }

    public bool SkipInvalid { get; init; }

    public IEnumerable<string> NamedColumns =>
        new[] { WaitColumn, OutcomeColumn, QueueColumn, AgentColumn }
            .OfType<string>()
            .Concat(
                new[] { ArrivalColumn, AnswerColumn, EndColumn, TransferColumn, HandleTimeColumn }.SelectMany(names =>
                    names ?? []
                )
            );

    /// <summary>The options given that only a table of one call a row can use.</summary>
    public string[] OfCallRows(bool exceptArrival) =>
        [
            .. new (string Name, object? Value)[]
            {
                (nameof(WaitColumn), WaitColumn),
                (nameof(OutcomeColumn), OutcomeColumn),
                (nameof(ArrivalColumn), exceptArrival ? null : ArrivalColumn),
                (nameof(AnswerColumn), AnswerColumn),
                (nameof(EndColumn), EndColumn),
                (nameof(TransferColumn), TransferColumn),
                (nameof(HandleTimeColumn), HandleTimeColumn),
                (nameof(QueueColumn), QueueColumn),
                (nameof(AgentColumn), AgentColumn),
                (nameof(AbandonedValue), AbandonedValue),
                (nameof(ServedValue), ServedValue),
                (nameof(DivertedValue), DivertedValue),
                (nameof(IgnoredValue), IgnoredValue),
            }
                .Where(option => option.Value is not null)
                .Select(option => option.Name),
        ];
}
