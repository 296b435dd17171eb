using System.IO.Compression;
using static System.Security.SecurityElement;

namespace MmnG;

/// <summary>
/// Writes the XML itself, for Windows PowerShell. There SpreadCheetah needs System.Memory, which a module cannot load
/// reliably. Every target compiles it, so that the tests hold both writers to the same figures.
/// </summary>
internal sealed class PlainXlsxFile(Stream stream) : IXlsxFile
{
    public const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    private const string Package = "http://schemas.openxmlformats.org/package/2006";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string MediaType = "application/vnd.openxmlformats-officedocument.spreadsheetml";

    private readonly ZipArchive zip = new(stream, ZipArchiveMode.Create, leaveOpen: true);
    private readonly PlainXlsxStyles styles = new();
    private readonly List<string> names = [];
    private StreamWriter sheet = StreamWriter.Null;
    private string sheetEnd = "";
    private int row;

    public void StartSheet(string name, SheetLayout layout)
    {
        EndSheet();
        names.Add(name);
        row = 0;
        var columns = layout.Widths.Select(
            (width, i) => Invariant($"<col min='{i + 1}' max='{i + 1}' width='{width}' customWidth='1'/>")
        );
        sheet = Open($"xl/{SheetPart(names.Count)}");
        sheet.Write($"<worksheet xmlns='{Main}'><sheetViews><sheetView showGridLines='0' workbookViewId='0'>");
        sheet.Write($"{Pane(layout)}</sheetView></sheetViews><cols>{string.Concat(columns)}</cols><sheetData>");
        string filter = layout.FilterRange is { } range ? $"<autoFilter ref='{range}'/>" : "";
        sheetEnd = $"</sheetData>{filter}</worksheet>";
    }

    public void AddRow(SheetCell[] cells, double? height)
    {
        row++;
        string size = height is null ? "" : Invariant($" ht='{height}' customHeight='1'");
        sheet.Write(Invariant($"<row r='{row}'{size}>"));
        for (int i = 0; i < cells.Length; i++)
        {
            int style = styles.IndexOf(cells[i].Look);
            string type = cells[i].Text is null ? "n" : "inlineStr";
            sheet.Write(Invariant($"<c r='{SheetLayout.ColumnName(i + 1)}{row}' s='{style}' t='{type}'>"));
            sheet.Write($"{Content(cells[i])}</c>");
        }
        sheet.Write("</row>");
    }

    public void Finish()
    {
        EndSheet();
        string sheets = OfEachSheet(n => $"<sheet name='{Escape(names[n - 1])}' sheetId='{n}' r:id='s{n}'/>");
        string book = $"<bookViews><workbookView/></bookViews><sheets>{sheets}</sheets>";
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

    public void Dispose()
    {
        sheet.Dispose();
        zip.Dispose();
    }

    private static string SheetPart(int number) => Invariant($"worksheets/sheet{number}.xml");

    private static string Link(string id, string type, string target) =>
        $"<Relationship Id='{id}' Type='{Relations}/{type}' Target='{target}'/>";

    private static string TypeOf(string part, string type) =>
        $"<Override PartName='/xl/{part}' ContentType='{MediaType}.{type}+xml'/>";

    private static string Pane(SheetLayout layout)
    {
        string corner = Invariant($"{SheetLayout.ColumnName(layout.FrozenColumns + 1)}{layout.FrozenRows + 1}");
        string splits = Invariant($"xSplit='{layout.FrozenColumns}' ySplit='{layout.FrozenRows}'");
        string active = layout.FrozenColumns > 0 ? "bottomRight" : "bottomLeft";
        return $"<pane {splits} topLeftCell='{corner}' activePane='{active}' state='frozen'/>";
    }

    private static string Content(SheetCell cell)
    {
        if (cell.Text is not null)
            return $"<is><t xml:space='preserve'>{Escape(SheetText.ForCell(cell.Text))}</t></is>";
        string formula = cell.Formula is null ? "" : $"<f>{Escape(cell.Formula)}</f>";
        return cell.Number is { } number ? Invariant($"{formula}<v>{number:G17}</v>") : formula;
    }

    private string OfEachSheet(Func<int, FormattableString> xml) =>
        string.Concat(Enumerable.Range(1, names.Count).Select(n => FormattableString.Invariant(xml(n))));

    private void EndSheet()
    {
        sheet.Write(sheetEnd);
        sheet.Dispose();
    }

    private StreamWriter Open(string part) => new(zip.CreateEntry(part).Open());

    private void WriteLinks(string part, string links) =>
        Write(part, $"<Relationships xmlns='{Package}/relationships'>{links}</Relationships>");

    private void Write(string part, string xml)
    {
        using StreamWriter writer = Open(part);
        writer.Write(xml);
    }
}
