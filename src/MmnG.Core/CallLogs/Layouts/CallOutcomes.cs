namespace MmnG;

/// <summary>
/// How a row's call ended. Where there is an outcome column it alone decides: real logs have served calls without an
/// agent, and hang-ups with a talk time. Otherwise a call is served if it has the stamp of an answer.
/// </summary>
internal sealed class CallOutcomes
{
    private readonly CellReader cells;
    private readonly CallColumns columns;
    private readonly CallStamps stamps;
    private readonly OutcomeWords? words;
    private readonly OutcomeWords? secondFlag;

    public CallOutcomes(CellReader cells, CallColumns columns, CallStamps stamps, LogOptions options)
    {
        this.cells = cells;
        this.columns = columns;
        this.stamps = stamps;
        if (columns.Outcome >= 0)
            words = new(columns.OutcomeRole, options);
        if (columns.AlsoAnswered >= 0)
            secondFlag = new(Role.Answered, new());
        BlankIsAnOutcome = words is null || words.IsFlag;
    }

    /// <summary>Whether a blank or a total would pass as a call.</summary>
    public bool BlankIsAnOutcome { get; }

    /// <summary>For a look ahead, which must record no fault.</summary>
    public bool LooksAnswered(Row row) =>
        words is null ? !row[columns.Answer[^1]].IsNone() : words[row[columns.Outcome]] == OutcomeMeaning.Served;

    /// <inheritdoc cref="LooksAnswered"/>
    public bool LooksAbandoned(Row row) =>
        words is null ? !LooksAnswered(row) : words[row[columns.Outcome]] == OutcomeMeaning.Abandoned;

    [MethodImpl(Compilation.Inline)]
    public OutcomeMeaning Read(Row row)
    {
        if (words is null)
            return stamps.HasAnswer(row) ? OutcomeMeaning.Served : OutcomeMeaning.Abandoned;

        OutcomeMeaning meaning = words[row[columns.Outcome]];
        if (meaning == OutcomeMeaning.Unknown)
            return FailAsUnknown(row, columns.Outcome);
        return secondFlag is null ? meaning : WithSecondFlag(row, meaning, secondFlag[row[columns.AlsoAnswered]]);
    }

    private OutcomeMeaning WithSecondFlag(Row row, OutcomeMeaning first, OutcomeMeaning second)
    {
        if (second == OutcomeMeaning.Unknown)
            return FailAsUnknown(row, columns.AlsoAnswered);

        bool isAnswered = second == OutcomeMeaning.Served;
        if (first == OutcomeMeaning.Abandoned && isAnswered)
        {
            cells.Fail(
                columns.AlsoAnswered,
                row[columns.AlsoAnswered],
                "but the call is flagged as abandoned too. Choose the column that decides with -OutcomeColumn."
            );
        }
        return first == OutcomeMeaning.Served && !isAnswered ? OutcomeMeaning.Diverted : first;
    }

    private OutcomeMeaning FailAsUnknown(Row row, int column)
    {
        const string Complaint =
            "which is not a known outcome. "
            + "Say what it means with -ServedValue, -AbandonedValue, -DivertedValue or -IgnoredValue.";
        cells.Fail(column, row[column], Complaint, Problem.UnknownOutcome);
        return OutcomeMeaning.Unknown;
    }
}
