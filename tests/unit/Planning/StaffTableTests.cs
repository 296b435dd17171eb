using ClosedXML.Excel;

namespace MmnG.Tests;

public class StaffTableTests : Logs
{
    [Theory]
    [InlineData("Name,Days,Hours,BreakMinutes,DaysOff\nA,5,8.5,30,\"Sat, Sun\"\nB,3,4,,\n")]
    [InlineData(
        "Our staff;;;;\r\n;;;;\r\nname;DAYS;Hours;Break;Days off\r\nA;5;8,5;0:30;SAT sunday\r\n;;;;\r\nB;3;4;-;\r\n"
    )]
    [InlineData(
        "Name\tDays\tHours\tBreak (min)\tDaysOff\nA\t5\t8h30\t30 min\tSat-Sun\nB\t3\t4h\t0\t\nTotal\t8\t12.5\t\t\n"
    )]
    public void A_table_is_read_as_people_type_it(string text)
    {
        Assert.Equal(
            ["A 5 08:30:00 00:30:00 Saturday,Sunday", "B 3 04:00:00 00:00:00 "],
            Read(text)
                .People.Select(one =>
                    $"{one.Name} {one.Days} {one.Length} {one.Break} {string.Join(",", one.WeekdaysOff)}"
                )
        );
        Assert.Empty(Heard.Warnings);
    }

    [Theory]
    [InlineData("8", 480)]
    [InlineData("8:30", 510)]
    [InlineData("08:30:00", 510)]
    [InlineData("8:30:00 AM", 510)]
    [InlineData("8H30", 510)]
    [InlineData("8h 30m", 510)]
    [InlineData("8.50", 510)]
    [InlineData("8,5 h", 510)]
    [InlineData("7.75", 465)]
    [InlineData("7.6", 456)]
    public void A_shift_is_in_hours(string text, int minutes) =>
        Assert.Equal(minutes, StaffText.ShiftLength(text).TotalMinutes);

    [Theory]
    [InlineData("17", 1020)]
    [InlineData("17h30", 1050)]
    [InlineData("17.30", 1050)]
    [InlineData("1730", 1050)]
    [InlineData("5pm", 1020)]
    [InlineData("5:30 PM", 1050)]
    [InlineData("24:00", 1440)]
    [InlineData("00:00:00", 1440)]
    [InlineData("1.00:00:00", 1440)]
    public void An_end_is_a_time_of_day(string text, int minutes) =>
        Assert.Equal(minutes, StaffText.End(text).TotalMinutes);

