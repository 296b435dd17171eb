namespace MmnG;

/// <summary>Streams sheets into an xlsx file.</summary>
internal static class SheetWriter
{
    private const int MostRows = 1_048_576;
    private const int MostColumns = 16_384;

    // In points.
    private const double LineHeight = 15;
    private const double TitleHeight = 26;
    private const double MostHeight = 409;

    // Words wrap whole, so a line holds fewer letters than its column is wide.
    private const double FilledShare = 0.85;

    /// <summary>On another thread, so that waiting cannot block a host that has a synchronization context.</summary>
    public static void Write(Stream stream, IReadOnlyList<ISheet> sheets, CancellationToken cancellation)
    {
        void WriteFile()
        {
#if NET
            using var file = new CheetahXlsxFile(stream);
#else
            using var file = new PlainXlsxFile(stream);
#endif
            Write(file, sheets, cancellation);
        }

        Task.Run(WriteFile, cancellation).GetAwaiter().GetResult();
    }

    public static void Write(IXlsxFile file, IReadOnlyList<ISheet> sheets, CancellationToken cancellation)
    {
        // The fixed sheets choose first, so that a queue called Notes does not take that name.
        var names = new SheetNames();
        var given = sheets
            .OrderBy(sheet => sheet is GridSheet)
            .ToDictionary(sheet => sheet, sheet => names.Take(sheet.Name));
        foreach (ISheet sheet in sheets)
            Add(file, sheet, given[sheet], cancellation);
        file.Finish();
    }

    private static void Add(IXlsxFile file, ISheet sheet, string name, CancellationToken cancellation)
    {
        SheetLayout layout = sheet.Layout;
        if (layout.Widths.Count > MostColumns)
            throw TooLarge(name, MostColumns, "columns");
        file.StartSheet(name, layout);
        int rows = 0;
        foreach (SheetCell[] row in sheet.Rows())
        {
            cancellation.ThrowIfCancellationRequested();
            rows++;
            if (rows > MostRows)
                throw TooLarge(name, MostRows, "rows");
            file.AddRow(row, HeightOf(row, layout));
        }
    }

    // Not every program makes room for wrapped text by itself.
    private static double? HeightOf(SheetCell[] row, SheetLayout layout)
    {
        if (row is [{ Look.Role: CellRole.Title }, ..])
            return TitleHeight;
        double lines = row.Zip(layout.Widths, LinesOf).DefaultIfEmpty().Max();
        return lines > 1 ? Math.Min(MostHeight, lines * LineHeight) : null;
    }

    private static double LinesOf(SheetCell cell, double width)
    {
        if (cell.Text is null || !cell.Look.IsInTable)
            return 1;
        return Math.Ceiling(cell.Text.Length / (FilledShare * width));
    }

    private static MmnGException TooLarge(string sheet, int limit, string unit) =>
        Problem.LimitExceeded.Error(
            $"The sheet '{sheet}' would have more than Excel's {limit:N0} {unit}. "
                + $"Export fewer days or queues at a time, or use Export-Csv."
        );
}
