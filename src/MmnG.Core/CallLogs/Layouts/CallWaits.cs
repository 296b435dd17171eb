namespace MmnG;

/// <summary>A column of waits, and what a blank in it means.</summary>
internal sealed class CallWaits(
    CellReader cells,
    DurationColumn waits,
    DurationColumn? hangUpWaits,
    BlankWaitAmbiguity blanks,
    ReadContext context
)
{
    private long blanksTakenAsZero;

    [MethodImpl(Compilation.Inline)]
    public long Read(Row row, Outcome outcome)
    {
        long ticks = waits.Read(row[waits.Column]);
        if (hangUpWaits is not null && outcome == Outcome.Abandoned && ticks <= 0 && cells.Fault is null)
            ticks = Math.Max(ticks, OwnWaitOf(row, hangUpWaits));
        if (ticks == 0 && outcome == Outcome.Served)
            blanks.NoteWrittenZero();
        if (ticks != LoggedCall.None || cells.Fault is not null)
            return ticks;
        return outcome == Outcome.Abandoned ? MissingForHangUp(row[waits.Column]) : MissingForOther(row[waits.Column]);
    }

    public void WarnOfBlanks()
    {
        if (blanksTakenAsZero == 0)
            return;

        context.Tables.WarnOnce(
            "BlankWait",
            Invariant(
                $"In {cells.Head.Source}, {blanksTakenAsZero} calls that did not hang up have a blank wait, "
                    + $"and no answered call has 0. The blanks were read as no wait."
            )
        );
    }

    // The column may hold stamps instead, which must neither fail the read nor pass for waits.
    private long OwnWaitOf(Row hangUp, DurationColumn column)
    {
        long ticks = column.Read(hangUp[column.Column]);
        bool isTooLong = ticks >= HangUpWaitColumn.LongestSeconds * TimeSpan.TicksPerSecond;
        return cells.Forgive(earlier: null) || isTooLong ? LoggedCall.None : ticks;
    }

    // Such a hang-up can still be counted; only a patience needs its wait.
    private long MissingForHangUp(Cell text)
    {
        const string Complaint =
            "so this hang-up has no wait. A log that leaves the waits of hang-ups blank cannot give a patience: "
            + "export them, or use stamps with -AnswerColumn and -EndColumn.";
        return context.Needs.HasFlag(CallFields.HangUpWait)
            ? cells.Fail(waits.Column, text, Complaint)
            : LoggedCall.None;
    }

    private long MissingForOther(Cell text)
    {
        if (text.IsDash())
            return 0;
        if (text.IsBlank() && !blanks.IsSettled)
            return cells.WaitFor(blanks);
        if (!text.IsBlank() || !blanks.MeansZero)
            return cells.Fail(waits.Column, text, "where a wait is needed. Write 0 or - for no wait.");

        blanksTakenAsZero++;
        return 0;
    }
}

/// <summary>
/// Whether a blank wait of an answered call means none. It does in a log that often leaves it blank and never writes 0.
/// </summary>
internal sealed class BlankWaitAmbiguity(int column, Func<Row, bool> isAnswered, LogTraits traits) : TraitAmbiguity
{
    private int blanks;
    private bool writesZero;

    // A single blank is more likely a damaged row than a habit, unless the other files show that habit.
    public bool MeansZero => !writesZero && (blanks > 1 || traits is { BlankWaits: > 1, WritesZeroWait: false });

    protected override bool IsShown => writesZero;

    /// <summary>An answered call has a wait that is written as none.</summary>
    public void NoteWrittenZero()
    {
        traits.WritesZeroWait = true;
        if (!IsSettled)
            writesZero = true;
    }

    public override void Observe(Row row)
    {
        if (!isAnswered(row))
            return;

        Cell text = row[column];
        if (text.IsBlank())
        {
            blanks++;
            traits.BlankWaits++;
        }
        else if (text.IsDash() || DurationColumn.IsZero(text))
        {
            NoteWrittenZero();
        }
    }
}
