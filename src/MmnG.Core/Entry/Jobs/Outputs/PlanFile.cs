using Sylvan.Data.Csv;

namespace MmnG;

/// <summary>
/// The format of a kept plan: the rows' own columns, then the format's version, and last a checksum of all other
/// cells. Users keep these files, so every version that was ever written must stay readable.
/// </summary>
internal static class PlanFile
{
    private const string ChecksumColumn = "PlanChecksum";
    private const int Format = 1;
    private const string StartFormat = "yyyy-MM-ddTHH:mm:ss";

    public static Action<Stream> Write(IReadOnlyList<PipedRow> rows)
    {
        string[] others = [nameof(TeamRow.Start), ColumnNames.PlanFormat, ChecksumColumn];
        string[] columns = [.. CsvText.ColumnsOf(rows).Except(others, StringComparer.OrdinalIgnoreCase)];
        string[] header = [nameof(TeamRow.Start), .. columns, ColumnNames.PlanFormat];
        List<string?[]> lines = [.. rows.Select(row => CellsOf(row, columns))];

        var checksum = new Checksum();
        foreach (string? cell in header.Concat(lines.SelectMany(line => line)))
            checksum.Add(cell ?? "");
        string sum = checksum.ToString();
        return CsvText.WriterOf([.. header, ChecksumColumn], lines.Select(line => line.Append(sum)));
    }

    /// <summary>The cells of the rows on those days, but only if the whole file is as it was written.</summary>
    public static List<List<KeyValuePair<string, object?>>> Read(string path, Func<DateTime, bool> isWanted)
    {
        try
        {
            using var text = new StreamReader(Files.OpenRead(path));
            var options = new CsvDataReaderOptions { Delimiter = ',', MaxBufferSize = Limits.LineLength };
            using CsvDataReader table = CsvDataReader.Create(text, options);
            return RowsOf(table, path, isWanted);
        }
        catch (Exception error)
            when (Files.IsFailure(error) || error is FormatException or CsvMissingHeadersException or ArgumentException)
        {
            throw Damaged(path, error);
        }
    }

    private static string?[] CellsOf(PipedRow row, string[] columns) =>
        [
            JobCsv.StartOf(row).ToString(StartFormat, CultureInfo.InvariantCulture),
            .. columns.Select(column => TextOf(column, CsvText.ValueOf(row, column))),
            CellText.Of(Format),
        ];

    // Numbers are spelled so that they have one reading in any culture. An offset's sign begins no formula.
    private static string? TextOf(string column, object? value) =>
        value switch
        {
            double => CellText.Of(value),
            string offset when column == ColumnNames.UtcOffset => offset,
            Patience patience => CsvText.Of(patience.ToString()),
            _ => CsvText.Of(value),
        };

    private static List<List<KeyValuePair<string, object?>>> RowsOf(
        CsvDataReader table,
        string path,
        Func<DateTime, bool> isWanted
    )
    {
        string[] header = [.. Enumerable.Range(0, table.FieldCount).Select(table.GetName)];
        int formatAt = Array.IndexOf(header, ColumnNames.PlanFormat);
        int checksumAt = header.Length - 1;
        if (formatAt < 0 || !table.Read())
            throw Damaged(path);
        RequireKnownFormat(table.GetString(formatAt), path);

        string stated = table.GetString(checksumAt);
        var checksum = new Checksum();
        foreach (string name in header.Take(checksumAt))
            checksum.Add(name);

        List<List<KeyValuePair<string, object?>>> rows = [];
        do
        {
            for (int column = 0; column < checksumAt; column++)
                checksum.Add(CellAt(table, column));
            if (isWanted(DateTime.ParseExact(table.GetString(0), StartFormat, CultureInfo.InvariantCulture).Date))
                rows.Add(OwnCells(table, header, formatAt));
        } while (table.Read());
        return checksum.ToString() == stated ? rows : throw Damaged(path);
    }

#if NET
    private static Cell CellAt(CsvDataReader table, int column) => table.GetFieldSpan(column);
#else
    private static Cell CellAt(CsvDataReader table, int column) => table.GetString(column);
#endif

    private static List<KeyValuePair<string, object?>> OwnCells(CsvDataReader table, string[] header, int count)
    {
        List<KeyValuePair<string, object?>> cells = new(count);
        for (int column = 0; column < count; column++)
            cells.Add(new(header[column], FormulaGuard.Remove(table.GetString(column))));
        return cells;
    }

    private static void RequireKnownFormat(string version, string path)
    {
        if (int.TryParse(version, NumberStyles.None, CultureInfo.InvariantCulture, out int format) && format > Format)
        {
            throw Problem.UnreadableFile.Error(
                $"The plan '{path}' has format {version}, and this version of MmnG reads up to {Format}. Update MmnG."
            );
        }
    }

    private static MmnGException Damaged(string path, Exception? cause = null) =>
        Problem.UnreadableFile.Error(
            $"The plan '{path}' is damaged, or was changed after the job wrote it. Restore it from a backup.",
            cause
        );

    /// <summary>FNV-1a over the cells' characters, so that quotes, line ends and the encoding may change.</summary>
    private sealed class Checksum
    {
        private const uint Prime = 16777619;
        private const char EndOfCell = '\u001F';

        private uint hash = 2166136261;

        [MethodImpl(Compilation.Hot)]
        public void Add(Cell cell)
        {
            foreach (char c in cell)
                hash = unchecked((hash ^ c) * Prime);
            hash = unchecked((hash ^ EndOfCell) * Prime);
        }

        public override string ToString() => Invariant($"x{hash:x8}");
    }
}
