namespace MmnG;

/// <summary>
/// Whether a blank wait of an answered call means none. It does in a log that often leaves it blank and never writes 0.
/// </summary>
internal sealed class BlankWaitAmbiguity(int column, Func<Row, bool> isAnswered) : Ambiguity
{
    private int blanks;

    public bool? MeansZero { get; private set; }

    public override bool IsSettled => MeansZero is not null;

    /// <summary>An answered call has a wait that is written as none.</summary>
    public void NoteWrittenZero() => MeansZero ??= false;

    public override void Observe(Row row)
    {
        if (!isAnswered(row))
            return;

        Cell text = row[column];
        if (text.IsBlank())
            blanks++;
        else if (text.IsDash() || DurationColumn.IsZero(text))
            NoteWrittenZero();
    }

    // A single blank is more likely a damaged row than a habit.
    public override void Conclude(string source) => MeansZero ??= blanks > 1;
}
