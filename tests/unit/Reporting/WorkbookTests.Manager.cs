using ClosedXML.Excel;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;

namespace MmnG.Tests;

// What a manager sees: the whole centre, the review, the notes and the printed pages.
public partial class WorkbookTests
{
    private const string Centre = "Whole centre";

    [Fact]
    public void It_opens_on_the_sum_of_all_queues_whatever_their_intervals()
    {
        using XLWorkbook book = Book([
            Staffed("Sales", At(0, 9), agents: 2),
            Staffed("Sales", At(0, 9.5), agents: 4),
            Staffed("Sales", At(1, 9), agents: 7),
            Lasting(3600, Staffed("Hourly", At(0, 9), agents: 1)),
        ]);

        IXLWorksheet centre = Assert.Single(book.Worksheets, sheet => sheet.TabActive);
        Assert.Equal(Centre, centre.Name);
        Assert.Same(centre, Assert.Single(book.Worksheets, sheet => sheet.TabSelected));
        Assert.Equal([5, 8, 7], Numbers(centre, "B5:C6"));
        Assert.Equal([7, 8, 6, 4, 10], Numbers(centre, "B7:C9"));
        Assert.Equal(1, centre.PageSetup.PagesTall);
    }

    [Fact]
    public void Teams_are_added_up()
    {
        StaffedRow[] people = [Staffed("Front", At(0, 9), agents: 2), Staffed("Back", At(0, 9), agents: 4)];
        var input = new ReportInput("Title", [], [], [], []) { Teams = TeamInput.None with { People = people } };

        using var book = new XLWorkbook(Written(input));

        Assert.Equal([8, 8, 4], Numbers(book.Worksheet(Centre), "B5:B7"));
    }

    [Fact]
    public void A_roster_alone_gives_the_people_on_shift_and_a_pause_between_them()
    {
        ShiftRow[] roster =
        [
            new("", null, At(0, 9), 2, 1) { Person = "1" },
            new("", null, At(0, 10), 1, 1) { Person = "2" },
            new("", null, At(0, 12), 3, 1) { Person = "3" },
        ];

        using var book = new XLWorkbook(Written(new("Title", [], [], [], []) { Shifts = roster, Roster = roster }));

        Assert.Equal([1, 2, 0, 1, 2, 6], Numbers(book.Worksheet(Centre), "B5:B10"));
    }

    [Theory]
    [InlineData("Sales", "Qed")]
    [InlineData(null, "Exact")]
    public void Two_staffings_of_the_same_calls_are_not_added_up(string queue, string method)
    {
        using XLWorkbook book = Book([Staffed("Sales", At(0, 9)), Staffed(queue, At(0, 9)) with { Method = method }]);

        Assert.False(book.Worksheets.Contains(Centre));
        Assert.True(book.Worksheet("Summary").TabSelected);
    }

    [Fact]
    public void The_whole_centre_says_when_a_queue_is_missing()
    {
        using XLWorkbook book = Book([Staffed("Sales", At(0, 9))], [new("Tiny", At(0, 9), 1800, 2)]);

        Assert.Contains("leave out what was not staffed", book.Worksheet(Centre).Cell("A2").GetText());
        Assert.Equal("Hours (in part)", book.Worksheet(Centre).Cell("A7").GetText());
    }

    [Fact]
    public void A_day_of_quarter_hours_shows_the_most_of_each_half_hour_and_its_exact_hours()
    {
        var quarters = Enumerable.Range(0, 96).Select(i => Staffed("Sales", At(0, i / 4.0), agents: 1 + i % 2));

        using XLWorkbook book = Book([.. quarters.Select(row => Lasting(900, row))]);

        Assert.Equal([.. Enumerable.Repeat(3.0, 49), 60], Numbers(book.Worksheet(Centre), "B5:B54"));
    }

