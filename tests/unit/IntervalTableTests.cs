using System.Globalization;
using ClosedXML.Excel;

namespace MmnG.Tests;

public class IntervalTableTests : Logs
{
    [Theory]
    [InlineData("genesys-queue-intervals.csv", 12, 1, "2026-04-14 08:30|1800|30|90")]
    [InlineData("genesys-queue-intervals.csv", 12, 0, "2026-04-14 08:00|1800|0|")]
    [InlineData("aht-day-fraction.csv", 10, 0, "09:00:00|1800|100|180")]
    [InlineData("daily-report.csv", 12, 0, "||200|180")]
    [InlineData("hourly-blank-zero.csv", 12, 4, "2026-04-14 12:00|3600|60|")]
    [InlineData("grid-days-across.csv", 30, 0, "2026-04-13 09:00|900|20|")]
    [InlineData("forecast-grid.csv", 5, 4, "Friday08:00:00||90|")]
    [InlineData("forecast-title.csv", 1, 0, "08:00:00||120|240")]
    [InlineData("forecast-ranges.csv", 2, 0, "08:00:00|1800|120|240")]
    [InlineData("forecast-names.csv", 1, 0, "08:00:00||100|240")]
    [InlineData("forecast-semicolon.csv", 2, 0, "08:00:00|1800|120.5|240.5")]
    [InlineData("forecast-dayfirst.csv", 3, 0, "2026-03-11 08:00||120|240")]
    [InlineData("forecast-15m.csv", 3, 2, "08:30:00|900|70|240")]
    public void Reads_the_cases_without_a_warning(string name, int count, int index, string expected)
    {
        List<TableInterval> rows = Read(TableCase(name));

        Assert.Equal(count, rows.Count);
        Assert.Equal(expected, Brief(rows[index]));
        Assert.Empty(Heard.Warnings);
    }

    [Theory]
    [InlineData("Time,Calls\n08:00-08:29,5", "08:00:00|1800|5|")]
    [InlineData("Time,Calls\n23:30 - 24:00,5", "23:30:00|1800|5|")]
    [InlineData("Time,Calls\n1:00-1:30 PM,5", "13:00:00|1800|5|")]
    [InlineData("Time,Calls\n11:30-12:00 PM,5", "11:30:00|1800|5|")]
    [InlineData("Time,Calls\n8 PM,5\n9 PM,6", "20:00:00|3600|5|")]
    [InlineData("Hour,Calls\n0,5\n1,6", "00:00:00|3600|5|")]
    [InlineData("Interval,Calls\n0800,5\n0830,6", "08:00:00|1800|5|")]
    [InlineData("Start,Calls\n2026-03-02 08:00-08:30,5", "2026-03-02 08:00|1800|5|")]
    [InlineData("Start,End,Calls\n2026-03-02 23:45,2026-03-02 23:59:59,5", "2026-03-02 23:45|900|5|")]
    [InlineData("Time,Interval,Calls\n08:00,15m,5\n09:00,15m,5", "08:00:00|900|5|")]
    [InlineData("Day,Time,Calls\nTue,08:00,5\nTue,10:00,5\nTue,10:30,5", "Tuesday08:00:00|1800|5|")]
    [InlineData("Time,Queue,Calls\n08:00,A,5\n08:00,B,6\n08:30,B,7\n08:30,Total,7", "08:00:00|1800|5|")]
    [InlineData("Time,Calls,Avg Talk,Avg ACW,Total Handle\n08:00,5,100,20,600", "08:00:00||5|120")]
    [InlineData("Forecast\n,Mon,Tue\n,13/04/2026,14/04/2026\n08:00,1,2\n08:30,3,4", "2026-04-13 08:00|1800|1|")]
    public void Reads_every_form_of_time(string text, string first) => Assert.Equal(first, Brief(Read(Save(text))[0]));

    [Theory]
    [InlineData("Start,Calls\n11/03/2026 08:00,1\n12/03/2026 08:00,1", "AmbiguousDate", "-Culture")]
    [InlineData("Time,01/03/2026,02/03/2026\n08:00,1,2", "AmbiguousDate", "-Culture")]
    [InlineData("Time,Calls\n08:00,1\n08:00,2", "InvalidSchedule", "overlap")]
    [InlineData("Time,Calls\n08:00-09:00,1\n08:30-09:30,2", "InvalidSchedule", "overlap")]
    [InlineData("Time,Calls\n", "NoInput", "no rows")]
    [InlineData("Time,Forecast,Actual Calls\n08:00,1,2", "AmbiguousColumn", "-CallsColumn")]
    [InlineData("Arrival,Wait,Outcome\n2026-03-02 08:00,1,Served", "MissingColumn", "Measure-MmnGInterval")]
    [InlineData("Time,Calls\n08:00,-1", "InvalidRow", "'-1'")]
    [InlineData("Time,Calls\nmorning,1", "InvalidRow", "'morning'")]
    public void Names_bad_input(string text, string id, string words)
    {
        var error = Assert.Throws<MmnGException>(() => Read(Save(text)));

        Assert.Equal(id, error.Problem.ToString());
        Assert.Contains(words, error.Message);
    }

    [Theory]
    [InlineData("Total ACD Calls")]
    [InlineData("Calls Waiting")]
    [InlineData("Abandon %")]
    [InlineData("Answered in 20s")]
    [InlineData("Service Level")]
    [InlineData("Hold")]
    [InlineData("# Outbound Calls")]
    public void Knows_lookalikes_for_none(string name) =>
        Assert.Equal(IntervalRole.None, IntervalVocabulary.RoleOf(name));

