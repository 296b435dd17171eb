namespace MmnG;

/// <summary>Whether 1,234 in a column of numbers is about one or about a thousand.</summary>
internal sealed class DecimalMarkAmbiguity(char? delimiter, CultureInfo? culture) : SharedAmbiguity
{
    private const char Unknown = '\0';

    private long ambiguous;
    private long belowThousand;
    private long ungroupedThousands;
    private string example = "";
    private char exampleMark;

    public List<int> Columns { get; } = [];

    /// <summary>The decimal mark, or 0 while it is unknown.</summary>
    public char Mark { get; private set; } = culture is null ? Unknown : NumberText.DecimalMarkOf(culture);

    /// <summary>A mark that the writer of the table is known never to group thousands with, or 0.</summary>
    public char NeverGroups { get; set; }

    /// <summary>Set when the mark was a guess.</summary>
    public string? Warning { get; private set; }

    public override bool IsSettled => Mark != Unknown;

    private char? Delimiter => delimiter;

    // Marks that appear just where a number passes 999, among whole numbers, are there to group thousands.
    private bool LooksGrouped => ungroupedThousands == 0 && belowThousand > ambiguous;

    /// <summary>Takes the mark that a number shows, unless one is known.</summary>
    public void Adopt(char mark)
    {
        if (!IsSettled)
            Mark = mark;
    }

    public override void Observe(Row row)
    {
        foreach (int column in Columns)
            Observe(row[column]);
    }

    public override void Conclude(string source)
    {
        if (exampleMark == NeverGroups)
            Adopt(exampleMark);
        if (IsSettled)
            return;

        Mark = exampleMark == '.' ? GuessFromDots() : GuessFromCommas();
        if (!IsSettled)
        {
            throw Problem.AmbiguousNumber.Error(
                $"In {source}, {Wording.Quote(example)} could have a decimal mark or a thousands mark, and no other "
                    + $"cell settles it. Give the -Culture that the table was written in, such as en-US or de-DE."
            );
        }

        // Piped rows have no delimiter to tell the country by.
        if (LooksGrouped && delimiter is null && exampleMark == '.')
        {
            Warning =
                $"In {source}, the dot in {Wording.Quote(example)} was read as a decimal mark. "
                + "If it marks thousands, give the -Culture of the table, such as de-DE.";
        }
    }

    public override Ambiguity CounterpartIn(CellReader other) => other.DecimalMark;

    // A file with another delimiter was written under another culture.
    public override void Borrow(IReadOnlyList<Ambiguity> settled)
    {
        var alike = settled.OfType<DecimalMarkAmbiguity>().Where(other => other.Delimiter == delimiter);
        char[] marks = [.. alike.Select(other => other.Mark).Distinct()];
        if (marks.Length == 1)
            Adopt(marks[0]);
    }

    private void Observe(Cell text)
    {
        WrittenNumber number = NumberText.Read(text);
        if (number.IsAmbiguous)
        {
            NoteAmbiguous(text, number.Mark);
            return;
        }

        bool tellsSomething = number.Value > 0 || number.Mark != Unknown;
        if (!tellsSomething)
            return;

        Adopt(number.Mark);
        if (number.Value < 1000)
            belowThousand++;
        else
            ungroupedThousands++;
    }

    private void NoteAmbiguous(Cell text, char mark)
    {
        if (ambiguous == 0)
        {
            example = text.ToString();
            exampleMark = mark;
        }
        ambiguous++;
    }

    // Countries that group by dots separate cells by semicolons. Elsewhere a dot is the decimal mark, unless dots
    // are so rare that they can hardly be decimals.
    private char GuessFromDots()
    {
        if (delimiter == ',')
            return '.';
        if (delimiter == ';')
            return LooksGrouped ? ',' : Unknown;

        bool dotsAreRare = LooksGrouped && belowThousand > 20 * ambiguous;
        return dotsAreRare ? Unknown : '.';
    }

    // Between semicolons a comma is the decimal mark, unless whole numbers beside it suggest grouping.
    private char GuessFromCommas()
    {
        if (delimiter == ';')
            return belowThousand == 0 ? ',' : Unknown;
        return LooksGrouped ? '.' : Unknown;
    }
}
