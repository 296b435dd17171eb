using ClosedXML.Excel;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using Excel = DocumentFormat.OpenXml.Spreadsheet;

namespace MmnG.Tests;

/// <summary>Each workbook is read back by ClosedXML, which shares no code with the writer.</summary>
public partial class WorkbookTests : Logs
{
    private static readonly DateTime Monday = new(2026, 3, 2);

    [Fact]
    public void The_figures_are_read_back()
    {
        using XLWorkbook book = Book([
            Staffed("Quiet", At(0, 9), calls: 5, agents: 1),
            Staffed("Sales", At(0, 9), calls: 10, agents: 2) with
            {
                ServiceLevel = 0.9,
            },
            Staffed("Sales", At(0, 9.5), calls: 30, agents: 4),
            Staffed("Sales", At(1, 9), calls: 60, agents: 7),
        ]);

        Assert.Equal(
            ["Summary", "Whole centre", "Sales", "Quiet", "Intervals", "Notes"],
            book.Worksheets.Select(sheet => sheet.Name)
        );
        IXLWorksheet summary = book.Worksheet("Summary");
        Assert.Equal([100, 8, 8, 6.5, 0.81, 0.05], Numbers(summary, "C5:H5"));
        Assert.Equal([105, 9, 7], Numbers(summary, "C7:F7"));

        IXLWorksheet grid = book.Worksheet("Sales");
        Assert.Equal([3, 8, 5], Numbers(grid, "B5:C6"));
        Assert.Equal([4, 4, 8], Numbers(grid, "B7:C8"));
        book.RecalculateAllFormulas();
        Assert.Equal(8, grid.Cell("B8").GetDouble());
        Assert.Equal([30, 10, 180, 2, 3, 0.9, 0.05], Numbers(book.Worksheet("Intervals"), "D2:J2"));
    }

    [Fact]
    public void The_file_keeps_to_the_schema()
    {
        StaffedRow[] rows = [Staffed("Sales", At(0, 9)), Staffed("Sales", At(1, 9))];
        var input = new ReportInput("Title", rows, [], [], []) { Forecast = [new("Tiny", At(0, 9), 1800, 2)] };

        using var file = SpreadsheetDocument.Open(Written(input), isEditable: false);

        Assert.Empty(new OpenXmlValidator().Validate(file).Select(error => error.Description));
    }

    [Fact]
    public void A_roster_prints_one_page_wide_with_its_days_on_each_page()
    {
        var people = Enumerable.Range(1, 16).Select(number => $"{number:000}");
        ShiftRow[] roster = [.. people.Select(name => new ShiftRow("", null, At(0, 9), 8, 1) { Person = name })];
        var input = new ReportInput("Title", [], [], [], []) { Shifts = roster, Roster = roster };

        using var file = SpreadsheetDocument.Open(Written(input), isEditable: false);
        using var book = new XLWorkbook(Written(input));

        Assert.Empty(new OpenXmlValidator().Validate(file).Select(error => error.Description));
        IXLWorksheet wall = book.Worksheet("Roster");
        Assert.Equal((1, 0), (wall.PageSetup.PagesWide, wall.PageSetup.PagesTall));
        Assert.Equal([19], wall.PageSetup.RowBreaks);
        Assert.Equal(Monday, wall.Cell("B21").GetDateTime());
        Assert.Equal("016", wall.Cell("A22").GetText());
    }

    [Fact]
    public void A_filter_covers_its_rows_and_has_its_hidden_name()
    {
        var input = new ReportInput("Title", [Staffed("Sales", At(0, 9)), Staffed("Sales", At(1, 9))], [], [], []);

        using var file = SpreadsheetDocument.Open(Written(input), isEditable: false);

        var name = Assert.Single(file.WorkbookPart.Workbook.Descendants<Excel.DefinedName>(), one => one.Hidden);
        var sheet = (Excel.Sheet)file.WorkbookPart.Workbook.Sheets.ElementAt((int)name.LocalSheetId.Value);
        var part = (WorksheetPart)file.WorkbookPart.GetPartById(sheet.Id);
        string lastCell = part.Worksheet.Descendants<Excel.Cell>().Last().CellReference;
        Assert.Equal("_xlnm._FilterDatabase", name.Name);
        Assert.Equal("Intervals", sheet.Name);
        Assert.Equal($"'Intervals'!$A$1:${lastCell[..^1]}$3", name.Text);
        Assert.Equal($"A1:{lastCell}", part.Worksheet.GetFirstChild<Excel.AutoFilter>().Reference);
    }

