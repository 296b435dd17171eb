using Sylvan.Data.Csv;

namespace MmnG;

/// <summary>The rows of a text file with a delimiter.</summary>
internal sealed class DelimitedTable : Table
{
    private readonly FileText text;
    private readonly DelimitedDialect dialect;
    private readonly RecordLocator locator;
    private CsvDataReader? csv;

    private int count;
    private long? linesTaken;

    public DelimitedTable(FileText text, ITableShape shape, TableOptions options)
    {
        this.text = text;
        dialect = new DialectFinder(text, shape, options).Find();
        locator = new(dialect, text.Reopen);
        text.Skip(dialect.RowsAt);

        Head = new($"'{text.Path}'", dialect.Names, dialect.Split(text.Beginning, dialect.RowsAt), dialect.Delimiter)
        {
            Titles = [.. dialect.TitleLines.SelectMany(line => dialect.Split(line, 0))],
            PaddedWidth = dialect.PaddedWidth,
        };
    }

    public override TableHead Head { get; }

    public override string Description
    {
        get
        {
            string delimiter = dialect.Delimiter == '\t' ? "tab" : $"'{dialect.Delimiter}'";
            return $"{text.Description}, delimiter {delimiter}";
        }
    }

    public override double ShareRead => text.ShareRead;

    public override int Count
    {
        [MethodImpl(Compilation.Hot)]
        get => count;
    }

    /// <summary>The rows so far. Empty lines are not counted.</summary>
    public long Records { get; private set; }

    public long CharactersRead => text.Consumed;

    public override string Place => PlaceOf(Records);

    // Many exports end without a line break, so a row with all its cells is taken as whole.
    public override bool IsCutOff
    {
        get
        {
            bool endsInMidLine = text.IsAtEnd && text.LastCharacter is not ('\n' or '\r');
            if (!endsInMidLine)
                return false;
            if (!dialect.IsUnquoted)
                return count < dialect.Names.Length && locator.Locate(Records).IsUnterminated;

            // Every row of such a log is asked, so the file is read again only once.
            linesTaken ??= CountLinesTaken();
            return Records == linesTaken;
        }
    }

    public override Cell this[int column]
    {
        [MethodImpl(Compilation.Hot)]
        get => column < count ? CellAt(column) : "";
    }

    /// <summary>For a column that the row has.</summary>
    [MethodImpl(Compilation.Inline)]
#if NET
    public Cell CellAt(int column) => csv!.GetFieldSpan(column).Cleaned();
#else
    public Cell CellAt(int column) => csv!.GetString(column).Cleaned();
#endif

    public string PlaceOf(long record) => Invariant($"{Head.Source}, line {locator.Locate(record).Line}");

    [MethodImpl(Compilation.Hot)]
    public override bool Next()
    {
        try
        {
            csv ??= dialect.Open(text);
            if (!csv.Read())
                return false;

            count = csv.RowFieldCount;
            if (count > 1 || csv.GetString(0).Length > 0)
                Records++;
            return true;
        }
        catch (Exception error) when (error is FormatException or CsvRecordTooLargeException)
        {
            Records++;
            throw Unreadable(error);
        }
    }

    public override void Dispose()
    {
        csv?.Dispose();
        text.Dispose();
    }

    private MmnGException Unreadable(Exception error)
    {
        if (error is CsvRecordTooLargeException)
        {
            return Problem.LimitExceeded.Error(
                $"{Place}: the line is longer than the limit of {Limits.LineLength:N0} characters. "
                    + $"Look there for a quote that is never closed.",
                error
            );
        }
        return Problem.UnreadableFile.Error(
            $"{Place}: a quote is not closed where its cell ends, so the rows after it cannot be told apart. "
                + $"Mend the line, or export the file again.",
            error
        );
    }

    // The file may have grown since, so this stops where the parser did.
    private long CountLinesTaken()
    {
        using FileText again = text.Reopen();
        again.Skip(dialect.RowsAt);
        long lines = 0;
        bool inLine = false;
        for (long left = text.Consumed; left > 0; left--)
        {
            bool isText = again.Read() is not ('\n' or '\r');
            if (isText && !inLine)
                lines++;
            inLine = isText;
        }
        return lines;
    }
}
