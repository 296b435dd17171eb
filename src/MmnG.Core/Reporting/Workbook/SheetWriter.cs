using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;
using XlsxCell = SpreadCheetah.Cell;

namespace MmnG;

/// <summary>Streams sheets into an xlsx file.</summary>
internal sealed class SheetWriter(Spreadsheet book, CancellationToken cancellation)
{
    private const int MostRows = 1_048_576;
    private const int MostColumns = 16_384;

    private readonly Dictionary<CellLook, StyleId> styles = [];

    /// <summary>On another thread, so that waiting cannot block a host that has a synchronization context.</summary>
    public static void Write(Stream stream, IReadOnlyList<ISheet> sheets, CancellationToken cancellation) =>
        Task.Run(() => WriteAsync(stream, sheets, cancellation), cancellation).GetAwaiter().GetResult();

    /// <summary>The letters of a column, counted from 1.</summary>
    public static string ColumnName(int column) => SpreadsheetUtility.GetColumnName(column);

    private static async Task WriteAsync(Stream stream, IReadOnlyList<ISheet> sheets, CancellationToken cancellation)
    {
        // Some readers place a cell only by its reference.
        var options = new SpreadCheetahOptions { WriteCellReferenceAttributes = true };
        using Spreadsheet book = await Spreadsheet.CreateNewAsync(stream, options, cancellation);
        var writer = new SheetWriter(book, cancellation);
        foreach ((ISheet sheet, string name) in Named(sheets))
            await writer.Add(sheet, name);
        await book.FinishAsync(cancellation);
    }

    // The fixed sheets choose first, so that a queue called Notes does not take that name.
    private static IEnumerable<(ISheet Sheet, string Name)> Named(IReadOnlyList<ISheet> sheets)
    {
        var names = new SheetNames();
        var given = sheets
            .OrderBy(sheet => sheet is GridSheet)
            .ToDictionary(sheet => sheet, sheet => names.Take(sheet.Name));
        return sheets.Select(sheet => (sheet, given[sheet]));
    }

    private static WorksheetOptions OptionsOf(SheetLayout layout)
    {
        var options = new WorksheetOptions { ShowGridlines = false, FrozenRows = layout.FrozenRows };
        if (layout.FrozenColumns > 0)
            options.FrozenColumns = layout.FrozenColumns;
        if (layout.HasFilter)
            options.AutoFilter = new($"A1:{ColumnName(layout.Widths.Count)}1");
        for (int i = 0; i < layout.Widths.Count; i++)
            options.Column(i + 1).Width = layout.Widths[i];
        return options;
    }

    private static MmnGException TooLarge(string sheet, int limit, string unit) =>
        Problem.LimitExceeded.Error(
            $"The sheet '{sheet}' would have more than Excel's {limit:N0} {unit}. "
                + $"Export fewer days or queues at a time, or use Export-Csv."
        );

    private async Task Add(ISheet sheet, string name)
    {
        SheetLayout layout = sheet.Layout;
        if (layout.Widths.Count > MostColumns)
            throw TooLarge(name, MostColumns, "columns");
        await book.StartWorksheetAsync(name, OptionsOf(layout), cancellation);
        foreach (SheetCell[] row in sheet.Rows())
        {
            cancellation.ThrowIfCancellationRequested();
            if (book.NextRowNumber > MostRows)
                throw TooLarge(name, MostRows, "rows");
            await book.AddRowAsync(Array.ConvertAll(row, Convert), cancellation);
        }
    }

    private XlsxCell Convert(SheetCell cell)
    {
        if (!styles.TryGetValue(cell.Look, out StyleId? style))
        {
            style = book.AddStyle(SheetStyles.Of(cell.Look));
            styles.Add(cell.Look, style);
        }

        if (cell.Text is not null)
            return new(SheetText.ForCell(cell.Text), style);
        if (cell.Formula is not null)
            return new(new Formula(cell.Formula), cell.Number, style);
        return new(cell.Number, style);
    }
}
