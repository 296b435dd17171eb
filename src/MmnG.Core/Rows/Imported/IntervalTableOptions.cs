namespace MmnG;

/// <summary>How to read an interval table, under the names of the parameters. Whatever is null is recognised.</summary>
internal sealed record IntervalTableOptions : TableOptions
{
    public string[]? StartColumn { get; init; }

    public string? CallsColumn { get; init; }

    public string[]? HandleTimeColumn { get; init; }

    public string? AgentsColumn { get; init; }

    public string? AnsweredColumn { get; init; }

    public string? AbandonedColumn { get; init; }

    public string? WaitColumn { get; init; }

    public string? QueueColumn { get; init; }

    /// <summary>In seconds.</summary>
    public double? Interval { get; init; }

    public ColumnOption[] ColumnOptions() =>
        ColumnOption.Given(
            (nameof(StartColumn), StartColumn),
            (nameof(CallsColumn), CallsColumn),
            (nameof(HandleTimeColumn), HandleTimeColumn),
            (nameof(AgentsColumn), AgentsColumn),
            (nameof(AnsweredColumn), AnsweredColumn),
            (nameof(AbandonedColumn), AbandonedColumn),
            (nameof(WaitColumn), WaitColumn),
            (nameof(QueueColumn), QueueColumn)
        );

    public IEnumerable<string> NamedColumns() => ColumnOptions().SelectMany(option => option.Columns);
}
