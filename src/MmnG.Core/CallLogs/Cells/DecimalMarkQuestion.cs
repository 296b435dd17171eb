namespace MmnG;

/// <summary>Whether 1,234 in a column of durations is about one or about a thousand.</summary>
internal sealed class DecimalMarkQuestion(char? delimiter, CultureInfo? culture) : Question
{
    private long marked;
    private long small;
    private long large;
    private string example = "";
    private char exampleMark;

    public char? Delimiter => delimiter;

    public List<int> Columns { get; } = [];

    /// <summary>The decimal mark, or 0 while it is unknown.</summary>
    public char Mark { get; set; } = culture is null ? '\0' : NumberText.DecimalMarkOf(culture);

    /// <summary>A warning, when the mark was a guess.</summary>
    public string? Warning { get; private set; }

    public override bool IsSettled => Mark != '\0';

    public override void Observe(Row row)
    {
        foreach (int column in Columns)
        {
            WrittenNumber number = NumberText.Read(row[column]);
            if (number.IsAmbiguous && marked++ == 0)
                (example, exampleMark) = (row[column].ToString(), number.Mark);
            if (number.IsAmbiguous || !(number.Value > 0 || number.Mark != '\0'))
                continue;
            Mark = IsSettled ? Mark : number.Mark;
            (number.Value < 1000 ? ref small : ref large)++;
        }
    }

    // No cell shows its decimal mark. Marks that appear just where a number passes 999, among whole numbers, are grouping.
    public override void Conclude(string source)
    {
        if (IsSettled)
            return;
        bool looksGrouped = large == 0 && small > marked;
        if (exampleMark == '.' && (delimiter == ',' || (delimiter != ';' && !(looksGrouped && small > 20 * marked))))
            Mark = '.';
        else if (looksGrouped && (exampleMark == ',' ? delimiter != ';' : delimiter == ';'))
            Mark = NumberText.OtherMark(exampleMark);
        else if (exampleMark == ',' && delimiter == ';' && small == 0)
            Mark = ',';
        else
            throw Problem.AmbiguousNumber.Error(
                $"In {source}, {Wording.Quote(example)} could have a decimal mark or a thousands mark, and no other cell settles it. Give the -Culture that the log was written in, such as en-US or de-DE."
            );

        if (looksGrouped && delimiter is null && exampleMark == '.')
            Warning =
                $"In {source}, the dot in {Wording.Quote(example)} was read as a decimal mark. If it marks thousands, give the -Culture of the log, such as de-DE.";
    }
}
