using System.IO.Compression;
using System.Text;
using ClosedXML.Excel;

namespace MmnG.Tests;

public class FileKindTests : Logs
{
    private const string Plain = "Wait,Outcome\n5,Answered\n";

    [Theory]
    [InlineData("1904-date-and-time.xlsx", "05 09:00,06 09:00,07 09:00", "S20 S20 S20")]
    [InlineData("1904-true.xlsx", "05 09:00,05 09:10,05 09:20", "S20 A21 S22")]
    [InlineData("strict.xlsx", "05 09:00,05 09:10,05 09:20", "S20 A21 S22")]
    public void Workbooks_of_every_calendar_give_their_dates(string name, string arrivals, string waits)
    {
        List<CallRecord> calls = Calls(Case(name));
        Assert.Equal(arrivals.Split(',').Select(text => "2026-01-" + text), calls.Select(ArrivalOf));
        Assert.Equal(waits, Brief(calls));
    }

    [Theory]
    [InlineData("error-cell.xlsx", "InvalidRow", "#VALUE!")]
    [InlineData("hidden-sheet.xlsx", "MissingColumn", "Zeitpunkt")]
    [InlineData("cut-short.csv.gz", "UnreadableFile", "ends early")]
    public void Files_that_would_mislead_are_refused(string name, string problem, string words)
    {
        MmnGException error = Assert.Throws<MmnGException>(() => Calls(Case(name)));
        Assert.Equal(problem, error.Problem.ToString());
        Assert.Contains(words, error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_hidden_sheet_is_read_when_named() =>
        Assert.NotEmpty(Calls(Case("hidden-sheet.xlsx"), new() { Worksheet = "Template" }));

    [Theory]
    [InlineData("<c r=\"A2\" s=\"1\"><v>0.00023148148148148146</v></c>", true, "S20")]
    [InlineData("<c r=\"A2\" s=\"1\" t=\"d\"><v>00:00:20.000</v></c>", false, "S20")]
    [InlineData("<c r=\"A2\" s=\"1\"><v>-0.00023148148148148146</v></c>", true, null)]
    [InlineData("<c r=\"A2\" t=\"e\"><v>#N/A</v></c>", false, null)]
    public void A_wait_in_a_workbook_is_read_or_refused(string cell, bool is1904, string expected)
    {
        string path = Save(Workbook(["Wait", "Outcome"], cell, "", is1904));
        if (expected is null)
            Assert.Matches("has '(error #N/A|-)", Assert.Throws<MmnGException>(() => Calls(path)).Message);
        else
            Assert.Equal(expected, Brief(Calls(path)));
    }

    [Fact]
    public void A_stamp_that_a_workbook_spells_out_is_not_given_the_zone_of_the_machine()
    {
        const string Arrival = "<c r=\"A2\" s=\"1\" t=\"d\"><v>2020-01-06T09:00:00</v></c>";
        string wait = "<c r=\"C2\"><v>5</v></c>";
        CallRecord call = Assert.Single(Calls(Save(Workbook(["Arrival", "Outcome", "Wait"], Arrival, wait, false))));
        Assert.Equal(new DateTime(2020, 1, 6, 9, 0, 0), call.Arrival);
        Assert.Null(call.UtcOffset);
    }

    [Fact]
    public void Every_member_of_a_gzip_file_is_read()
    {
        Assert.Equal(150, Calls(Case("two-members.csv.gz")).Count);
        byte[] empty = [0x1F, 0x8B, 8, 8, 0, 0, 0, 0, 0, 3, (byte)'a', 0, 3, 0, .. new byte[8]];
        byte[] row = Gzip("7,Answered\n");
        Assert.Equal("S5 S7 S7", Brief(Calls(Save([.. Gzip(Plain), .. empty, .. row, .. row, 0, 0, 0]))));
    }

    [Fact]
    public void A_long_gzip_member_is_followed_by_the_next()
    {
        var random = new Random(1);
        string rows = string.Concat(Enumerable.Range(0, 60_000).Select(_ => $"{random.Next(900)},Answered\n"));
        Assert.Equal(120_001, Calls(Save([.. Gzip(Plain + rows), .. Gzip(rows)])).Count);
    }

    [Fact]
    public void A_gzip_file_cut_within_a_member_or_with_a_wrong_trailer_is_refused()
    {
        byte[] first = Gzip(Plain);
        byte[] whole = [.. first, .. Gzip("7,Answered\n")];
        foreach (int length in Enumerable.Range(2, whole.Length - 2).Where(length => length != first.Length))
            AssertUnreadable(whole[..length]);
        foreach (int at in new[] { first.Length - 8, first.Length - 4, whole.Length - 8, whole.Length - 4 })
            AssertUnreadable([.. whole[..at], (byte)~whole[at], .. whole[(at + 1)..]]);
    }

    [Fact]
    public void What_files_have_in_common_is_told_once()
    {
        string[] paths = [Save(Plain + "7"), Save(""), Save(Plain + "8"), Save(""), Save(Plain.Replace(',', ';'))];
        Assert.Equal(3, Calls(paths).Count);
        Assert.Equal(2, Heard.Explanations.Count(line => line.Contains("delimiter")));
        Assert.Contains("2 files", Assert.Single(Heard.Warnings, line => line.Contains("is empty")));
        Assert.Contains("2 files", Assert.Single(Heard.Warnings, line => line.Contains("unfinished")));
    }

    [Fact]
    public void One_late_piped_row_keeps_the_column_that_it_adds()
    {
        List<Dictionary<string, object>> rows = [.. Enumerable.Range(0, 700).SelectMany(_ => Records(Plain))];
        rows[300]["Queue"] = "Sales";
        List<CallRecord> calls = Calls(rows);
        Assert.Equal(700, calls.Count);
        Assert.Equal("Sales", calls[300].Queue);
    }

    [Theory]
    [InlineData("91500")]
    [InlineData("041500")]
    [InlineData("0001-01-01T00:00:00Z")]
    [InlineData("1/1/0001 12:00:00 AM")]
    [InlineData("9999-12-31T23:59:59-05:00")]
    public void These_are_no_dates(string text) => Assert.False(StampText.TryRead(text, DateOrder.Unknown, out _));

    private static string ArrivalOf(CallRecord call) => FormattableString.Invariant($"{call.Arrival:yyyy-MM-dd HH:mm}");

    private static byte[] Gzip(string text)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
            gzip.Write(Encoding.UTF8.GetBytes(text));
        return packed.ToArray();
    }

    private static byte[] Workbook(string[] names, string cellA, string cellC, bool is1904)
    {
        using var book = new XLWorkbook { Use1904DateSystem = is1904 };
        book.AddWorksheet("Calls").Cell(1, 1).SetValue(1).Style.NumberFormat.Format = "h:mm:ss";
        using var bytes = new MemoryStream();
        book.SaveAs(bytes);

        static string Text(string at, string text) => $"<c r=\"{at}\" t=\"inlineStr\"><is><t>{text}</t></is></c>";

        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Update, leaveOpen: true))
        {
            zip.GetEntry("xl/worksheets/sheet1.xml").Delete();
            using var sheet = new StreamWriter(zip.CreateEntry("xl/worksheets/sheet1.xml").Open());
            sheet.Write("<worksheet xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"><sheetData>");
            string header = string.Concat(names.Select((name, i) => Text($"{(char)('A' + i)}1", name)));
            sheet.Write($"<row r=\"1\">{header}</row>");
            sheet.Write($"<row r=\"2\">{cellA}{Text("B2", "Answered")}{cellC}</row></sheetData></worksheet>");
        }
        return bytes.ToArray();
    }

    private void AssertUnreadable(byte[] bytes) =>
        Assert.Equal(Problem.UnreadableFile, Assert.Throws<MmnGException>(() => Calls(Save(bytes))).Problem);
}
