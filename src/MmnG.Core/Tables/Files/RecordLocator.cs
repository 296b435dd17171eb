namespace MmnG;

/// <summary>
/// Finds the line that an editor shows for a record. The parser counts records, not lines, so the file is read again.
/// Each such reading goes twice as far as the last, which keeps the time linear even if every row asks.
/// </summary>
internal sealed class RecordLocator(DelimitedDialect dialect, Func<FileText> reopen)
{
    private const int LeastReadAhead = 1000;

    private RecordLines? known;

    /// <param name="record">From 1, not counting empty lines.</param>
    public (long Line, bool IsUnterminated) Locate(long record)
    {
        if (known is null || record > known.Records)
        {
            long last = known is null ? record : Math.Max(record, 2 * known.Records + LeastReadAhead);
            using FileText text = reopen();
            known = new(dialect, text, last);
        }
        return known.Locate(record);
    }
}

/// <summary>The lines on which the first records of a file begin.</summary>
internal sealed class RecordLines
{
    private readonly DelimitedDialect dialect;

    // Only the records that do not begin one line below the last are kept, each with its line.
    private readonly List<long> jumpRecords = [];
    private readonly List<long> jumpLines = [];

    private long line = 1;
    private long lineOfLastRecord;
    private long recordsWithLineEnd;
    private bool inRecord;
    private bool inQuotes;
    private bool quoteMayOpen = true;

    /// <param name="dialect">How the file is written.</param>
    /// <param name="text">The file from its start.</param>
    /// <param name="last">The record at which to stop.</param>
    public RecordLines(DelimitedDialect dialect, TextReader text, long last)
    {
        this.dialect = dialect;
        int previous = 0;
        long position = 0;
        for (int c = text.Read(); c >= 0; c = text.Read())
        {
            bool isLineEnd = c is '\n' or '\r';
            if (position >= dialect.RowsAt && !inRecord && !isLineEnd)
                BeginRecord();
            if (isLineEnd)
                recordsWithLineEnd = Records;
            if (isLineEnd && Records >= last && Records > 0)
                return;

            FollowQuotes(c, isLineEnd);
            if (c == '\r' || (c == '\n' && previous != '\r'))
                line++;
            previous = c;
            position++;
        }
    }

    public long Records { get; private set; }

    public (long Line, bool IsUnterminated) Locate(long record)
    {
        if (record < 1 || record > Records)
            return (line, true);

        int found = jumpRecords.BinarySearch(record);
        int jump = found >= 0 ? found : ~found - 1;
        return (jumpLines[jump] + record - jumpRecords[jump], record > recordsWithLineEnd);
    }

    private void BeginRecord()
    {
        inRecord = true;
        Records++;
        if (Records == 1 || line != lineOfLastRecord + 1)
        {
            jumpRecords.Add(Records);
            jumpLines.Add(line);
        }
        lineOfLastRecord = line;
    }

    // A quote opens a cell only at its start; a doubled one closes and opens again.
    private void FollowQuotes(int c, bool isLineEnd)
    {
        bool togglesQuotes = c == '"' && inRecord && !dialect.IsUnquoted && (inQuotes || quoteMayOpen);
        if (togglesQuotes)
            inQuotes = !inQuotes;

        quoteMayOpen = togglesQuotes || isLineEnd || c == dialect.Delimiter;
        if (isLineEnd && !inQuotes)
            inRecord = false;
    }
}
