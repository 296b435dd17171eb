using System.Runtime.CompilerServices;
using Sylvan.Data.Csv;

namespace MmnG;

internal sealed class DelimitedTable : Table
{
    private const int BufferLength = 1 << 16;

    private readonly LogText text;
    private readonly DelimitedDialect dialect;
    private CsvDataReader? csv;

    // Empty lines are not counted.
    private long records;
    private int count;

    public DelimitedTable(LogText text, ReadContext context)
    {
        this.text = text;
        dialect = DelimitedDialect.Of(text, context.Options);
        text.Skip(dialect.RowsAt);
        Head = new(
            $"'{text.Path}'",
            dialect.Names,
            dialect.Split(text.Beginning.Remove(0, dialect.RowsAt).Replace('\r', '\n')),
            dialect.Delimiter
        );
    }

    public override TableHead Head { get; }

    public override string Description =>
        $"{text.Description}, delimiter {(dialect.Delimiter == '\t' ? "tab" : $"'{dialect.Delimiter}'")}";

    public override double ShareRead => text.ShareRead;

    public override int Count => count;

    public override string Place => Invariant($"{Head.Source}, line {Locate().Line}");

    public override bool IsCutOff =>
        text.IsAtEnd
        && text.LastCharacter is not ('\n' or '\r')
        && (dialect.IsQueueLog || count < dialect.Names.Length)
        && Locate().IsUnterminated;

    public override Cell this[int column]
    {
        [MethodImpl(Compilation.Hot)]
#if NET
        get => column < count ? csv!.GetFieldSpan(column).Cleaned() : default;
#else
        get => column < count ? csv!.GetString(column).Cleaned() : "";
#endif
    }

    [MethodImpl(Compilation.Hot)]
    public override bool Next()
    {
        try
        {
            csv ??= dialect.Open(text, BufferLength);
            if (!csv.Read())
                return false;
            count = csv.RowFieldCount;
            records += count > 1 || csv.GetString(0).Length > 0 ? 1 : 0;
            return true;
        }
        catch (Exception error) when (error is FormatException or CsvRecordTooLargeException)
        {
            records++;
            throw Unreadable(error);
        }
    }

    public override void Dispose()
    {
        csv?.Dispose();
        text.Dispose();
    }

    private MmnGException Unreadable(Exception error) =>
        error is CsvRecordTooLargeException
            ? Problem.LimitExceeded.Error(
                $"{Place}: the line is longer than the limit of {Limits.LineLength:N0} characters. Look there for a quote that is never closed.",
                error
            )
            : Problem.UnreadableFile.Error(
                $"{Place}: a quote is not closed where its cell ends, so the rows after it cannot be told apart. Mend the line, or export the log again.",
                error
            );

    // The parser counts records, not lines. A message is worth reading the file again to find the line that an editor shows.
    private (long Line, bool IsUnterminated) Locate()
    {
        using LogText again = text.Reopen();
        long line = 1,
            record = 0,
            found = 0,
            position = 0;
        bool quoted = false,
            canOpen = true,
            inRecord = false;
        for (int c, previous = 0; (c = again.Read()) >= 0; previous = c, position++)
        {
            bool lineEnd = c is '\n' or '\r';
            if (position >= dialect.RowsAt && !inRecord && !lineEnd)
                (inRecord, found) = (true, ++record == records ? line : found);
            if (found > 0 && lineEnd)
                return (found, false);
            if (c == '"' && inRecord && !dialect.IsQueueLog && (quoted || canOpen))
                (quoted, canOpen) = (!quoted, true);
            else
                canOpen = lineEnd || c == dialect.Delimiter;
            inRecord &= quoted || !lineEnd;
            line += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
        }
        return (found > 0 ? found : line, true);
    }
}
