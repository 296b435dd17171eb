namespace MmnG;

/// <summary>How a sheet prints.</summary>
internal sealed record PrintSetup
{
    /// <summary>The times of a grid that fit one page in legible type: a day of half-hours, with a repeated hour.</summary>
    public const int TimesOnPage = 50;

    // In characters. A wider sheet would have small type on an upright page.
    private const double WidestUpright = 125;

    // A list of intervals can run to hundreds of pages, which nobody wants among the rest.
    private const int LongestListPrinted = 200;
    private const int RowsOfLongList = 30;

    private const int MostPageBreaks = 1_023;
    private const string Margins =
        "<pageMargins left='0.4' right='0.4' top='0.4' bottom='0.6' header='0.2' footer='0.3'/>";

    /// <summary>The rows at the top of every page, where those are not the frozen ones.</summary>
    public int? RepeatedRows { get; init; }

    /// <summary>Null leaves it to the width.</summary>
    public bool? IsSideways { get; init; }

    public int PagesWide { get; init; } = 1;

    public bool IsOnePageTall { get; init; }

    /// <summary>Whether each title below the repeated rows, but the first, starts a page.</summary>
    public bool BreaksAtTitles { get; init; }

    /// <summary>Whether a long sheet prints only its first page, whose footer says so.</summary>
    public bool IsCutIfLong { get; init; }

    /// <summary>The last row that prints, or null if all do.</summary>
    public int? LastRow(int rows) => IsCutIfLong && rows - 1 > LongestListPrinted ? RowsOfLongList + 1 : null;

    /// <param name="sheet">The sheet.</param>
    /// <param name="rows">How many it has.</param>
    /// <param name="titleRows">The numbers of those that hold a title.</param>
    public string ToXml(XlsxSheet sheet, int rows, IEnumerable<int> titleRows)
    {
        bool isSideways = IsSideways ?? sheet.Widths.Sum() > WidestUpright;
        string orientation = isSideways ? "landscape" : "portrait";
        string fit = Invariant($"fitToWidth='{PagesWide}' fitToHeight='{(IsOnePageTall ? 1 : 0)}'");
        string footer = $"<headerFooter><oddFooter>{Footer(rows)}</oddFooter></headerFooter>";
        string breaks = BreaksAtTitles ? Breaks(titleRows.Where(row => row > sheet.RepeatedRows).Skip(1)) : "";
        return $"{Margins}<pageSetup orientation='{orientation}' {fit}/>{footer}{breaks}";
    }

    private static string Breaks(IEnumerable<int> pageStarts)
    {
        string[] breaks =
        [
            .. pageStarts
                .Take(MostPageBreaks)
                .Select(row => Invariant($"<brk id='{row - 1}' max='{XlsxFile.MostColumns - 1}' man='1'/>")),
        ];
        string counts = Invariant($"count='{breaks.Length}' manualBreakCount='{breaks.Length}'");
        return breaks.Length == 0 ? "" : $"<rowBreaks {counts}>{string.Concat(breaks)}</rowBreaks>";
    }

    // In Excel's codes: at the left the sheet's name, and at the right the page's number.
    private string Footer(int rows)
    {
        string cut = LastRow(rows) is null
            ? ""
            : Invariant($": the first {RowsOfLongList} of {rows - 1:N0} rows. Clear the print area to print others.");
        return $"&amp;L&amp;A{cut}&amp;RPage &amp;P";
    }
}
