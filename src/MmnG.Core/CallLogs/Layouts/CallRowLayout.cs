using System.Runtime.CompilerServices;

namespace MmnG;

/// <summary>A table of one call a row, with a wait and an outcome, or with stamps that give them.</summary>
internal class CallRowLayout : Layout
{
    private readonly OutcomeWords? words;
    private readonly OutcomeWords? alsoAnswered;
    private readonly DurationColumn? wait;
    private readonly DurationColumn[] handleParts;
    private readonly DurationColumn[] wrapUps;
    private readonly BlankWaitQuestion blankWaits;
    private readonly CallStamps stamps;
    private readonly int talk;
    private readonly bool readsStamps;
    private readonly bool readsHandling;
    private long blanksTakenAsZero;

    public CallRowLayout(TableHead head, ReadContext context, LogOptions options)
        : base(head, context)
    {
        Columns = new(head, options, context.Needs, context.Reads);
        words = Columns.Outcome < 0 ? null : new(head.Names[Columns.Outcome], options);
        alsoAnswered = Columns.AlsoAnswered < 0 ? null : new(head.Names[Columns.AlsoAnswered], new());
        wait = Columns.Wait < 0 ? null : Cells.Duration(Columns.Wait);
        handleParts = [.. Columns.Handle.Select(Cells.Duration)];
        wrapUps = [.. Columns.WrapUp.Select(Cells.Duration)];
        blankWaits = new(Columns.Wait, row =>
            words is null ? !row[Columns.Answer[^1]].IsNone() : words[row[Columns.Outcome]] == OutcomeMeaning.Served
        );
        stamps = new(Cells, Columns, context);
        talk =
            Columns.Handle.Length > 1
                ? Columns
                    .Handle.Where(column => ColumnVocabulary.RoleOf(head.Names[column]) == Role.Talk)
                    .DefaultIfEmpty(-1)
                    .First()
                : -1;
        readsStamps = Columns.Arrival.Length + Columns.End.Length > 0;
        readsHandling = handleParts.Length + wrapUps.Length > 0 || Columns.Agent >= 0;
        LeastWidth =
            1
            + new[] { Columns.Wait, Columns.Outcome, Columns.AlsoAnswered }
                .Concat(Columns.Arrival)
                .Concat(Columns.Answer)
                .Max();
    }

    public override string Description => Columns.ToString();

    protected CallColumns Columns { get; }

    public override void Finish()
    {
        base.Finish();
        if (blanksTakenAsZero > 0)
            Context.WarnOnce(
                "BlankWait",
                Invariant(
                    $"In {Cells.Head.Source}, {blanksTakenAsZero} calls that did not hang up have a blank wait, and no answered call has 0. The blanks were read as no wait."
                )
            );
    }

    [MethodImpl(Compilation.Hot)]
    protected override void ReadCall(Row row)
    {
        OutcomeMeaning meaning = ReadOutcome(row);
        if (meaning > OutcomeMeaning.Diverted)
            return;

        var call = new LoggedCall { Outcome = (Outcome)meaning };
        if (readsStamps)
            ReadStamps(row, ref call);
        if (wait is not null)
            call.Wait = ReadWait(row, call.Outcome);
        if (readsHandling && meaning == OutcomeMeaning.Served)
        {
            // A wrap-up without its talk is no handle time.
            if (talk < 0 || !row[talk].IsNone())
                call.HandleTime = DurationColumn.Sum(
                    row,
                    call.HandleTime == LoggedCall.None ? handleParts : wrapUps,
                    call.HandleTime
                );
            call.Agent = Columns.Agent < 0 ? null : AgentOf(row);
        }
        if (Columns.Queue >= 0)
            call.Queue = Cells.Name(row, Columns.Queue);
        if (Cells.Fault is null && IsCallToQueue(row, call))
            Context.Emit(ref call);
    }

    protected virtual void ReadStamps(Row row, ref LoggedCall call) => stamps.Read(row, ref call);

    [MethodImpl(Compilation.Hot)]
    protected virtual string? AgentOf(Row row) =>
        row[Columns.Agent] is var name && name.IsNone() ? null : Context.Names[name];

    protected virtual bool IsCallToQueue(Row row, in LoggedCall call) => true;

    // Where there is an outcome column it alone decides: real logs have served calls without an agent, and hang-ups with a talk time.
    [MethodImpl(Compilation.Inline)]
    private OutcomeMeaning ReadOutcome(Row row)
    {
        if (words is not { IsFlag: false } && Fillers.IsBlankOrTotal(row))
            return OutcomeMeaning.Ignored;
        if (words is null)
            return stamps.TryReadEvent(row, Columns.Answer, out _) ? OutcomeMeaning.Served : OutcomeMeaning.Abandoned;

        OutcomeMeaning meaning = words[row[Columns.Outcome]];
        return meaning == OutcomeMeaning.Unknown ? Unknown(row, Columns.Outcome)
            : alsoAnswered is null ? meaning
            : WithSecondFlag(row, meaning);
    }

    private OutcomeMeaning WithSecondFlag(Row row, OutcomeMeaning first)
    {
        OutcomeMeaning second = alsoAnswered![row[Columns.AlsoAnswered]];
        if (second == OutcomeMeaning.Unknown)
            return Unknown(row, Columns.AlsoAnswered);
        if (first == OutcomeMeaning.Abandoned && second == OutcomeMeaning.Served)
            Cells.Fail(
                Columns.AlsoAnswered,
                row[Columns.AlsoAnswered],
                "but the call is flagged as abandoned too. Choose the column that decides with -OutcomeColumn."
            );
        return first == OutcomeMeaning.Served && second != OutcomeMeaning.Served ? OutcomeMeaning.Diverted : first;
    }

    private OutcomeMeaning Unknown(Row row, int column)
    {
        Cells.Fail(
            column,
            row[column],
            "which is not a known outcome. Say what it means with -ServedValue, -AbandonedValue, -DivertedValue or -IgnoredValue.",
            Problem.UnknownOutcome
        );
        return OutcomeMeaning.Unknown;
    }

    [MethodImpl(Compilation.Inline)]
    private long ReadWait(Row row, Outcome outcome)
    {
        long ticks = wait!.Read(row[Columns.Wait]);
        if (blankWaits.MeansZero is null && ticks == 0 && outcome == Outcome.Served)
            blankWaits.MeansZero = false;
        return ticks != LoggedCall.None || Cells.Fault is not null ? ticks : MissingWait(row[Columns.Wait], outcome);
    }

    private long MissingWait(Cell text, Outcome outcome)
    {
        if (outcome == Outcome.Abandoned)
        {
            return Context.Needs.HasFlag(CallFields.HangUpWait)
                ? Cells.Fail(
                    Columns.Wait,
                    text,
                    "so this hang-up has no wait. A log that leaves the waits of hang-ups blank cannot give a patience: export them, or use stamps with -AnswerColumn and -EndColumn."
                )
                : LoggedCall.None;
        }
        if (text.IsDash())
            return 0;
        if (text.IsBlank() && !blankWaits.IsSettled)
            return Cells.Ask(blankWaits);
        if (!text.IsBlank() || blankWaits.MeansZero == false)
            return Cells.Fail(Columns.Wait, text, "where a wait is needed. Write 0 or - for no wait.");
        blanksTakenAsZero++;
        return 0;
    }
}
