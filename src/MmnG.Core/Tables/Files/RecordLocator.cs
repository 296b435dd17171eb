namespace MmnG;

/// <summary>
/// Finds the line that an editor shows for a record. The parser counts records, not lines, and a message is worth
/// reading the file again for.
/// </summary>
internal sealed class RecordLocator(DelimitedDialect dialect)
{
    private long line = 1;
    private long recordsBegun;
    private bool inRecord;
    private bool inQuotes;
    private bool quoteMayOpen = true;

    /// <param name="text">The file from its start.</param>
    /// <param name="record">From 1, not counting empty lines.</param>
    public (long Line, bool IsUnterminated) Locate(TextReader text, long record)
    {
        long? foundLine = null;
        int previous = 0;
        long position = 0;
        for (int c = text.Read(); c >= 0; c = text.Read())
        {
            bool isLineEnd = c is '\n' or '\r';
            if (position >= dialect.RowsAt && !inRecord && !isLineEnd)
            {
                inRecord = true;
                recordsBegun++;
                if (recordsBegun == record)
                    foundLine = line;
            }
            if (foundLine is { } found && isLineEnd)
                return (found, false);

            FollowQuotes(c, isLineEnd);
            if (c == '\r' || (c == '\n' && previous != '\r'))
                line++;
            previous = c;
            position++;
        }
        return (foundLine ?? line, true);
    }

    // A quote opens a cell only at its start; a doubled one closes and opens again.
    private void FollowQuotes(int c, bool isLineEnd)
    {
        bool togglesQuotes = c == '"' && inRecord && !dialect.IsHeaderless && (inQuotes || quoteMayOpen);
        if (togglesQuotes)
            inQuotes = !inQuotes;

        quoteMayOpen = togglesQuotes || isLineEnd || c == dialect.Delimiter;
        if (isLineEnd && !inQuotes)
            inRecord = false;
    }
}