    [Fact]
    public void Dates_times_and_shares_are_real_cells_under_frozen_headings()
    {
        using XLWorkbook book = Book([Staffed("Sales", At(1, 9.5))]);

        IXLWorksheet intervals = book.Worksheet("Intervals");
        Assert.Equal(Monday.AddDays(1), intervals.Cell("B2").GetDateTime());
        Assert.Equal(TimeSpan.FromHours(9.5), intervals.Cell("C2").GetTimeSpan());
        Assert.Equal("0.0%", intervals.Cell("I2").Style.NumberFormat.Format);
        Assert.Equal(1, intervals.SheetView.SplitRow);
        Assert.Equal(4, book.Worksheet("Sales").SheetView.SplitRow);
        Assert.Equal(1, book.Worksheet("Sales").SheetView.SplitColumn);
    }

    [Theory]
    [InlineData("=1+1", "=1+1")]
    [InlineData("007", "007")]
    [InlineData("Notes", "Notes (2)")]
    [InlineData("history", "history (2)")]
    [InlineData("'a/b[c]:<&\">'", "a b c <&\">")]
    [InlineData("???", "Queue")]
    [InlineData("123456789012345678901234567890😀", "123456789012345678901234567890")]
    public void A_name_stays_text_and_gives_a_valid_sheet(string queue, string sheet)
    {
        using XLWorkbook book = Book([Staffed(queue, At(0, 9))]);

        IXLCell name = book.Worksheet("Intervals").Cell("A2");
        Assert.Equal(sheet, book.Worksheet(3).Name);
        Assert.False(name.HasFormula);
        Assert.Equal(queue, name.GetText());
    }

    // ECMA-376 Part 1, 22.9.2.19. ClosedXML hands an inline string over as it is stored.
    [Fact]
    public void A_name_that_Excel_would_decode_is_escaped()
    {
        using XLWorkbook book = Book([Staffed("_x0041_", At(0, 9))]);

        Assert.Equal("_x005F_x0041_", book.Worksheet("Intervals").Cell("A2").GetText());
    }

    [Fact]
    public void What_was_not_staffed_is_shown_and_its_totals_are_marked()
    {
        ForecastRow[] forecast =
        [
            new("Sales", At(0, 9), 1800, 10),
            new("Sales", At(0, 9.5), 1800, 20),
            new("Tiny", At(0, 9), 1800, 2),
        ];
        using XLWorkbook book = Book([Staffed("Sales", At(0, 9))], forecast);

        Assert.Equal("not staffed", book.Worksheet("Sales").Cell("B6").GetText());
        Assert.Equal("incomplete", book.Worksheet("Sales").Cell("B7").GetText());
        Assert.Equal("not staffed", book.Worksheet("Summary").Cell("E6").GetText());
        Assert.Equal("Sales (in part)", book.Worksheet("Summary").Cell("A5").GetText());
        Assert.Equal("Total of what was staffed", book.Worksheet("Summary").Cell("A7").GetText());
    }

    // Four half-hours of 10 calls are forecast, each for 2 agents and 3 people. The digits name those that were staffed.
    [Theory]
    [InlineData("0123", "Sales", 40, 4, 6)]
    [InlineData("013", "Sales (in part)", 30, 3, 4.5)]
    [InlineData("01", "Sales (in part)", 20, 2, 3)]
    [InlineData("3", "Sales (in part)", 10, 1, 1.5)]
    public void The_page_and_the_workbook_give_the_same_hours(
        string kept,
        string name,
        int calls,
        int hours,
        double scheduled
    )
    {
        ForecastRow[] forecast =
        [
            .. Enumerable.Range(0, 4).Select(i => new ForecastRow("Sales", At(0, 9 + i / 2.0), 1800, 10)),
        ];
        StaffedRow[] rows =
        [
            .. kept.Select(i => Staffed("Sales", forecast[i - '0'].Time)),
            Staffed("Small", At(0, 9), calls: 1),
        ];

        using XLWorkbook book = Book(rows, forecast);
        string page = ReportPage.Write(new("Title", rows, [], [], []) { Forecast = forecast }, new Listener());

        Assert.Equal(name, book.Worksheet("Summary").Cell("A5").GetText());
        Assert.Equal([calls, 3, scheduled, hours], Numbers(book.Worksheet("Summary"), "C5:F5"));
        FormattableString row =
            $"<th>{name}</th><td>{calls}</td><td>2</td><td>3</td><td>{hours}</td><td>{scheduled}</td>";
        Assert.Contains(FormattableString.Invariant(row), page);
    }

