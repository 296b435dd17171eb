namespace MmnG;

/// <summary>Rows that reports put among the calls: blanks, repeated headers, totals and footers.</summary>
internal static class FillerRows
{
    private static readonly string[] TotalWords = ["total", "totals", "grand total", "subtotal", "sub-total", "sum", "summary", "summe", "gesamt", "average", "avg"];
    private static readonly string[] FooterStarts = ["#", "---", "===", "sep=", "generated", "exported", "printed", "report", "end of", "page ", "source:", "note", "\u001A"];

    /// <summary>For a row that could not be read as a call.</summary>
    public static bool IsFiller(Row row, string[] header)
    {
        string[] cells = row.ToArray(), filled = [.. cells.Where(cell => cell.Length > 0)];
        return filled.Length == 0
            || IsTotalLabel(filled[0])
            || filled.Any(cell => TotalWords.Take(3).Any(word => CellText.Is(cell.TrimEnd(':'), word)))
            || cells.Zip(header, IsSameName).Count(same => same) > Math.Max(1, header.Length / 2)
            || filled.All(cell => cell.Length > 2 && cell.All(c => c is '-' or '=' or '+'))
            || (filled.Length < Math.Min(3, header.Length) && IsFooter(filled[0]));
    }

    /// <summary>For a row that might pass as a call, because a flag or a missing stamp reads as an outcome.</summary>
    /// <param name="row">The row.</param>
    /// <param name="queue">A column of names, in which only the bare word marks a total.</param>
    public static bool IsBlankOrTotal(Row row, int queue)
    {
        for (int i = 0; i < row.Count; i++)
        {
            Cell text = row[i];
            if (text.Length > 0)
                return char.ToLowerInvariant(text[0]) is 't' or 'g' or 's' or 'a' && (i == queue ? text.Is("Total") || text.Is("Totals") || text.Is("Grand Total") : IsTotalLabel(text));
        }
        return true;
    }

    public static bool IsTotalLabel(Cell text)
    {
        foreach (string word in TotalWords)
        {
            if (text.Length >= word.Length && text.Part(0, word.Length).Is(word) && (text.Length == word.Length || text[word.Length] is ' ' or ':'))
                return true;
        }
        return false;
    }

    private static bool IsSameName(string cell, string name) => CellText.Key(cell) == CellText.Key(name);

    private static bool IsFooter(string text) => FooterStarts.Any(start => text.StartsWith(start, StringComparison.OrdinalIgnoreCase))
        || CellText.Key(text).TrimStart("0123456789".ToCharArray()) is "rows" or "rowsaffected" or "rowaffected" or "rowsselected" or "records";
}