    [Fact]
    public void Each_further_week_starts_a_page()
    {
        using XLWorkbook book = Book([.. Enumerable.Range(2, 9).Select(day => Staffed("Sales", At(day, 9)))]);

        IXLWorksheet centre = book.Worksheet(Centre);
        Assert.Equal([8], centre.PageSetup.RowBreaks);
        Assert.Equal("The whole centre: 11 Mar 2026 to 12 Mar 2026", centre.Cell("A9").GetText());
        Assert.Equal(3, centre.Cell("B14").GetDouble());
    }

    [Fact]
    public void Every_sheet_prints_one_page_wide_under_its_headings_and_a_long_list_only_begins()
    {
        StaffedRow[] rows = [.. Enumerable.Range(0, 336).Select(i => Staffed("Bob's", At(0, i / 2.0)))];
        var input = new ReportInput("Title", rows, [], [], []) { Reviews = [new() { Date = Monday }] };

        using var file = SpreadsheetDocument.Open(Written(input), isEditable: false);
        using var book = new XLWorkbook(Written(input));

        Assert.Empty(new OpenXmlValidator().Validate(file).Select(error => error.Description));
        Assert.All(book.Worksheets, sheet => Assert.Equal(1, sheet.PageSetup.PagesWide));
        Assert.Equal([4, 4, 4, 4, 1, 1], book.Worksheets.Select(sheet => sheet.PageSetup.LastRowToRepeatAtTop));
        IXLPageSetup list = book.Worksheet("Intervals").PageSetup;
        Assert.Equal("A1:J31", Assert.Single(list.PrintAreas).RangeAddress.ToStringRelative());
        Assert.Contains("the first 30 of 336 rows", list.Footer.Left.GetText(XLHFOccurrence.OddPages));
    }

    [Fact]
    public void A_review_has_the_latest_day_first()
    {
        var latest = new Review
        {
            Date = Monday.AddDays(1),
            PlannedCalls = 100,
            Calls = 120,
            PlannedServiceLevel = 0.8,
            ObservedServiceLevel = 0.7,
            VolumeEffect = -0.08,
            HandleTimeEffect = 0.01,
            Unexplained = -0.03,
        };
        Review[] reviews =
        [
            new()
            {
                Date = Monday,
                Queue = "Sales",
                IsPartOfCentre = true,
            },
            latest,
        ];

        using var book = new XLWorkbook(Written(new("Title", [], [], [], []) { Reviews = reviews }));

        IXLWorksheet sheet = book.Worksheet("Review");
        Assert.Equal([100, 120, 0.8, 0.7, -0.08, 0.01, -0.03], Numbers(sheet, "C5:J5"));
        Assert.True(sheet.Cell("I5").IsEmpty());
        Assert.Equal("of which Sales", sheet.Cell("A6").GetText());
    }

    [Fact]
    public void Notes_are_said_once_and_without_names_from_the_code()
    {
        StaffedRow Queue(string name) =>
            Staffed(name, At(0, 9)) with
            {
                Patience = $"KaplanMeier of {name.Length} calls",
                Method = "QualityDriven",
            };

        using XLWorkbook book = Book(
            [Queue("Sales"), Queue("Support"), Queue("Claims")],
            findings: [new("OddDay", "Warning", 3, "Odd.")]
        );

        string[] notes = [.. book.Worksheet("Notes").Column(3).CellsUsed().Select(cell => cell.GetText())];
        var texts = book.Worksheets.SelectMany(sheet => sheet.CellsUsed()).Where(cell => cell.CachedValue.IsText);
        Assert.Equal(notes.Distinct(), notes);
        Assert.Single(notes, note => note.Contains("approximation"));
        Assert.All(texts, cell => Assert.DoesNotMatch("[a-z][A-Z]|Kaplan", cell.GetText()));
    }

    private static StaffedRow Lasting(double seconds, StaffedRow row) =>
        row with
        {
            Traffic = row.Traffic with { Interval = seconds },
        };
}