    [Fact]
    public void Days_and_nights_with_their_own_methods_complete_each_other()
    {
        StaffedRow[] rows = [Staffed("Sales", At(0, 9)), Staffed("Sales", At(0, 9.5)) with { Method = "Qed" }];
        ForecastRow[] forecast = [new("Sales", At(0, 9), 1800, 10), new("Sales", At(0, 9.5), 1800, 10)];

        var model = new ReportModel(new("Title", rows, [], [], []) { Forecast = forecast });

        Assert.Equal([false, false], model.Queues.Select(queue => queue.HasGaps));
    }

    [Fact]
    public void A_forecast_of_another_week_leaves_a_staffing_whole()
    {
        using XLWorkbook book = Book([Staffed("Sales", At(0, 9))], [new("Sales", At(7, 9), 1800, 10)]);

        Assert.Equal("Sales", book.Worksheet("Summary").Cell("A5").GetText());
    }

    [Fact]
    public void A_queue_that_kept_only_its_empty_rows_does_not_read_as_no_calls()
    {
        using XLWorkbook book = Book([
            Staffed("Sales", At(0, 9)),
            Staffed("Sales", At(0, 9.5)),
            Staffed("Tiny", At(0, 9), calls: 0, agents: 0),
        ]);

        Assert.Equal("not staffed", book.Worksheet("Summary").Cell("C6").GetText());
        Assert.Equal("not staffed", book.Worksheet("Summary").Cell("E6").GetText());
        Assert.Equal("not staffed", book.Worksheet("Tiny").Cell("B5").GetText());
    }

    [Fact]
    public void A_forecast_of_all_calls_is_no_further_queue()
    {
        using XLWorkbook book = Book([Staffed("Sales", At(0, 9))], [new(null, At(0, 9), 1800, 10)]);

        Assert.False(book.Worksheets.Contains("All calls"));
    }

    [Fact]
    public void A_forecast_alone_gives_a_grid_of_calls()
    {
        using XLWorkbook book = Book([], [new(null, At(0, 9), 1800, 10.5) { Lower = 6, Upper = 15 }]);

        Assert.Equal([10.5, 10.5], Numbers(book.Worksheet("All calls"), "B5:B6"));
        Assert.Equal([10.5, 6, 15], Numbers(book.Worksheet("Forecast"), "E2:G2"));
    }

    [Theory]
    [InlineData("Weekly", "Tuesday")]
    [InlineData("Daily", "Any day")]
    public void Days_without_dates_are_named(string kind, string heading)
    {
        using XLWorkbook book = Book([Staffed("Sales", At(1, 9) with { Kind = Enum.Parse<TimeKind>(kind) })]);

        Assert.Equal(heading, book.Worksheet("Sales").Cell("B4").GetText());
    }

    [Fact]
    public void The_notes_have_findings_and_the_agent_factor()
    {
        StaffedRow row = Staffed("Sales", At(0, 9));
        row = row with { Traffic = row.Traffic with { AgentFactor = 0.9 } };
        using XLWorkbook book = Book([row], findings: [new("Gap", "Warning", 3, "A day is missing.")]);

        string[] notes = [.. book.Worksheet("Notes").Column(3).CellsUsed().Select(cell => cell.GetText())];
        Assert.Equal("A day is missing.", notes[1]);
        Assert.Contains(notes, note => note.Contains("0.9 of an agent"));
        Assert.Contains("1 warning", book.Worksheet("Summary").Cell("A2").GetText());
    }

    private static IntervalTime At(int day, double hour) =>
        new(Monday.AddDays(day).AddHours(hour).Ticks, Offset: 0, TimeKind.Dated);

    private static StaffedRow Staffed(string queue, IntervalTime time, double calls = 10, double agents = 2)
    {
        var traffic = new Traffic(ParametricPatience.Infinite())
        {
            ArrivalRate = calls / 1800,
            Interval = 1800,
            HandleTime = 180,
        };
        return new("row", traffic, agents)
        {
            Queue = queue,
            Time = time,
            ScheduledAgents = calls > 0 ? agents + 1 : 0,
            ServiceLevel = 0.8,
            Abandon = 0.05,
        };
    }

    private static double[] Numbers(IXLWorksheet sheet, string range) =>
        [
            .. sheet
                .Cells(range)
                .Where(cell => cell.CachedValue.IsNumber)
                .Select(cell => Math.Round(cell.CachedValue.GetNumber(), 9)),
        ];

    private static XLWorkbook Book(StaffedRow[] staffed, ForecastRow[] forecast = null, FindingRow[] findings = null)
    {
        var input = new ReportInput("Title", staffed, [], [], [])
        {
            Forecast = forecast ?? [],
            Findings = findings ?? [],
        };
        return new(Written(input));
    }

    private static MemoryStream Written(ReportInput input)
    {
        var stream = new MemoryStream();
        XlsxFile.Write(stream, StaffingWorkbook.Sheets(input, new Listener()), default);
        return stream;
    }
}
