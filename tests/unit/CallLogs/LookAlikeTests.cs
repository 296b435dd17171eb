using System.Globalization;

namespace MmnG.Tests;

/// <summary>Cells and rows that look like something else, and would give a plausible wrong number.</summary>
public class LookAlikeTests : Logs
{
    private const string Nine = "2026-01-05 09:00:00";

    [Theory]
    [InlineData(
        $"Campaign,Arrival,Wait,Abandoned\nTotal Rewards,{Nine},10,1\nSum,{Nine},5,0\nTotal for the day,,15,1",
        "A10 S5"
    )]
    [InlineData("Agent,Wait,Abandoned\nSum Yee,10,0\nTotal,10,0", "S10")]
    [InlineData(
        $"Arrival,Wait,Answer\n{Nine},40,1970-01-01 01:00:00\n{Nine},41,1900-01-01 00:00:00\n{Nine},42,00:00:00\n{Nine},43,09:00:43",
        "A40 A41 A42 S43"
    )]
    [InlineData(
        "Date,Arrival,Answer,End\n2026-01-05,18:00:00,00:00:00,18:00:40\n2026-01-05,23:59:50,00:00:00,00:03:00\n2026-01-05,23:59:00,00:00:00,23:59:30",
        "A40 S10 A30"
    )]
    [InlineData("Wait (h:mm),Outcome\n0:05,Served", "S300")]
    [InlineData("Wartezeit (Minuten),Outcome\n2,Served", "S120")]
    public void Waits_and_outcomes_are_right_by_path_and_piped(string log, string expected)
    {
        var options = new LogOptions
        {
            WaitColumn = log.StartsWith("Wait (", StringComparison.Ordinal) ? "Wait (h:mm)" : null,
        };
        Assert.Equal((expected, expected), (Brief(Calls(Save(log), options)), Brief(Calls(Records(log), options))));
    }

    [Fact]
    public void A_bad_call_whose_queue_begins_with_Total_is_no_total() =>
        Expect.Refusal(
            Problem.InvalidRow,
            () => Calls(Save($"Queue,Arrival,Wait,Outcome\nTotal Care,{Nine},-4,Served")),
            "line 2"
        );

    [Theory]
    [InlineData("Outcome,Wait,Talk\nServed,1,9\nOutcome,Talk,Wait\nServed,9,1")]
    [InlineData("Queue,Outcome,Wait (s)\nA,Served,1\nQueue,Outcome,Wait (ms)\nA,Served,1000")]
    public void A_changed_header_stops_even_a_lenient_read(string log) =>
        Expect.Refusal(
            Problem.UnreadableFile,
            () => Calls(Save(log), new() { SkipInvalid = true }),
            "line 3",
            "second header"
        );

    [Fact]
    public void Handle_times_count_each_part_once_and_only_when_known()
    {
        Assert.Equal(
            [130, null],
            Calls(Save("Wait,Outcome,Talk,Wrap\n1,Served,100,30\n1,Served,,30")).Select(call => call.HandleTimeSeconds)
        );
        Assert.Equal(
            100,
            Calls(Save("Wait,Outcome,Talk\n1,Served,100"), new() { HandleTimeColumn = ["Talk", "talk"] })[
                0
            ].HandleTimeSeconds
        );
        string transfers = Save(
            $"Arrival,Answer,Moved,End,Talk\n{Nine},09:00:10,09:01:00,09:03:00,170\n{Nine},09:00:10,00:00:00,09:03:00,170"
        );
        Assert.Equal(
            [50, 170],
            Calls(transfers, new() { TransferColumn = ["Moved"] }).Select(call => call.HandleTimeSeconds)
        );
    }

    [Fact]
    public void A_date_format_keeps_the_date_and_its_time_together()
    {
        var options = new LogOptions { DateFormat = ["dd/MM/yyyy"] };
        Assert.Equal(
            new DateTime(2026, 3, 5, 9, 15, 0),
            Calls(Save("Date,Time,Wait,Outcome\n05/03/2026,09:15:00,10,Served"), options)[0].Arrival
        );
        Expect.Refusal(
            Problem.MissingColumn,
            () => Report(Save("Date,Hour,Wait,Outcome\n05/03/2026,09:15:00,10,Served"), options: options),
            "time of day"
        );
        Expect.Refusal(
            Problem.MissingColumn,
            () => Report(Save("Date,Hour,Wait,Outcome\n2026-03-05 00:00:00,09:15:00,10,Served")),
            "time of day"
        );
        Expect.Refusal(
            Problem.InvalidValue,
            () => Calls(Save("Wait,Outcome\n1,Served"), new() { DateFormat = ["dd/mm/yyyy"] }),
            "MM"
        );
    }

