using System.IO.Compression;
using ExcelDataReader;

namespace MmnG;

/// <summary>The sheet of a workbook that holds the table.</summary>
internal sealed class WorkbookTable : Table
{
    private readonly string path;
    private readonly IExcelDataReader reader;
    private int rowNumber;

    private WorkbookTable(string path, IExcelDataReader reader, ITableShape shape, TableOptions options)
    {
        this.path = path;
        this.reader = reader;

        List<Sheet> sheets = SurveySheets(shape);
        Sheet sheet = Sheet.Choose(sheets, options.Worksheet, path);
        MoveToHeader(sheets.IndexOf(sheet), sheet.HeaderRow);

        string[] names = TableHead.WithoutTrailingBlanks(sheet.Rows[sheet.HeaderRow]);
        Head = new($"'{path}', sheet {Wording.Quote(sheet.Name)}", names, [.. sheet.Rows.Skip(sheet.HeaderRow + 1)])
        {
            Titles = sheet.Rows.GetRange(0, sheet.HeaderRow),
        };
    }

    public override TableHead Head { get; }

    public override string Description => "workbook";

    public override double ShareRead => (double)rowNumber / Math.Max(1, reader.RowCount);

    // Notes beside the table cannot shift its cells, as a stray delimiter does in text.
    public override int Count => Head.Names.Length;

    public override string Place => Invariant($"{Head.Source}, row {rowNumber}");

    public override Cell this[int column]
    {
        get
        {
            try
            {
                return TextAt(column);
            }
            catch (Exception error) when (IsFromDamage(error))
            {
                throw Unreadable(path, error);
            }
        }
    }

    public static WorkbookTable Open(string path, FileStream file, bool isZip, ITableShape shape, TableOptions options)
    {
        WorkbookTable OpenUnguarded()
        {
            if (isZip)
                CheckUnpackedSize(path, file);
            else
                CheckSize(path, file);
            TextEncodings.EnableCodePages();
            return new(path, ExcelReaderFactory.CreateReader(file), shape, options);
        }

        return Guard(path, OpenUnguarded);
    }

    public override bool Next()
    {
        rowNumber++;
        return Guard(path, reader.Read);
    }

    public override void Dispose() => reader.Dispose();

    private static T Guard<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (IsFromDamage(error))
        {
            throw Unreadable(path, error);
        }
    }

    // The library lets through whatever its zip, XML and number parsers throw.
    private static bool IsFromDamage(Exception error) => error is not (MmnGException or OutOfMemoryException);

    private static MmnGException Unreadable(string path, Exception error) =>
        Problem.UnreadableFile.Error(
            $"'{path}' cannot be read as a workbook: {error.Message} If it is a zip archive, unpack it; "
                + $"otherwise save it again as xlsx or CSV, without a password.",
            error
        );

    // An xls file is not packed, and its text is held in memory whole.
    private static void CheckSize(string path, FileStream file)
    {
        if (file.Length > Limits.WorkbookTextBytes)
        {
            throw Problem.LimitExceeded.Error(
                $"'{path}' is larger than the limit of {Limits.WorkbookTextBytes >> 20} MB for an xls workbook. "
                    + $"Save the sheet as CSV, which has no such limit."
            );
        }
    }

    // .NET unpacks no more than an entry declares, so the declared sizes bound the work.
    private static void CheckUnpackedSize(string path, FileStream file)
    {
        using (var archive = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true))
        {
            double unpacked = archive.Entries.Sum(entry => (double)entry.Length);
            if (unpacked > Limits.WorkbookBytes || archive.Entries.Any(IsTooLargeToHold))
            {
                throw Problem.LimitExceeded.Error(
                    $"'{path}' unpacks to more than the limit of {Limits.WorkbookBytes >> 20} MB, or "
                        + $"{Limits.WorkbookTextBytes >> 20} MB of shared text. "
                        + $"Save the sheet as CSV, which has no such limit."
                );
            }
        }
        file.Position = 0;
    }

    // Sheets are streamed, but every other part is held in memory whole.
    private static bool IsTooLargeToHold(ZipArchiveEntry entry) =>
        entry.Length > Limits.WorkbookTextBytes && entry.FullName.Split('/') is not [_, "worksheets", ..];

    private string TextAt(int column) => WorkbookCells.TextAt(reader, column);

    private List<Sheet> SurveySheets(ITableShape shape)
    {
        List<Sheet> sheets = [];
        do
        {
            bool isHidden = reader.VisibleState is "hidden" or "veryhidden";
            sheets.Add(Sheet.Of(reader.Name, FirstRows(), shape) with { IsHidden = isHidden });
        } while (reader.NextResult());
        return sheets;
    }

    private List<string[]> FirstRows()
    {
        List<string[]> rows = [];
        while (rows.Count < TableHead.SampleRows && reader.Read())
        {
            int width = Math.Min(reader.FieldCount, Limits.Columns + 1);
            rows.Add([.. Enumerable.Range(0, width).Select(TextAt)]);
        }
        return rows;
    }

    private void MoveToHeader(int sheet, int headerRow)
    {
        reader.Reset();
        for (int i = 0; i < sheet; i++)
            reader.NextResult();
        while (rowNumber <= headerRow && reader.Read())
            rowNumber++;
    }
}
