using System.Globalization;

namespace MmnG.Tests;

/// <summary>Tables whose dates, times or queues are not each in a cell of every row.</summary>
public class IntervalShapeTests : Logs
{
    private const string Avaya = "Time,,,ACD Calls,Aban Calls\n";

    [Theory]
    [InlineData(
        "avaya-split-interval",
        "Help 03-16 11:30 30m 60; Help 03-16 12:00 30m 66; Help 03-16 12:30 30m 60; Help 03-16 13:00 30m 58"
    )]
    [InlineData(
        "queue-once",
        "Help 03-16 09:00 30m 60; Help 03-16 09:30 30m 72; Billing 03-16 10:00 30m 20; Billing 03-16 10:30 30m 24"
    )]
    [InlineData("interval-ending", "03-16 08:00 30m 60; 03-16 08:30 30m 72; 03-16 09:00 30m 66")]
    [InlineData("hour-ending", "08:00:00 60m 120; 09:00:00 60m 144; 10:00:00 60m 132")]
    [InlineData("date-parts", "03-16 08:00 60m 60; 03-16 09:00 60m 72; 03-17 08:00 60m 55; 03-17 09:00 60m 70")]
    [InlineData(
        "date-parts-names",
        "03-30 00:00 1440m 1210; 04-01 00:00 1440m 980; 03-31 00:00 1440m 1105; 04-02 00:00 1440m 1020"
    )]
    [InlineData("month-and-day", "08:00:00 30m 60; 08:30:00 30m 72; 08:00:00 30m 55; 08:30:00 30m 70")]
    [InlineData(
        "side-notes",
        "03-16 00:00 1440m 410; 03-17 00:00 1440m 380; 03-18 00:00 1440m 395; 03-19 00:00 1440m 375"
    )]
    public void Reads_the_case(string name, string expected)
    {
        List<TableInterval> rows = ReadCase(name, name == "date-parts-names" ? new CultureInfo("en-US") : null);

        Assert.Equal(expected, Show(rows));
        Assert.DoesNotContain(rows, row => row.Start is { Year: not 2026 });
    }

    [Fact]
    public void Reads_the_figures_of_Avaya_Cisco_and_Amazon_Connect()
    {
        Assert.Equal([240, 250, 230, 260], ReadCase("connect-metrics").Select(row => row.HandleTimeSeconds));
        Assert.Equal([24, 37, 15], ReadCase("cisco-csq-interval").Select(row => row.ObservedAverageWaitSeconds));
        Assert.Empty(Heard.Warnings);
        Assert.Equal([10, 9, 9, 10], ReadCase("avaya-split-interval").Select(row => row.Agents));
    }

