using System.IO.Compression;
using static System.Security.SecurityElement;

namespace MmnG;

/// <summary>
/// Streams sheets into an xlsx file. It writes the XML itself, since the libraries that stream need System.Memory,
/// which a module cannot load reliably on Windows PowerShell.
/// </summary>
internal sealed class XlsxFile
{
    public const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    public const int MostColumns = 16_384;

    private const string Package = "http://schemas.openxmlformats.org/package/2006";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string MediaType = "application/vnd.openxmlformats-officedocument.spreadsheetml";

    private const int MostRows = 1_048_576;
    private const int BufferLength = 32_768;

    // In points.
    private const double LineHeight = 15;
    private const double TitleHeight = 26;
    private const double MostHeight = 409;

    // Words wrap whole, so a line holds fewer letters than its column is wide.
    private const double FilledShare = 0.85;

    private readonly ZipArchive zip;
    private readonly XlsxStyles styles = new();
    private readonly List<string> definedNames = [];

    private XlsxFile(ZipArchive zip) => this.zip = zip;

    /// <summary>Leaves the stream open.</summary>
    public static void Write(Stream stream, IReadOnlyList<XlsxSheet> sheets, CancellationToken cancellation)
    {
        using var zip = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        var file = new XlsxFile(zip);
        string[] names = SheetNames.Of(sheets);
        int active = Math.Max(0, sheets.ToList().FindIndex(sheet => sheet.IsActive));
        for (int i = 0; i < sheets.Count; i++)
            file.WriteSheet(i + 1, sheets[i] with { Name = names[i], IsActive = i == active }, cancellation);
        file.WriteBook(names, active);
    }

    private static string SheetPart(int number) => Invariant($"worksheets/sheet{number}.xml");

    private static string Link(string id, string type, string target) =>
        $"<Relationship Id='{id}' Type='{Relations}/{type}' Target='{target}'/>";

    private static string TypeOf(string part, string type) =>
        $"<Override PartName='/xl/{part}' ContentType='{MediaType}.{type}+xml'/>";

    // Excel keeps what a sheet filters and prints under names of its own.
    private static IEnumerable<string> DefinedNames(int number, XlsxSheet sheet, string lastColumn, int rows)
    {
        string Range(FormattableString cells) =>
            $"'{sheet.Name.Replace("'", "''")}'!{FormattableString.Invariant(cells)}";

        string Named(string name, string range, int hidden = 0) =>
            Invariant($"<definedName name='_xlnm.{name}' localSheetId='{number - 1}' hidden='{hidden}'>")
            + $"{Escape(range)}</definedName>";

        if (sheet.HasFilter)
            yield return Named("_FilterDatabase", Range($"$A$1:${lastColumn}${rows}"), hidden: 1);
        if (sheet.Print.LastRow(rows) is { } lastRow)
            yield return Named("Print_Area", Range($"$A$1:${lastColumn}${lastRow}"));
        string headings = Range($"$1:${sheet.RepeatedRows}");
        yield return Named("Print_Titles", sheet.Print.PagesWide > 1 ? $"{Range($"$A:$A")},{headings}" : headings);
    }

    private static string Pane(XlsxSheet sheet)
    {
        string corner = Invariant($"{XlsxSheet.ColumnName(sheet.FrozenColumns + 1)}{sheet.FrozenRows + 1}");
        string splits = Invariant($"xSplit='{sheet.FrozenColumns}' ySplit='{sheet.FrozenRows}'");
        string active = sheet.FrozenColumns > 0 ? "bottomRight" : "bottomLeft";
        return $"<pane {splits} topLeftCell='{corner}' activePane='{active}' state='frozen'/>";
    }

    private static string Column(double width, int i) =>
        Invariant($"<col min='{i + 1}' max='{i + 1}' width='{width}' customWidth='1'/>");

    // Not every program makes room for wrapped text by itself.
    private static string Height(SheetCell[] row, double[] widths)
    {
        double lines = row.Zip(widths, LinesOf).DefaultIfEmpty().Max();
        double points = IsTitle(row) ? TitleHeight : Math.Min(MostHeight, lines * LineHeight);
        return points > LineHeight ? Invariant($" ht='{points}' customHeight='1'") : "";
    }

    private static bool IsTitle(SheetCell[] row) => row is [{ Look.Role: CellRole.Title }, ..];

    private static double LinesOf(SheetCell cell, double width) =>
        cell switch
        {
            { Text: { } text, HasLines: true } => text.Split('\n').Length,
            { Text: { } text, Look.IsInTable: true } => Math.Ceiling(text.Length / (FilledShare * width)),
            _ => 1,
        };

    private static MmnGException TooLarge(XlsxSheet sheet, int limit, string unit) =>
        Problem.LimitExceeded.Error(
            $"The sheet '{sheet.Name}' would have more than Excel's {limit:N0} {unit}. "
                + $"Export fewer days or queues at a time, or use Export-Csv."
        );

