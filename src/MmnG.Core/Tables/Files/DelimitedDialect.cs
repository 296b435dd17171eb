using Sylvan.Data.Csv;

namespace MmnG;

/// <summary>How a text file is cut into cells.</summary>
/// <param name="Delimiter">What separates the cells.</param>
/// <param name="Names">The header's cells.</param>
/// <param name="RowsAt">The character at which the rows begin.</param>
/// <param name="IsUnquoted">Whether this is a program's own log, with neither a header nor quoting.</param>
internal sealed record DelimitedDialect(char Delimiter, string[] Names, int RowsAt, bool IsUnquoted = false)
{
    // The parser cannot switch quotes or comments off, so they get characters that text does not have.
    private const char NoQuote = '\u0001';
    private const char NoComment = '\u0002';

    // It grows for a longer line. More would make a large object for each file, and those cost full collections.
    private const int BufferLength = 1 << 15;

    /// <summary>The lines above the header.</summary>
    public string[] TitleLines { get; init; } = [];

    /// <summary>The header's cells, with the blank ones after the last name.</summary>
    public int PaddedWidth { get; init; }

    /// <summary>Whether a cell may go on after its closing quote, which is otherwise an error.</summary>
    public bool HasStrayQuotes { get; init; }

    public CsvDataReader Open(TextReader reader, int bufferLength = BufferLength)
    {
        char quote = IsUnquoted ? NoQuote : '"';
        var options = new CsvDataReaderOptions
        {
            HasHeaders = false,
            Delimiter = Delimiter,
            CsvStyle = HasStrayQuotes ? CsvStyle.Lax : CsvStyle.Standard,
            Quote = quote,
            Escape = quote,
            Comment = NoComment,
            BufferSize = bufferLength,
            MaxBufferSize = Limits.LineLength,
        };
        return CsvDataReader.Create(reader, options);
    }

    /// <summary>The first records of a text from some place on, as far as they can be read.</summary>
    public List<string[]> Split(string text, int start)
    {
        int bufferLength = Math.Min(BufferLength, Math.Max(256, text.Length - start + 16));
        List<string[]> rows = [];
        try
        {
            using CsvDataReader csv = Open(new LineFeedReader(text, start), bufferLength);
            while (rows.Count < TableHead.SampleRows && csv.Read())
                rows.Add(CellsOf(csv));
        }
        catch (Exception error)
            when (error is FormatException or CsvRecordTooLargeException or CsvMissingHeadersException)
        {
            // The read itself reports it, with its line.
        }
        return rows;
    }

    [MethodImpl(Compilation.Hot)]
    private static string[] CellsOf(CsvDataReader csv)
    {
        string[] cells = new string[csv.RowFieldCount];
        for (int i = 0; i < cells.Length; i++)
        {
            string written = csv.GetString(i);
            Cell cleaned = CellText.Cleaned(written);
            cells[i] = cleaned.Length == written.Length ? written : cleaned.ToString();
        }
        return cells;
    }
}
