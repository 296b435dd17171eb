namespace MmnG;

/// <summary>CSV as the job writes it: the same in every culture, and safe to open in a spreadsheet.</summary>
internal static class CsvText
{
    /// <summary>Quotes as Export-Csv does. Without the byte order mark, Excel garbles names that are not ASCII.</summary>
    public static Action<Stream> WriterOf(IEnumerable<string> header, IEnumerable<IEnumerable<string?>> rows) =>
        stream =>
        {
            const int BufferLength = 1 << 16;
            var encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: true);
            using var writer = new StreamWriter(stream, encoding, BufferLength, leaveOpen: true);
            writer.WriteLine(Line(header));
            foreach (IEnumerable<string?> row in rows)
                writer.WriteLine(Line(row));
        };

    /// <summary>The names of all rows' columns, in the order in which they first come.</summary>
    public static string[] ColumnsOf(IEnumerable<PipedRow> rows)
    {
        IEnumerable<string> names = rows.Select(row => row.Shape).Distinct().SelectMany(shape => shape.Names);
        return [.. names.Distinct(StringComparer.OrdinalIgnoreCase)];
    }

    public static object? ValueOf(PipedRow row, string column) =>
        row.IndexOf(column) is >= 0 and var place ? Values.Unwrap(row.Cells[place].Value) : null;

    public static string? Of(object? value) =>
        value switch
        {
            null => null,
            string text => FormulaGuard.Add(text),
            double number => number.ToString("R", CultureInfo.InvariantCulture),
            _ => CellText.Of(value),
        };

    private static string Line(IEnumerable<string?> cells) =>
        string.Join(",", cells.Select(cell => cell is null ? "" : $"\"{cell.Replace("\"", "\"\"")}\""));
}