    [Theory]
    [InlineData("Date:,3/16/2026\n" + Avaya + "11:30,-,12:00AM,5,1", "03-16 23:30 30m 6")]
    [InlineData(
        "Date:,3/16/2026\n" + Avaya + "12:00,-,12:30AM,5,1\n01:00:00,-,13:30:00,7,1",
        "03-16 00:00 30m 6; 03-16 13:00 30m 8"
    )]
    [InlineData("Date: 3/16/2026\nTime,ACD Calls,Aban Calls\n1:00,-,1:30PM,5,1", "03-16 13:00 30m 6")]
    [InlineData(
        "Date:,3/12/2026\nSkill:,A\n"
            + Avaya
            + "1:00,-,1:30PM,5,1\n\nDate:,3/13/2026\nSkill:,B\n"
            + Avaya
            + "1:00,-,1:30PM,7,1",
        "A 03-12 13:00 30m 6; B 03-13 13:00 30m 8"
    )]
    [InlineData("Date:,3/16/2026\nDay,Time,Calls\nMon,08:00,5\n,08:30,6", "Monday08:00:00 30m 5; Monday08:30:00 30m 6")]
    [InlineData(
        "Date,Hour Ending,Calls\n2026-03-16,23,5\n2026-03-16,24,6\n2026-03-17,1,7",
        "03-16 22:00 60m 5; 03-16 23:00 60m 6; 03-17 00:00 60m 7"
    )]
    [InlineData("Date,End,Calls\n2026-03-16,23:30,5\n2026-03-16,00:00,6", "03-16 23:00 30m 5; 03-16 23:30 30m 6")]
    [InlineData("Date,End,Calls\n2026-03-16,23:30,5\n2026-03-17,00:00,6", "03-16 23:00 30m 5; 03-16 23:30 30m 6")]
    [InlineData("Period ending,Calls\n23:29,5\n23:59,6", "23:00:00 30m 5; 23:30:00 30m 6")]
    [InlineData("Hour Ending,Calls\n23:00,5\n24:00,6", "22:00:00 60m 5; 23:00:00 60m 6")]
    [InlineData(
        "Date,Time,Calls\n2026-03-16,08:00,5\n,08:30,6\n2026-03-17,,\n,08:00,7",
        "03-16 08:00 30m 5; 03-16 08:30 30m 6; 03-17 08:00 30m 7"
    )]
    [InlineData(
        "Queue,Time,Calls\nA,08:00,5\n,08:30,6\nB,08:00,1\n,08:30,2\n,08:00,6\n,08:30,8",
        "A 08:00:00 30m 5; A 08:30:00 30m 6; B 08:00:00 30m 1; B 08:30:00 30m 2"
    )]
    [InlineData(
        "Queue,Time,Calls\nA,,\n,08:00,5\n,08:30,6\nB,,\n,08:00,1",
        "A 08:00:00 30m 5; A 08:30:00 30m 6; B 08:00:00 30m 1"
    )]
    [InlineData(
        "Jahr;Monat;Tag;Uhrzeit;Anrufe\n2.026;März;16;08:00;5\n;;;08:30;6\n;Okt;1;08:00;7",
        "03-16 08:00 30m 5; 03-16 08:30 30m 6; 10-01 08:00 30m 7"
    )]
    [InlineData(
        "Year,Month,Day,Hour,Minute,Calls\n2026,3,4,8,0,5\n2026,3,4,8,30,6",
        "03-04 08:00 30m 5; 03-04 08:30 30m 6"
    )]
    [InlineData(
        "Year,Month,Day,Hour,Calls\n26,3,4,20,5\n26,3,4,21,6\nTotal,6,8,41,11",
        "03-04 20:00 60m 5; 03-04 21:00 60m 6"
    )]
    [InlineData("Time,Calls,,\n08:00,5,,Total\n08:30,6,,11\n,,,checked", "08:00:00 30m 5; 08:30:00 30m 6")]
    [InlineData("Calls,,,Time\n5,1:00PM,-,12:30\n6,1:30PM,-,1:00", "12:30:00 30m 5; 13:00:00 30m 6")]
    [InlineData("Start,End,Calls\n11:00,11:30 PM,5\n11:30,12:00 AM,6", "23:00:00 30m 5; 23:30:00 30m 6")]
    [InlineData("Start,End,Calls\n8:00,10:00 PM,5", "08:00:00 840m 5")]
    [InlineData("Date,Hour,Calls\n2026-03-16,9.0,5\n2026-03-16,10.0,6", "03-16 09:00 60m 5; 03-16 10:00 60m 6")]
    [InlineData("Hour Ending;Calls\n23,0;5\n24,0;6", "22:00:00 60m 5; 23:00:00 60m 6")]
    [InlineData("Time,Calls\n930.0,5\n1000.0,6", "09:30:00 30m 5; 10:00:00 30m 6")]
    public void Reads_a_relative_of_the_cases(string text, string expected) =>
        Assert.Equal(expected, Show(Read(Save(text))));

