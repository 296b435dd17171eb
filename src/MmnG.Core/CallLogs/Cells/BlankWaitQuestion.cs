namespace MmnG;

/// <summary>Whether a blank wait of an answered call means none. It does in a log that often leaves it blank and never writes 0.</summary>
internal sealed class BlankWaitQuestion(int column, Func<Row, bool> isAnswered) : Question
{
    private int blanks;

    public bool? MeansZero { get; set; }

    public override bool IsSettled => MeansZero is not null;

    public override void Observe(Row row)
    {
        Cell text = row[column];
        if (!isAnswered(row))
            return;
        if (text.IsBlank())
            blanks++;
        else if (text.IsDash() || NumberText.Read(text).Value == 0 || DurationText.Seconds(text, '.') == 0)
            MeansZero = false;
    }

    public override void Conclude(string source) => MeansZero ??= blanks > 1;
}