    [Fact]
    public void Lists_all_missing_columns_at_once()
    {
        var options = new IntervalTableOptions { AgentsColumn = "Heads" };
        var error = Assert.Throws<MmnGException>(() => Read(Save("Time,Load\n08:00,1"), options));

        Assert.Matches("-CallsColumn.*'Heads'.*'Load'", error.Message);
    }

    [Fact]
    public void Refuses_an_interval_longer_than_the_spacing() =>
        Assert.Throws<MmnGException>(() => Read(TableCase("forecast-15m.csv"), new() { Interval = 1800 }));

    [Fact]
    public void Warns_once_of_a_handle_time_in_minutes()
    {
        Read(TableCase("forecast-aht-minutes.csv"));

        Assert.Contains("-DurationUnit Minutes", Assert.Single(Heard.Warnings));
    }

    [Fact]
    public void Reads_daily_rows_and_carries_the_rest()
    {
        TableInterval first = Read(TableCase("row-shrinkage.csv"))[0];

        Assert.Equal("2026-04-13 00:00|86400|900|360", Brief(first));
        Assert.Equal(["sla_target", "shrinkage"], first.Carried.Select(cell => cell.Key));
        Assert.Contains("whole days", Assert.Single(Heard.Warnings));
    }

    [Fact]
    public void Keeps_the_hour_in_which_the_clocks_go_back()
    {
        const string Text =
            "Date,Time,Calls\n2026-10-25,02:00-02:30,1\n2026-10-25,02:30-02:00,1\n2026-10-25,02:00-02:30,1";

        Assert.Equal([1800.0, 1800, 1800], Read(Save(Text)).Select(row => row.IntervalSeconds.Value));
        Assert.Contains("twice", Assert.Single(Heard.Warnings));
    }

    [Fact]
    public void A_blank_is_unknown_in_a_column_that_writes_zero() =>
        Assert.Null(Read(Save("Time,Calls,Abandoned\n08:00,5,\n08:30,5,0\n09:00,5,1"))[0].Abandoned);

    [Fact]
    public void One_forecast_reads_alike_however_it_is_written()
    {
        var random = new Random(12);
        for (int trial = 0; trial < 60; trial++)
        {
            T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

            int minutes = Pick(15, 30, 60);
            DateTime[] days = [.. Enumerable.Range(11, 3).Select(day => new DateTime(2026, 3, day))];
            TimeSpan[] times = [.. Enumerable.Range(0, 6).Select(i => TimeSpan.FromMinutes(660 + i * minutes))];
            var calls = days.SelectMany(day => times.Select(time => day + time))
                .ToDictionary(start => start, _ => random.Next(1, 4000) / 2.0);
            var handle = times.ToDictionary(time => time, _ => 30.0 * random.Next(4, 20));
            var (name, unit) = Pick(("AHT", 1.0), ("AHT (min)", 60), ("Avg Handle ms", 0.001), ("AHT", 86400));

            List<object[]> rows =
            [
                ["Forecast"],
            ];
            if (trial % 2 == 0)
            {
                rows.Add(["Date", "Time", Pick("Volume", "Calls Offered"), name]);
                rows.AddRange(
                    calls.Select(c =>
                        new object[] { c.Key.Date, c.Key.TimeOfDay, c.Value, handle[c.Key.TimeOfDay] / unit }
                    )
                );
            }
            else
            {
                rows.Add([Pick("Interval", ""), .. days.Cast<object>(), name, "Total"]);
                foreach (TimeSpan time in times)
                    rows.Add([time, .. days.Select(day => (object)calls[day + time]), handle[time] / unit, 9999.0]);
            }
            rows.Add(["Total", 1.0, 2.0, 3.0]);

            var (culture, delimiter) = Pick(("en-US", ","), ("en-GB", "\t"), ("de-DE", ";"), ("fr-FR", ";"));
            string path = trial % 3 == 0 ? Save(Workbook(rows)) : Save(Text(rows, new(culture), delimiter));

            var expected = calls.Select(c =>
                FormattableString.Invariant(
                    $"{c.Key:yyyy-MM-dd HH:mm}|{minutes * 60}|{c.Value}|{handle[c.Key.TimeOfDay]}"
                )
            );
            Assert.Equal(expected, Read(path).Select(Brief));
        }
        Assert.Empty(Heard.Warnings);
    }

    private static string Text(List<object[]> rows, CultureInfo culture, string delimiter)
    {
        string Spelled(object value) =>
            value switch
            {
                DateTime day => day.ToString("d", culture),
                TimeSpan time => (DateTime.MinValue + time).ToString("t", culture),
                _ => Convert.ToString(value, culture),
            };

        return string.Concat(rows.Select(row => string.Join(delimiter, row.Select(Spelled)) + "\r\n"));
    }

    private static byte[] Workbook(List<object[]> rows)
    {
        using var book = new XLWorkbook();
        book.AddWorksheet("Week").Cell(1, 1).InsertData(rows);
        using var bytes = new MemoryStream();
        book.SaveAs(bytes);
        return bytes.ToArray();
    }

    private static string TableCase(string name) => Path.Combine(AppContext.BaseDirectory, "data/cases/tables", name);

    private static string Brief(TableInterval row) =>
        FormattableString.Invariant($"{row.Start:yyyy-MM-dd HH:mm}{row.DayOfWeek}{row.TimeOfDay}|")
        + FormattableString.Invariant($"{row.IntervalSeconds}|{row.Calls}|{row.HandleTimeSeconds}");

    private List<TableInterval> Read(string path, IntervalTableOptions options = null)
    {
        var reader = new IntervalTableReader(options ?? new(), Heard);
        reader.Read([path]);
        return reader.Finish();
    }
}