    private void WriteSheet(int number, XlsxSheet sheet, CancellationToken cancellation)
    {
        if (sheet.Widths.Length > MostColumns)
            throw TooLarge(sheet, MostColumns, "columns");
        string[] columns = [.. sheet.Widths.Select((_, i) => XlsxSheet.ColumnName(i + 1))];

        using StreamWriter xml = Open($"xl/{SheetPart(number)}");
        string selected = sheet.IsActive ? " tabSelected='1'" : "";
        xml.Write($"<worksheet xmlns='{Main}'><sheetPr><pageSetUpPr fitToPage='1'/></sheetPr>");
        xml.Write($"<sheetViews><sheetView showGridLines='0'{selected} workbookViewId='0'>");
        xml.Write($"{Pane(sheet)}</sheetView></sheetViews>");
        xml.Write($"<cols>{string.Concat(sheet.Widths.Select(Column))}</cols><sheetData>");
        int rows = 0;
        List<int> titleRows = [];
        foreach (SheetCell[] cells in sheet.Rows)
        {
            cancellation.ThrowIfCancellationRequested();
            if (++rows > MostRows)
                throw TooLarge(sheet, MostRows, "rows");
            if (IsTitle(cells))
                titleRows.Add(rows);
            string row = rows.ToString(CultureInfo.InvariantCulture);
            xml.Write($"<row r='{row}'{Height(cells, sheet.Widths)}>");
            for (int i = 0; i < cells.Length; i++)
                WriteCell(xml, columns[i] + row, cells[i]);
            xml.Write("</row>");
        }
        xml.Write("</sheetData>");
        if (sheet.HasFilter)
            xml.Write(Invariant($"<autoFilter ref='A1:{columns[^1]}{rows}'/>"));
        definedNames.AddRange(DefinedNames(number, sheet, columns[^1], rows));
        xml.Write(sheet.Print.ToXml(sheet, rows, titleRows));
        xml.Write("</worksheet>");
    }

    // Some readers place a cell only by its reference.
    private void WriteCell(StreamWriter xml, string reference, SheetCell cell)
    {
        string type = cell.Text is null ? "" : " t='inlineStr'";
        xml.Write($"<c r='{reference}' s='{styles.IdOf(cell.Look)}'{type}>");
        if (cell.Formula is { } formula)
            xml.Write($"<f>{Escape(formula)}</f>");
        if (cell.Text is { } text)
            xml.Write($"<is><t xml:space='preserve'>{Escape(cell.HasLines ? text : SheetText.ForCell(text))}</t></is>");
        else if (cell.Number is { } number)
            xml.Write($"<v>{number.ToString("R", CultureInfo.InvariantCulture)}</v>");
        xml.Write("</c>");
    }

    private void WriteBook(string[] names, int active)
    {
        string OfEachSheet(Func<int, FormattableString> xml) =>
            string.Concat(Enumerable.Range(1, names.Length).Select(n => FormattableString.Invariant(xml(n))));

        string sheets = OfEachSheet(n => $"<sheet name='{Escape(names[n - 1])}' sheetId='{n}' r:id='s{n}'/>");
        string book =
            Invariant($"<bookViews><workbookView activeTab='{active}'/></bookViews>")
            + $"<sheets>{sheets}</sheets><definedNames>{string.Concat(definedNames)}</definedNames>";
        Write("xl/workbook.xml", $"<workbook xmlns='{Main}' xmlns:r='{Relations}'>{book}</workbook>");
        Write("xl/styles.xml", styles.ToXml());

        string links = OfEachSheet(n => $"{Link(Invariant($"s{n}"), "worksheet", SheetPart(n))}");
        WriteLinks("xl/_rels/workbook.xml.rels", links + Link("styles", "styles", "styles.xml"));
        WriteLinks("_rels/.rels", Link("book", "officeDocument", "xl/workbook.xml"));

        string types =
            "<Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>"
            + TypeOf("workbook.xml", "sheet.main")
            + TypeOf("styles.xml", "styles")
            + OfEachSheet(n => $"{TypeOf(SheetPart(n), "worksheet")}");
        Write("[Content_Types].xml", $"<Types xmlns='{Package}/content-types'>{types}</Types>");
    }

    private StreamWriter Open(string part) =>
        new(zip.CreateEntry(part, CompressionLevel.Fastest).Open(), new UTF8Encoding(), BufferLength);

    private void WriteLinks(string part, string links) =>
        Write(part, $"<Relationships xmlns='{Package}/relationships'>{links}</Relationships>");

    private void Write(string part, string xml)
    {
        using StreamWriter writer = Open(part);
        writer.Write(xml);
    }
}
