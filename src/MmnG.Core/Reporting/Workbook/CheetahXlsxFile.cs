#if NET
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;
using XlsxCell = SpreadCheetah.Cell;

namespace MmnG;

/// <summary>Writes through SpreadCheetah, and waits for each of its asynchronous steps.</summary>
internal sealed class CheetahXlsxFile : IXlsxFile
{
    private readonly Dictionary<CellLook, StyleId> styles = [];
    private readonly Spreadsheet book;

    public CheetahXlsxFile(Stream stream)
    {
        // Some readers place a cell only by its reference.
        var options = new SpreadCheetahOptions { WriteCellReferenceAttributes = true };
        book = Spreadsheet.CreateNewAsync(stream, options).AsTask().GetAwaiter().GetResult();
    }

    public void StartSheet(string name, SheetLayout layout)
    {
        var options = new WorksheetOptions { ShowGridlines = false, FrozenRows = layout.FrozenRows };
        if (layout.FrozenColumns > 0)
            options.FrozenColumns = layout.FrozenColumns;
        if (layout.FilterRange is { } range)
            options.AutoFilter = new(range);
        for (int i = 0; i < layout.Widths.Count; i++)
            options.Column(i + 1).Width = layout.Widths[i];
        Wait(book.StartWorksheetAsync(name, options));
    }

    public void AddRow(SheetCell[] cells, double? height)
    {
        RowOptions? options = height is null ? null : new() { Height = height };
        Wait(book.AddRowAsync(Array.ConvertAll(cells, Convert), options));
    }

    public void Finish() => Wait(book.FinishAsync());

    public void Dispose() => book.Dispose();

    private static void Wait(ValueTask step) => step.AsTask().GetAwaiter().GetResult();

    private static Style StyleOf(CellLook look)
    {
        CellStyle wanted = CellStyle.Of(look);
        var style = new Style();
        if (look.Format is not null)
            style.Format = NumberFormat.Custom(look.Format);
        style.Font.Bold = wanted.IsBold;
        style.Font.Size = wanted.FontSize;
        style.Font.Color = wanted.Ink;
        style.Fill.Color = wanted.Fill;
        style.Alignment.Horizontal = look.IsLeft ? HorizontalAlignment.Left : HorizontalAlignment.Right;
        style.Alignment.Vertical = VerticalAlignment.Center;
        if (look.IsInTable)
        {
            style.Alignment.WrapText = true;
            style.Border.Bottom.BorderStyle = BorderStyle.Thin;
            style.Border.Bottom.Color = CellStyle.Rule;
        }
        return style;
    }

    private XlsxCell Convert(SheetCell cell)
    {
        if (!styles.TryGetValue(cell.Look, out StyleId? style))
        {
            style = book.AddStyle(StyleOf(cell.Look));
            styles.Add(cell.Look, style);
        }

        if (cell.Text is not null)
            return new(SheetText.ForCell(cell.Text), style);
        if (cell.Formula is not null)
            return new(new Formula(cell.Formula), cell.Number, style);
        return new(cell.Number, style);
    }
}
#endif
