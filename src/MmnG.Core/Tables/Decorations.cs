namespace MmnG;

/// <summary>
/// Rows that a report adds for its human reader: blanks, totals, repeated headers, rules and footers.
/// </summary>
internal static class Decorations
{
    private const string DosEndOfFile = "\u001A";

    private static readonly string[] FooterStarts =
    [
        "#",
        "---",
        "===",
        "sep=",
        "generated",
        "exported",
        "printed",
        "report",
        "end of",
        "page ",
        "source:",
        "note",
        DosEndOfFile,
    ];

    // As in "(120 rows affected)", which database tools append.
    private static readonly string[] RowCountWords = ["rows", "rowsaffected", "rowaffected", "rowsselected", "records"];

    /// <summary>For a row that could not be read as data.</summary>
    public static bool IsDecoration(Row row, TableHead head)
    {
        string[] cells = row.ToArray();
        string[] filled = Array.FindAll(cells, cell => cell.Length > 0);
        if (filled.Length == 0 || filled.Any(cell => TotalLabels.IsCertain(cell.TrimEnd(':'))))
            return true;
        if (IsRepeatedHeader(row, cells, head.Names) || filled.All(IsRule))
            return true;

        bool isNarrow = filled.Length < Math.Min(3, head.Names.Length);
        return isNarrow && IsFooter(filled[0]);
    }

    private static bool IsRule(string cell) => cell.Length > 2 && cell.All(c => c is '-' or '=' or '+');

    private static bool IsFooter(string text)
    {
        string afterCount = new([.. CellText.Key(text).SkipWhile(CellText.IsDigit)]);
        return RowCountWords.Contains(afterCount)
            || FooterStarts.Any(start => text.StartsWith(start, StringComparison.OrdinalIgnoreCase));
    }

    // A header that differs ends the read even with -SkipInvalid, since the rows after it would be misread.
    private static bool IsRepeatedHeader(Row row, string[] cells, string[] header)
    {
        string[] keys = [.. cells.Select(CellText.Key)];
        string[] headerKeys = [.. header.Select(CellText.Key)];
        int shared = keys.Where(key => key.Length > 0).Intersect(headerKeys).Count();
        int named = header.Count(name => name.Length > 0);
        if (shared <= Math.Max(1, named / 2))
            return false;

        bool Differs(int i) => cells[i].Length > 0 && (i >= header.Length || keys[i] != headerKeys[i]);

        if (Enumerable.Range(0, cells.Length).Any(Differs))
        {
            throw Problem.UnreadableFile.Error(
                $"{row.Place} is a second header that differs from the first: {Wording.List(cells)}. "
                    + $"Split the file there, and give both parts."
            );
        }
        return true;
    }
}