    [Theory]
    [InlineData("9;5", "17:00, or 5:00am")]
    [InlineData("8:30;4:30", "16:30, or 4:30am")]
    [InlineData(";6", "18:00, or 6:00am")]
    public void Nine_to_five_is_not_taken_for_a_night(string window, string cure)
    {
        var error = Assert.Throws<MmnGException>(() => Read($"Name;Days;Hours;Earliest;LatestEnd\nA;5;4;{window}\n"));

        Assert.Contains(cure, error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("22;5", 0)]
    [InlineData("1;5", 0)]
    [InlineData(";5am", 0)]
    [InlineData("9;5:00am", 1)]
    [InlineData("09:00;05:00", 1)]
    public void An_end_in_the_morning_is_kept_and_warned_of_after_a_whole_day(string window, int warnings)
    {
        Person person = Read($"Name;Days;Hours;Earliest;LatestEnd\nA;5;4;{window}\n").People[0];

        Assert.Equal(TimeSpan.FromHours(5), person.LatestEnd);
        Assert.Equal(warnings, Heard.Warnings.Count);
    }

    [Theory]
    [InlineData("mon 2026-03-04,Fr", "Monday Friday 03-04")]
    [InlineData("Sat/Sun; 25/12/2026", "Saturday Sunday 12-25")]
    [InlineData("Fri to Mon", "Friday Saturday Sunday Monday")]
    [InlineData("4 March 2026 and 2026-03-31 - 2026-04-02", "03-04 03-31 04-01 04-02")]
    public void Days_off_are_weekdays_and_dates(string text, string expected)
    {
        var off = DaysOff.Read(text);
        string[] days = [.. off.Weekdays.Select(day => $"{day}"), .. off.Dates.Select(date => $"{date:MM-dd}")];

        Assert.Equal(expected, string.Join(" ", days));
    }

    [Theory]
    [InlineData("Hours", "8.30", "AmbiguousNumber", "8:30 or 8:18")]
    [InlineData("Hours", "7,45", "AmbiguousNumber", "7:45 or 7:27")]
    [InlineData("Hours", "40", "InvalidValue", "not of the week")]
    [InlineData("Hours", "", "MissingValue", "Hours is blank")]
    [InlineData("Days", "4.5", "InvalidValue", "from 1 to 7")]
    [InlineData("Break", "1", "InvalidValue", "may mean hours")]
    [InlineData("Break", "30:00", "InvalidValue", "as long as the shift")]
    [InlineData("LatestEnd", "17.50", "InvalidValue", "no time of day")]
    [InlineData("LatestEnd", "25:00", "InvalidValue", "no time of day")]
    [InlineData("DaysOff", "03/04/2026", "AmbiguousDate", "year first")]
    [InlineData("DaysOff", "4 Mar", "InvalidValue", "with its year")]
    [InlineData("DaysOff", "46000", "InvalidValue", "neither a weekday")]
    [InlineData("DaysOff", "Sat;Sun", "InvalidRow", "quotes")]
    [InlineData("Name", "a", "ConflictingValues", "earlier row")]
    public void A_doubtful_cell_is_refused_with_its_row(string column, string cell, string problem, string mention)
    {
        string[] header = ["Name", "Days", "Hours", "Break", "LatestEnd", "DaysOff"];
        string[] row = ["B", "5", "8", "30", "", ""];
        row[Array.IndexOf(header, column)] = cell;
        string text = $"{string.Join(";", header)}\nA;5;8;30;;\n{string.Join(";", row)}\n";

        Expect.Refusal(Enum.Parse<Problem>(problem), () => Read(text), "line 3", mention);
    }

    [Theory]
    [InlineData("DaysOf")]
    [InlineData("EarlistStart")]
    [InlineData("Start")]
    [InlineData("Annual leave")]
    [InlineData("Working days")]
    public void A_column_that_may_hold_a_rule_is_refused(string column) =>
        Expect.Refusal(Problem.AmbiguousColumn, () => Read($"Name,Days,Hours,{column}\nA,5,4,x\n"), column);

    [Fact]
    public void An_unused_column_a_missing_break_and_a_likely_total_are_told()
    {
        Assert.Single(Read("Name,Days,Hours,Urlaub,Notes\nA,5,8,Mo,new\nTotal staff,,8,,\n").People);
        Assert.Collection(
            Heard.Warnings,
            warning => Assert.Contains("does not use 'Urlaub'.", warning),
            warning => Assert.Contains("no break", warning),
            warning => Assert.Contains("taken for a total", warning)
        );
    }

    [Fact]
    public void Numbered_names_pass_over_those_that_are_taken()
    {
        StaffTable staff = Read("Name,People,Days,Hours\n,2,5,4\nLate,2,5,4\n,1,3,4\nperson 2,,5,4\nGone,0,5,4\n");

        Assert.Equal(
            ["Person 1", "Person 3", "Late 1", "Late 2", "Person 4", "person 2"],
            staff.People.Select(one => one.Name)
        );
        Assert.Equal([2, 2, 1, 1], staff.Rows.Select(row => row.Count));
    }

    [Fact]
    public void Too_many_people_are_refused() =>
        Expect.Refusal(Problem.LimitExceeded, () => Read("People,Days,Hours\n6000,5,4\n6000,3,4\n"), "10,000");

    [Fact]
    public void A_sheet_may_hold_times_and_dates()
    {
        using var book = new XLWorkbook();
        IXLWorksheet sheet = book.AddWorksheet("Staff");
        object[][] rows =
        [
            ["Staff in March"],
            ["Name", "Days", "Hours", "Break", "EarliestStart", "LatestEnd", "Days off"],
            ["A", 5, 8.5 / 24, 0.5 / 24, 7.0 / 24, 1.0, new DateTime(2026, 3, 4)],
            ["B", 5, 8.5, 30, 7, TimeSpan.FromHours(24), "2026-03-04"],
            ["Total", 10, 17],
        ];
        sheet.Cell(1, 1).InsertData(rows);
        sheet.Range("C3:F3").Style.NumberFormat.Format = "h:mm";
        using var bytes = new MemoryStream();
        book.SaveAs(bytes);

        Assert.Equal(
            Enumerable.Repeat("08:30:00 00:30:00 07:00:00 1.00:00:00 03-04", 2),
            ReadFile(Save(bytes.ToArray()))
                .People.Select(one =>
                    $"{one.Length} {one.Break} {one.EarliestStart} {one.LatestEnd} {one.DatesOff.Single():MM-dd}"
                )
        );
    }

    private StaffTable Read(string text) => ReadFile(Save(text));

    private StaffTable ReadFile(string path)
    {
        var binder = new StaffBinder(warning => Heard.Warn(warning.Message));
        binder.AddFile(path, Heard);
        return binder.Finish();
    }
}