    [Theory]
    [InlineData("mixed-lengths", "add an End column")]
    [InlineData("lunch-gap", "AM and PM")]
    [InlineData("month-and-day", "year is missing")]
    public void Warns_of_the_doubt_in_a_case(string name, string doubt)
    {
        ReadCase(name);

        Assert.Contains(doubt, Assert.Single(Heard.Warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Time,Calls\n12:00-12:30,5\n12:30-1:00,6", "AM and PM")]
    [InlineData("Date,Time,Calls\n2026-03-16,23:00,5\n,23:30,5\n,00:00,6", "past midnight")]
    [InlineData("Time,Calls\n,11\n,5\n,6", "If it is their total")]
    [InlineData("Week Ending,Calls\n2026-03-15,5\n2026-03-22,6", "their last days")]
    public void Warns_of_a_doubtful_time(string text, string doubt)
    {
        Read(Save(text));

        Assert.Contains(Heard.Warnings, warning => warning.Contains(doubt, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("Hour Ending,Calls\n09:00,5", "Give -Interval")]
    [InlineData("Year,Month,Month Name,Day,Calls\n2026,3,Apr,1,5", "3|Apr")]
    [InlineData("Time,Calls,\n08:00,5\n08:30,1,234\n09:00,6", "has 3 cells")]
    [InlineData("Month,Day,Time,Calls\nApril,1,08:00,5\nApril,1,08:00,6", "overlap: 1 Apr, 08:00 (")]
    public void Refuses_what_it_cannot_tell(string text, string cause) =>
        Assert.Contains(cause, Assert.ThrowsAny<Exception>(() => Read(Save(text))).Message, StringComparison.Ordinal);

    [Fact]
    public void Does_without_a_title_date_that_two_files_without_a_queue_share()
    {
        List<TableInterval> Both(string secondDate)
        {
            var reader = new IntervalTableReader(new(), Heard);
            reader.Read([
                .. new[] { "2026-03-16", secondDate }.Select(date =>
                    Save($"Date:,{date}\nTime,Calls\n08:00,5\n08:30,6")
                ),
            ]);
            return reader.Finish();
        }

        Assert.Equal([16, 16, 17, 17], Both("2026-03-17").Select(row => row.Start?.Day));
        Assert.Equal([null, null, null, null], Both("2026-03-16").Select(row => row.Start));
        Assert.Contains("the same date and no queue", Assert.Single(Heard.Warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("3/4/2026", null, "day or the month first")]
    [InlineData("3/16/2026", "en-GB", "does not fit -Culture")]
    public void Does_without_a_title_date_that_it_cannot_read(string date, string culture, string doubt)
    {
        string path = Save($"Date:,{date}\nTime,Calls\n08:00,5\n08:30,6");

        Assert.Equal("08:00:00 30m 5; 08:30:00 30m 6", Show(Read(path, culture is null ? null : new(culture))));
        Assert.Contains(doubt, Assert.Single(Heard.Warnings), StringComparison.Ordinal);
        Assert.All(Read(path, new("en-US")), row => Assert.Equal(3, row.Start?.Month));
    }

    [Fact]
    public void Names_the_hidden_sheet_behind_a_dashboard()
    {
        Exception error = Assert.ThrowsAny<Exception>(() => Read(PathOf("dashboard-first.xlsx")));

        Assert.Matches("hidden.*Data.*-Worksheet", error.Message);
    }

    private static string PathOf(string file) => Case("../tables/" + file);

    private static string Show(List<TableInterval> rows) => string.Join("; ", rows.Select(Show));

    private static string Show(TableInterval row) =>
        FormattableString
            .Invariant(
                $"{row.Queue} {row.Start:MM-dd HH:mm}{row.DayOfWeek}{row.TimeOfDay} {row.IntervalSeconds / 60}m {row.Calls}"
            )
            .Trim();

    private List<TableInterval> ReadCase(string name, CultureInfo culture = null) =>
        Read(PathOf(name + ".csv"), culture);

    private List<TableInterval> Read(string path, CultureInfo culture = null)
    {
        var reader = new IntervalTableReader(new() { Culture = culture }, Heard);
        reader.Read([path]);
        return reader.Finish();
    }
}
