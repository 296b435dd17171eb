using System.IO.Compression;
using ExcelDataReader;

namespace MmnG;

/// <summary>The sheet of a workbook that holds the calls.</summary>
internal sealed class WorkbookTable : Table
{
    private const int MostRowsAbove = 40;

    private readonly string path;
    private readonly IExcelDataReader reader;
    private int rowNumber;

    private WorkbookTable(string path, IExcelDataReader reader, LogOptions options)
    {
        (this.path, this.reader) = (path, reader);
        List<Sheet> sheets = [];
        do sheets.Add(Survey(options));
        while (reader.NextResult());
        Sheet sheet = Choose(sheets, options);

        reader.Reset();
        for (int i = sheets.IndexOf(sheet); i > 0; i--)
            reader.NextResult();
        while (rowNumber <= sheet.HeaderRow && reader.Read())
            rowNumber++;
        Head = new(
            $"'{path}', sheet {Wording.Quote(sheet.Name)}",
            ColumnVocabulary.WithoutTrailingBlanks(sheet.Rows[sheet.HeaderRow]),
            [.. sheet.Rows.Skip(sheet.HeaderRow + 1)]
        );
    }

    public override TableHead Head { get; }

    public override string Description => "workbook";

    public override double ShareRead => (double)rowNumber / Math.Max(1, reader.RowCount);

    // Notes beside the table cannot shift its cells, as a stray delimiter does in text.
    public override int Count => Head.Names.Length;

    public override string Place => Invariant($"{Head.Source}, row {rowNumber}");

    public override Cell this[int column] => TextAt(column);

    public static WorkbookTable Open(string path, FileStream file, bool isZip, LogOptions options) => Guard(path, () =>
        {
            if (isZip)
                CheckUnpackedSize(path, file);
            TextEncodings.EnableCodePages();
            return new WorkbookTable(path, ExcelReaderFactory.CreateReader(file), options);
        });

    public override bool Next()
    {
        rowNumber++;
        return Guard(path, reader.Read);
    }

    public override void Dispose() => reader.Dispose();

    // The library lets through whatever its zip, XML and number parsers throw.
    private static T Guard<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not (MmnGException or OutOfMemoryException))
        {
            throw Problem.UnreadableFile.Error(
                $"'{path}' cannot be read as a workbook: {error.Message} If it is a zip archive, unpack it; otherwise save it again as xlsx or CSV, without a password.",
                error
            );
        }
    }

    // .NET unpacks no more than an entry declares, so the declared sizes bound the work.
    private static void CheckUnpackedSize(string path, FileStream file)
    {
        using (var archive = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true))
        {
            bool TooLarge(ZipArchiveEntry entry) =>
                entry.Length > Limits.WorkbookTextBytes && entry.FullName.Split('/') is not [_, "worksheets", ..];
            if (
                archive.Entries.Sum(entry => (double)entry.Length) > Limits.WorkbookBytes
                || archive.Entries.Any(TooLarge)
            )
                throw Problem.LimitExceeded.Error(
                    $"'{path}' unpacks to more than the limit of {Limits.WorkbookBytes >> 20} MB, or {Limits.WorkbookTextBytes >> 20} MB of shared text. Save the calls as CSV, which has no such limit."
                );
        }
        file.Position = 0;
    }

    // A time is stored as a fraction of a day, which misses whole seconds by a tick or so.
    private static object? Rounded(object? value)
    {
        static long ToMillisecond(long ticks) =>
            (long)Math.Round((decimal)ticks / TimeSpan.TicksPerMillisecond) * TimeSpan.TicksPerMillisecond;
        return value switch
        {
            TimeSpan span => new TimeSpan(ToMillisecond(span.Ticks)),
            DateTime { Year: < 9999 } time => new DateTime(ToMillisecond(time.Ticks)),
            _ => value,
        };
    }

    private string TextAt(int column) =>
        column < reader.FieldCount ? CellText.Cleaned(CellText.Of(Rounded(reader.GetValue(column)))).ToString() : "";

    private Sheet Survey(LogOptions options)
    {
        List<string[]> rows = [];
        while (rows.Count < TableHead.SampleRows && reader.Read())
            rows.Add([.. Enumerable.Range(0, Math.Min(reader.FieldCount, Limits.Columns + 1)).Select(TextAt)]);
        int[] scores =
        [
            .. rows.Take(MostRowsAbove).Select(row => ColumnVocabulary.HeaderScore(row, options)).DefaultIfEmpty(0),
        ];
        return new(reader.Name, rows, Array.IndexOf(scores, scores.Max()), scores.Max());
    }

    private Sheet Choose(List<Sheet> sheets, LogOptions options)
    {
        string names = Wording.List(sheets.Select(sheet => sheet.Name));
        Sheet chosen;
        if (options.Worksheet is { } wanted)
        {
            chosen = sheets.Find(sheet => CellText.Is(sheet.Name, wanted))
                ?? (int.TryParse(wanted, out int number) ? sheets.ElementAtOrDefault(number - 1) : null)
                ?? throw Problem.AmbiguousWorksheet.Error(
                    $"'{path}' has no sheet {Wording.Quote(wanted)}. Give -Worksheet one of {names}."
                );
        }
        else
        {
            Sheet[] plausible = [.. sheets.Where(sheet => sheet.Score >= ColumnVocabulary.PlausibleHeader)];
            if (plausible.Length > 1)
                throw Problem.AmbiguousWorksheet.Error(
                    $"Several sheets of '{path}' look like call logs: {Wording.List(plausible.Select(sheet => sheet.Name))}. Choose one with -Worksheet."
                );
            chosen = sheets.OrderByDescending(sheet => sheet.Score).First();
        }
        return chosen.Rows.Count > 0
            ? chosen
            : throw Problem.NoInput.Error(
                $"Sheet {Wording.Quote(chosen.Name)} of '{path}' is empty. Its sheets are {names}; choose with -Worksheet."
            );
    }

    private sealed record Sheet(string Name, List<string[]> Rows, int HeaderRow, int Score);
}