    [Theory]
    [InlineData("2026-07-06T09:00:00Z", "yyyy-MM-ddTHH:mm:ssZ")]
    [InlineData("Mon, 06 Jul 2026 09:00:00 GMT", "r")]
    [InlineData("2026-07-06T14:00:00.0000000+05:00", "o")]
    [InlineData("6 juillet 2026 09:00:00Z", null)]
    public void An_offset_survives_any_format(string stamp, string format)
    {
        var options = new LogOptions
        {
            DateFormat = format is null ? null : [format],
            Culture = format is null ? new CultureInfo("fr-FR") : null,
            TimeZone = TimeZoneInfo.FindSystemTimeZoneById("Europe/Paris"),
        };
        Assert.Equal(
            new DateTime(2026, 7, 6, 11, 0, 0),
            Calls(Save($"Arrival;Wait;Outcome\n{stamp};1;Served"), options)[0].Arrival
        );
    }

    [Fact]
    public void A_local_time_is_brought_to_the_zone_given()
    {
        Dictionary<string, object>[] rows =
        [
            new()
            {
                ["Arrival"] = new DateTime(2026, 1, 5, 8, 0, 0, DateTimeKind.Utc).ToLocalTime(),
                ["Wait"] = 5,
                ["Outcome"] = "Served",
            },
        ];
        Assert.Equal(
            new DateTime(2026, 1, 5, 13, 45, 0),
            Calls(rows, new() { TimeZone = TimeZoneInfo.FindSystemTimeZoneById("Asia/Kathmandu") })[0].Arrival
        );
    }

    [Fact]
    public void Files_settle_each_other_only_when_they_agree()
    {
        string[] marks = [Save("Wait\tOutcome\n1.200\tServed"), Save("Wait\tOutcome\n1,5\tServed")];
        Assert.Equal("S1200 S1.5", Brief(Calls(marks)));
        string Dated(string date) => Save($"Arrival,Wait,Outcome\n{date} 09:00,1,Served");
        string[] orders = [Dated("13/01/2026"), Dated("01/14/2026"), Dated("02/03/2026")];
        Expect.Refusal(Problem.AmbiguousDate, () => Calls(orders), "02/03/2026");
    }

    [Fact]
    public void A_column_that_later_piped_rows_add_is_read_from_its_first_row()
    {
        var rows = Records("Wait,Outcome,Talk\n" + string.Concat(Enumerable.Repeat("1,Served,100\n", 300)))
            .Concat(Records("Wait,Outcome,Talk,Wrap\n" + string.Concat(Enumerable.Repeat("1,Served,100,60\n", 300))));
        Assert.Equal(300, Calls(rows).Count(call => call.HandleTimeSeconds == 160));
        Assert.Empty(Heard.Warnings);
    }

    [Theory]
    [InlineData("Campaign,Wait,Abandoned\nTotal Rewards,10,1\nSales,5,0", "passed over as totals")]
    [InlineData("Queue Time,Outcome\n09:00:00,Served", "times of day")]
    [InlineData("Wait,Outcome\n1.200,Served\n300,Served\n250,Served", "marks thousands")]
    public void A_doubtful_reading_is_warned_of(string log, string warning)
    {
        Calls(Records(log));
        Assert.Contains(warning, Assert.Single(Heard.Warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Wait,Outcome,Talk (s)\n1000,Served,200", "'Talk (s)' names a unit")]
    [InlineData("5000000030|1.1|a|NONE|EXITWITHTIMEOUT|1|1|30\n", "-AbandonedValue had no effect")]
    public void An_option_that_does_not_fit_is_warned_of(string log, string warning)
    {
        Calls(Save(log), new() { DurationUnit = DurationUnit.Milliseconds, AbandonedValue = ["EXITWITHTIMEOUT"] });
        Assert.Contains(warning, Assert.Single(Heard.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void A_call_past_midnight_is_no_day_of_an_average()
    {
        string log = Save(
            "Arrival,Wait,Outcome,Talk\n2026-01-04 23:59:58,1,Served,9\n"
                + string.Concat(Enumerable.Repeat($"{Nine},1,Served,9\n", 30))
                + "2026-01-06 00:00:02,1,Served,9"
        );
        Assert.Equal(30, Report(log).Typical(AverageBy.TimeOfDay).Max(row => row.Calls));
        Assert.Contains("'2026-01-04', '2026-01-06'", Heard.Warnings[^1], StringComparison.Ordinal);
    }
}
