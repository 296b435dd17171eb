namespace MmnG;

/// <summary>Finds a text's delimiter and header, by trying each delimiter on each of the first lines.</summary>
internal sealed class DialectFinder(FileText text, ITableShape shape, TableOptions options)
{
    private const string UsualDelimiters = ",;\t|";

    // A rotated log may begin in the middle of a line.
    private const int LinesThatTellAFormat = 2;
    private const int LongestQuotedName = 200;

    private readonly string beginning = text.Beginning;
    private readonly List<string> linesAbove = [];
    private char? knownDelimiter = options.Delimiter;
    private DelimitedDialect? best;
    private int bestScore = -1;

    public DelimitedDialect Find()
    {
        DelimitedDialect dialect = FindColumns();
        return dialect with { HasStrayQuotes = shape is IStrayQuoteShape lax && lax.HasStrayQuotes(dialect.Names) };
    }

    private DelimitedDialect FindColumns()
    {
        int linesSeen = 0;
        foreach ((string line, int start) in Lines().Take(HeaderScore.MostRowsAbove))
        {
            int end = start + line.Length;
            RequireLineEnd(end);

            linesSeen++;
            if (linesSeen <= LinesThatTellAFormat && shape.HeaderlessFormatOf(line) is { } format)
                return new(format.Delimiter, format.Columns, start, IsUnquoted: !format.IsQuoted);

            if (DeclaredDelimiter(line) is { } declared)
                knownDelimiter ??= declared;
            else
                TryAsHeader(line, rowsAt: Math.Min(end + 1, beginning.Length));

            if (bestScore >= HeaderScore.Sure)
                break;
            linesAbove.Add(line);
        }

        return best
            ?? throw Problem.MissingColumn.Error($"'{text.Path}' has no header line. Export it with its column names.");
    }

    // Excel's own hint, as in sep=;
    private static char? DeclaredDelimiter(string line)
    {
        string unquoted = line.Replace("\"", "");
        bool declares = unquoted.Length > 4 && unquoted.StartsWith("sep=", StringComparison.OrdinalIgnoreCase);
        return declares ? unquoted[4] : null;
    }

    // Windows PowerShell's Export-Csv begins with a #TYPE line.
    private IEnumerable<(string Line, int Start)> Lines()
    {
        int start = 0;
        while (start < beginning.Length)
        {
            int end = EndOfRecord(start);
            string line = beginning[start..end].Replace('\r', '\n');
            if (line.Trim().Length > 0 && !line.StartsWith("#TYPE", StringComparison.Ordinal))
                yield return (line, start);
            start = end + 1;
        }
    }

    private void RequireLineEnd(int end)
    {
        if (end < beginning.Length || text.IsWhole || best is not null)
            return;
        throw Problem.LimitExceeded.Error(
            $"The first line of '{text.Path}' is longer than the limit of 65,536 characters for a header. "
                + $"Check that it is a table in text, with line ends."
        );
    }

    private void TryAsHeader(string line, int rowsAt)
    {
        foreach (char delimiter in knownDelimiter?.ToString() ?? UsualDelimiters)
        {
            if (line.Count(c => c == delimiter) >= Limits.Columns)
            {
                throw Problem.LimitExceeded.Error(
                    $"'{text.Path}' has more than {Limits.Columns:N0} columns, the limit. "
                        + $"Export only the columns that are needed."
                );
            }

            var candidate = new DelimitedDialect(delimiter, [], rowsAt);
            string[] names = candidate.Split(line, 0).FirstOrDefault() ?? [];
            int score = HeaderScore.Of(names, shape);
            if (score <= bestScore)
                continue;

            best = candidate with
            {
                Names = TableHead.WithoutTrailingBlanks(names),
                PaddedWidth = names.Length,
                TitleLines = [.. linesAbove],
            };
            bestScore = score;
        }
    }

    // A quoted name may hold a line break, but a title's stray quote must not swallow the header.
    private int EndOfRecord(int start)
    {
        int firstBreak = -1;
        bool inQuotes = false;
        for (int i = start; i < beginning.Length; i++)
        {
            if (firstBreak >= 0 && i - firstBreak >= LongestQuotedName)
                break;

            if (beginning[i] == '"' && (inQuotes || i == start || MayPrecedeQuote(beginning[i - 1])))
                inQuotes = !inQuotes;
            else if (beginning[i] is '\n' or '\r' && !inQuotes)
                return i;
            else if (beginning[i] is '\n' or '\r' && firstBreak < 0)
                firstBreak = i;
        }
        return firstBreak < 0 ? beginning.Length : firstBreak;
    }

    private static bool MayPrecedeQuote(char c) => c == '"' || UsualDelimiters.Contains(c);
}
