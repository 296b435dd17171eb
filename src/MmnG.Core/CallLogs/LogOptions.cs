namespace MmnG;

/// <summary>
/// What the user says about a log, under the names of the parameters. Whatever is null is recognised.
/// </summary>
internal sealed record LogOptions : TableOptions
{
    public const double DefaultMaxHandleTime = 4 * 3600;

    public string? WaitColumn { get; init; }

    public string? OutcomeColumn { get; init; }

    public string[]? ArrivalColumn { get; init; }

    public string[]? AnswerColumn { get; init; }

    public string[]? EndColumn { get; init; }

    public string[]? TransferColumn { get; init; }

    public string[]? HandleTimeColumn { get; init; }

    public string? QueueColumn { get; init; }

    public string? AgentColumn { get; init; }

    public string? CallIdColumn { get; init; }

    public string? CallerColumn { get; init; }

    public string? DirectionColumn { get; init; }

    /// <summary>Takes each row as a call of its own.</summary>
    public bool EveryRow { get; init; }

    /// <summary>In seconds. A longer call counts, but without a handle time.</summary>
    public double MaxHandleTime { get; init; } = DefaultMaxHandleTime;

    public CallSelection Selection { get; init; } = CallSelection.Everything;

    /// <summary>Days that are also checked alone, since a year of good logs would hide a recent fault.</summary>
    public DaySelection? RecentDays { get; init; }

    public double WrapUp { get; init; }

    public string[]? AbandonedValue { get; init; }

    public string[]? ServedValue { get; init; }

    public string[]? DivertedValue { get; init; }

    public string[]? IgnoredValue { get; init; }

    /// <summary>The name of a vendor.</summary>
    public string? Format { get; init; }

    public ColumnOption[] ColumnOptions() =>
        ColumnOption.Given(
            (nameof(WaitColumn), WaitColumn),
            (nameof(OutcomeColumn), OutcomeColumn),
            (nameof(ArrivalColumn), ArrivalColumn),
            (nameof(AnswerColumn), AnswerColumn),
            (nameof(EndColumn), EndColumn),
            (nameof(TransferColumn), TransferColumn),
            (nameof(HandleTimeColumn), HandleTimeColumn),
            (nameof(QueueColumn), QueueColumn),
            (nameof(AgentColumn), AgentColumn),
            (nameof(CallIdColumn), CallIdColumn),
            (nameof(CallerColumn), CallerColumn),
            (nameof(DirectionColumn), DirectionColumn)
        );

    public IEnumerable<string> NamedColumns() => ColumnOptions().SelectMany(option => option.Columns);

    /// <summary>The names of the options that were given words for outcomes.</summary>
    public IEnumerable<string> OutcomeOptions()
    {
        (string Name, object? Value)[] options =
        [
            (nameof(AbandonedValue), AbandonedValue),
            (nameof(ServedValue), ServedValue),
            (nameof(DivertedValue), DivertedValue),
            (nameof(IgnoredValue), IgnoredValue),
        ];
        return options.Where(option => option.Value is not null).Select(option => option.Name);
    }
}
