using Sylvan.Data.Csv;

namespace MmnG;

/// <summary>The delimiter of a text log and the line of its header, found by trying each on the first lines.</summary>
/// <param name="Delimiter">What separates the cells.</param>
/// <param name="Names">The header's cells.</param>
/// <param name="RowsAt">The character at which the rows begin.</param>
/// <param name="IsQueueLog">Whether this is Asterisk's own file, which has neither a header nor quoting.</param>
internal sealed record DelimitedDialect(char Delimiter, string[] Names, int RowsAt, bool IsQueueLog = false)
{
    private const int MostLinesAbove = 40;

    public static DelimitedDialect Of(LogText text, LogOptions options)
    {
        string beginning = text.Beginning.Replace('\r', '\n');
        DelimitedDialect? best = null;
        int bestScore = -1,
            lines = 0;
        char? known = options.Delimiter;
        for (int start = 0, end; start < beginning.Length && lines < MostLinesAbove; start = end + 1)
        {
            end = EndOfRecord(beginning, start);
            string line = beginning.Substring(start, end - start);
            if (line.Trim().Length == 0 || line.StartsWith("#TYPE", StringComparison.Ordinal))
                continue;
            if (end == beginning.Length && !text.IsWhole && best is null)
                throw Problem.LimitExceeded.Error(
                    $"The first line of '{text.Path}' is longer than the limit of 65,536 characters for a header. Check that it is a call log, with line ends."
                );
            if (
                lines++ < 2
                && options.Format is LogFormat.Auto or LogFormat.Asterisk
                && AsteriskLayout.IsQueueLogLine(line)
            )
                return new('|', AsteriskLayout.FileColumns, start, IsQueueLog: true);
            if (line.Replace("\"", "") is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', char declared, ..])
            {
                known ??= declared;
                continue;
            }

            foreach (char delimiter in known is { } only ? [only] : ",;\t|".ToCharArray())
            {
                if (line.Count(c => c == delimiter) >= Limits.Columns)
                    throw Problem.LimitExceeded.Error(
                        $"'{text.Path}' has more than {Limits.Columns:N0} columns, the limit. Export only the columns of the calls."
                    );
                string[] names = new DelimitedDialect(delimiter, [], 0).Split(line).FirstOrDefault() ?? [];
                if (ColumnVocabulary.HeaderScore(names, options) is var score && score > bestScore)
                    (best, bestScore) = (
                        new(
                            delimiter,
                            ColumnVocabulary.WithoutTrailingBlanks(names),
                            Math.Min(end + 1, beginning.Length)
                        ),
                        score
                    );
            }
            if (bestScore >= ColumnVocabulary.SureHeader)
                break;
        }
        return best
            ?? throw Problem.MissingColumn.Error(
                $"'{text.Path}' has no header line. Export the log with its column names."
            );
    }

    public CsvDataReader Open(TextReader reader, int bufferLength) =>
        CsvDataReader.Create(
            reader,
            new CsvDataReaderOptions
            {
                HasHeaders = false,
                Delimiter = Delimiter,
                Quote = IsQueueLog ? '\u0001' : '"',
                Escape = IsQueueLog ? '\u0001' : '"',
                Comment = '\u0002',
                BufferSize = bufferLength,
                MaxBufferSize = Limits.LineLength,
            }
        );

    /// <summary>The first records of a text, as far as they can be read.</summary>
    public List<string[]> Split(string text)
    {
        List<string[]> rows = [];
        try
        {
            using CsvDataReader csv = Open(new StringReader(text), Math.Max(256, text.Length + 16));
            while (rows.Count < TableHead.SampleRows && csv.Read())
                rows.Add([
                    .. Enumerable
                        .Range(0, csv.RowFieldCount)
                        .Select(i => CellText.Cleaned(csv.GetString(i)).ToString()),
                ]);
        }
        catch (Exception error)
            when (error is FormatException or CsvRecordTooLargeException or CsvMissingHeadersException)
        {
            // The read itself reports it, with its line.
        }
        return rows;
    }

    // A quoted name may hold a line break, but a title's stray quote must not swallow the header.
    private static int EndOfRecord(string text, int start)
    {
        int first = -1,
            quotes = 0;
        for (int i = start; i < text.Length && (first < 0 || i - first < 200); i++)
        {
            if (text[i] == '"' && (quotes % 2 == 1 || i == start || text[i - 1] is ',' or ';' or '\t' or '|' or '"'))
                quotes++;
            if (text[i] == '\n' && quotes % 2 == 0)
                return i;
            if (text[i] == '\n' && first < 0)
                first = i;
        }
        return first < 0 ? text.Length : first;
    }
}
