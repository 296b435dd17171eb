using System.Globalization;
using System.Text;

namespace MmnG.Tests;

public class ReadingTests : Logs
{
    [Theory]
    [InlineData("Wait,Outcome\n-,Served\n 5 , hung-up\n9,Voicemail", "S0 A5 D9")]
    [InlineData("Wait,Answered,Abandoned\n1,Y,N\n2,N,Y\n3,N,N", "S1 A2 D3")]
    [InlineData("Wait,Outcome\n,Served\n4,Served\n,Served\n3,Abandoned", "S0 S4 S0 A3")]
    [InlineData("Wait,Outcome\n1.234,Served\n7,Abandoned", "S1.234 A7")]
    [InlineData("Wait;Outcome\n1,234;Served\n7,5;Abandoned", "S1.234 A7.5")]
    [InlineData("Wait;Outcome\n1.234;Served\n7,5;Abandoned", "S1234 A7.5")]
    [InlineData("Wait,Outcome\n\"1,234\",Served\n7,Abandoned\n9,Served", "S1234 A7 S9")]
    [InlineData("Wait,Outcome\n0.25,Served\n7,Abandoned", "S0.25 A7")]
    [InlineData("Wait,Outcome\n2.31481E-04,Served\n0,Served\n0.000694444,Abandoned", "S20 S0 A60")]
    [InlineData("WaitMinutes,Outcome\n1.5,Served\n0.25,Abandoned", "S90 A15")]
    [InlineData(
        "Wait,Outcome\n12:01:30 AM,Served\n1899-12-31 00:00:07,Abandoned\n1.00:00:01.5,Served\n:45,Served",
        "S90 A7 S86401.5 S45"
    )]
    [InlineData("Wait,Outcome,\n1,Served,\n2,Abandoned,\n(2 rows affected)\n", "S1 A2")]
    [InlineData("Queue,Wait,Outcome\nTotal,1,Served\nTotal,3,\n", "S1")]
    [InlineData("Outcome,Wait,Agent,Talk\nServed,1,,\nAbandoned,2,A1,30", "S1 A2")]
    [InlineData(
        "5000000000|1.1|a|NONE|ENTERQUEUE||5|1\n5000000030|1.1|a|NONE|EXITWITHTIMEOUT|1|1|30\n5000000030|1.1|b|NONE|ENTERQUEUE||5|1\n5000000042|1.1|b|NONE|EXITWITHKEY|9|1|1|12\n",
        "D30 D12"
    )]
    public void Ordinary_oddities_need_no_option(string log, string expected) =>
        Assert.Equal(expected, Brief(Calls(Save(log))));

    [Theory]
    [InlineData("Seconds,Outcome\n1,Served", "MissingColumn", "'Seconds', 'Outcome'", "-WaitColumn")]
    [InlineData("Wait,Kind\n1,Served", "MissingColumn", "outcome", "-OutcomeColumn")]
    [InlineData("Wait,Queue time,Outcome\n1,2,Served", "AmbiguousColumn", "'Wait', 'Queue time'", "-WaitColumn")]
    [InlineData("Hold time,Outcome\n1,Served", "AmbiguousColumn", "'Hold time'", "-WaitColumn")]
    [InlineData(
        "Wait,Outcome\n1,Served\n\n2,Missed\n",
        "UnknownOutcome",
        "line 4: column 'Outcome' has 'Missed'",
        "-AbandonedValue"
    )]
    [InlineData(
        "Title\r\nWait,Outcome,Note\r\n1,Served,\"a\r\nb\"\r\n\r\n-2,Served,",
        "InvalidRow",
        "line 6: column 'Wait' has '-2', a negative",
        "-SkipInvalid"
    )]
    [InlineData("Wait,Outcome\n0,Served\n,Served\n,Served", "InvalidRow", "line 3", "a blank")]
    [InlineData("Wait,Outcome\n1,Served\nn/a,Served", "InvalidRow", "line 3", "'n/a'")]
    [InlineData("Wait,Outcome\n1:75,Served", "InvalidRow", "'1:75'", "h:mm:ss")]
    [InlineData("Wait,Outcome\n900000,Served", "InvalidRow", "'900000'", "-DurationUnit")]
    [InlineData("Outcome,Wait\nServed,1,5\n", "InvalidRow", "3 cells", "header has 2")]
    [InlineData("Wait,Abandoned\n5\n6,1\n", "InvalidRow", "1 cells", "header has 2")]
    [InlineData("Wait,Outcome,Note\n1,Served,\"open\n2,Served,x\n3,Served,y\n", "UnreadableFile", "line 2", "quote")]
    [InlineData("Wait\tOutcome\n1,234\tServed\n2,345\tServed", "AmbiguousNumber", "'1,234'", "-Culture")]
    [InlineData("Start,Wait,Outcome\n01/02/2024 10:00,1,Served", "AmbiguousDate", "'01/02/2024 10:00'", "-Culture")]
    [InlineData(
        "Start,Wait,Outcome\n13/02/2024 10:00,1,Served\n02/14/2024 10:00,1,Served",
        "InvalidRow",
        "'02/14/2024 10:00'",
        "day first"
    )]
    [InlineData("Start,Wait,Outcome\n1.7E+12,1,Served", "InvalidRow", "'1.7E+12'", "-DateFormat")]
    [InlineData("Start,Answer,End\n2024-01-01 10:00:05,10:00:04,10:03:00", "InvalidRow", "'10:00:04'", "negative")]
    [InlineData("{\"Wait\":1}", "MissingColumn", "ContactId", "ConvertFrom-Json")]
    [InlineData("[{\"ContactId\":\"a\"},", "UnreadableFile", "JSON", "again")]
    public void What_cannot_be_known_is_refused_with_its_place_and_cure(
        string log,
        string id,
        string cause,
        string cure
    ) => Expect.Refusal(Enum.Parse<Problem>(id), () => Calls(Save(log)), cause, cure);

    [Fact]
    public void Names_that_look_the_same_are_one_name() =>
        Assert.Equal(
            ["Café", "Café", "Café"],
            Calls(Save("Wait,Outcome,Queue\n1,Served,Caf\u00E9\n1,Served,Cafe\u0301\n1,Served,Caf\u00E9\0\n"))
                .Select(call => call.Queue),
            StringComparer.Ordinal
        );

    [Fact]
    public void Skipped_rows_are_counted_in_one_warning()
    {
        PatienceEstimate estimate = Estimate(
            Save("Wait,Outcome\n1,Served\nx,Served\n2,Abandoned\n3,What\n,Abandoned\n"),
            new() { SkipInvalid = true }
        );
        Assert.Equal((2, 3), (estimate.Calls, estimate.SkippedRows));
        Assert.Contains("Skipped 3", Assert.Single(Heard.Warnings));
    }

    [Fact]
    public void A_cmdlet_checks_only_the_columns_that_it_needs()
    {
        Assert.Equal(2, Estimate(Save("Start,Wait,Outcome,Talk\nsoon,1,Served,long\n01/02/2024,2,Abandoned,")).Calls);
        Assert.Equal(
            2,
            Estimate(
                Save("Start,Answer,End\n01/02/2024 10:00,01/02/2024 10:01,\n01/02/2024 10:00,,01/02/2024 10:02")
            ).Calls
        );
    }

    [Fact]
    public void Hang_ups_without_waits_give_intervals_but_no_patience()
    {
        string log = Save("Start,Wait,Outcome,Talk\n2024-01-01 00:10,4,Served,9\n2024-01-01 00:11,,Abandoned,");
        Expect.Refusal(Problem.InvalidRow, () => Estimate(log), "cannot give a patience");
        IntervalSummary first = Report(log).Intervals().First();
        Assert.Equal(
            (2, 0.5, null, 4),
            (
                first.Calls,
                first.ObservedAbandonProbability,
                first.ObservedAverageWaitSeconds,
                first.ObservedAverageSpeedOfAnswerSeconds
            )
        );
    }

    [Fact]
    public void The_order_of_day_and_month_is_settled_by_the_data_as_a_whole()
    {
        const string Header = "Start,Wait,Outcome\n",
            Late = "02/13/2024 10:00,1,Served\n";
        string early = string.Concat(Enumerable.Repeat("02/01/2024 10:00,1,Served\n", 5000));
        object[] inputs =
        [
            Save(Header + early + Late),
            Records(Header + early + Late),
            new[] { Save(Header + early), Save(Header + Late) },
        ];
        Expect.All(inputs, input =>
            Assert.Equal(
                [(new DateTime(2024, 2, 1), 5000), (new DateTime(2024, 2, 13), 1)],
                Calls(input).CountBy(call => call.Arrival.Value.Date).Select(day => (day.Key, day.Value))
            )
        );
        Assert.Equal(1, Calls(Save(Header + early), new() { Culture = new("en-GB") })[0].Arrival.Value.Month);
        Assert.Equal(
            2,
            Calls(Save(Header + early), new() { DateFormat = ["MM/dd/yyyy HH:mm"] })[0].Arrival.Value.Month
        );
        Assert.Equal(
            new(2024, 3, 5, 9, 0, 0),
            Calls(Save(Header + "5. März 2024 09:00,1,Served"), new() { Culture = new("de-DE") })[0].Arrival
        );
    }

    [Fact]
    public void Piped_rows_may_change_shape_or_leave_out_cells()
    {
        Assert.Equal(
            302,
            Calls(
                Records("Wait,Outcome\n" + string.Concat(Enumerable.Repeat("1,Served\n", 300)))
                    .Concat(Records("Status,Delay\nAbandoned,2\nServed,3"))
                    .ToList()
            ).Count
        );
        Dictionary<string, object>[] typed =
        [
            new() { ["Wait"] = 1.125, ["Abandoned"] = true },
            new()
            {
                ["Wait"] = TimeSpan.FromSeconds(2),
                ["Abandoned"] = false,
                ["Talk"] = 30m,
            },
        ];
        Assert.Equal([(1.125, null), (2, 30)], Calls(typed).Select(call => (call.WaitSeconds, call.HandleTimeSeconds)));
    }

    [Fact]
    public void Options_name_columns_words_units_and_wrap_up()
    {
        var options = new LogOptions
        {
            WaitColumn = "total queue",
            OutcomeColumn = "Code",
            HandleTimeColumn = ["T", "H"],
            WrapUp = 10,
            DurationUnit = DurationUnit.Milliseconds,
            Delimiter = '~',
            AbandonedValue = ["1"],
            ServedValue = ["2"],
            DivertedValue = ["3"],
            IgnoredValue = ["9"],
        };
        List<CallRecord> calls = Calls(Save("Total Queue~Code~T~H\n1500~1~~\n250~2~60000~5000\n1~3~~\nx~9~~"), options);
        Assert.Equal(("A1.5 S0.25 D0.001", 75), (Brief(calls), calls[1].HandleTimeSeconds));
        Expect.Refusal(Problem.ConflictingValues, () =>
            Calls(Save("Wait,Outcome\n1,x"), new() { ServedValue = ["x"], AbandonedValue = ["X"] })
        );
    }

    [Fact]
    public void Milliseconds_read_as_seconds_draw_a_warning()
    {
        Calls(Save("Wait,Outcome\n25000,Served\n0,Served\n8000,Abandoned"));
        Assert.Contains("-DurationUnit Milliseconds", Assert.Single(Heard.Warnings));
    }

    [Fact]
    public void A_legacy_code_page_is_assumed_aloud_or_named()
    {
        string log = Save(TextEncodings.Named("windows-1251").GetBytes("Wait,Outcome,Queue\n1,Served,Касса"));
        Assert.Equal("Касса", Calls(log, new() { Encoding = TextEncodings.Named("1251") })[0].Queue);
        Assert.Empty(Heard.Warnings);
        Calls(log);
        Assert.Contains("-Encoding", Assert.Single(Heard.Warnings));
    }

    [Theory]
    [InlineData("Wait,Outcome,Queue\n1,Served,a\n2,Aband")]
    [InlineData("1700000000|1|a|NONE|ABANDON|1|1|5\n1700000009|2|a|NONE|ABANDON|1")]
    [InlineData(
        "{\"ContactId\":\"a\",\"Channel\":\"VOICE\",\"Queue\":{\"EnqueueTimestamp\":\"2024-01-01T00:00:00Z\",\"Duration\":3}}\n{\"ContactId\":\"b\",\"Chan"
    )]
    public void A_file_that_is_still_being_written_loses_only_its_last_line(string log)
    {
        string path = Save(log);
        using var writer = new FileStream(path, FileMode.Append, FileAccess.Write, FileShare.Read);
        Assert.Single(Calls(path));
        Assert.Contains("unfinished", Assert.Single(Heard.Warnings));
    }

    [Fact]
    public void A_gzip_file_that_is_cut_short_is_refused()
    {
        byte[] whole = LogWriter.Gzip(
            Encoding.UTF8.GetBytes(
                "Wait,Outcome\n"
                    + string.Concat(
                        Enumerable.Range(0, 50_000).Select(i => FormattableString.Invariant($"{i % 977},Served\n"))
                    )
            )
        );
        Expect.Refusal(
            Problem.UnreadableFile,
            () => Calls(Save(whole[..(whole.Length / 2)]), new() { SkipInvalid = true }),
            "incomplete"
        );
    }

    [Fact]
    public void A_workbook_with_two_logs_asks_for_the_sheet()
    {
        string book = Save(
            LogWriter.Workbook([new(new(2024, 1, 1, 9, 0, 0), 5, true, 60, "a", "b")], sheetsOfCalls: 2)
        );
        Expect.Refusal(Problem.AmbiguousWorksheet, () => Calls(book), "'Calls 1', 'Calls 2'", "-Worksheet");
        Assert.Equal("S5", Brief(Calls(book, new() { Worksheet = "calls 2" })));
    }

    [Fact]
    public void Amazon_Connect_counts_inbound_voice_calls_to_a_queue()
    {
        static string Contact(string id, string more, string channel = "VOICE") =>
            $$$"""{"ContactId":"{{{id}}}","Channel":"{{{channel}}}",{{{more}}},"Queue":{"EnqueueTimestamp":"2024-01-01T00:00:00Z","Duration":{{{id}}}}}""";
        const string Left = "\"DisconnectReason\":\"CUSTOMER_DISCONNECT\"";
        Assert.Equal(
            "A1 D2 D3",
            Brief(
                Calls(
                    Save(
                        string.Join(
                            "\n",
                            Contact("1", Left),
                            Contact("2", Left + ",\"NextContactId\":\"9\""),
                            Contact("3", "\"DisconnectReason\":\"CONTACT_FLOW_DISCONNECT\""),
                            Contact("4", Left, "CHAT"),
                            Contact("5", "\"InitiationMethod\":\"CALLBACK\""),
                            "{\"ContactId\":\"6\",\"Channel\":\"VOICE\",\"Queue\":null}"
                        )
                    )
                )
            )
        );
    }

    [Fact]
    public void The_Technion_layout_leaves_out_the_menu_and_crosses_midnight()
    {
        List<CallRecord> calls = Calls(
            Save(
                """
                type date vru_entry vru_exit q_start q_time outcome ser_time server
                PS 000131 23:59:58 0:00:04 0:00:04 7 AGENT 50 NO_SERVER
                PS 000131 10:00:05 10:00:04 10:00:04 0 HANG 0 NO_SERVER
                PS 000131 11:00:00 11:00:09 0:00:00 0 HANG 0 NO_SERVER
                PS 000131 12:00:00 12:00:09 12:00:09 4 PHANTOM 0 NO_SERVER
                """.Replace(' ', '\t')
            )
        );
        Assert.Equal(("S7 A0", null), (Brief(calls), calls[0].Agent));
        Assert.Equal(
            [new(2000, 2, 1, 0, 0, 4), new DateTime(2000, 1, 31, 10, 0, 4)],
            calls.Select(call => call.Arrival.Value)
        );
    }

    [Fact]
    public void Input_beyond_a_limit_is_refused()
    {
        void Refused(string log, string limit) =>
            Expect.Refusal(Problem.LimitExceeded, () => Report(Save(log), new(1, ByQueue: true)), limit);
        const string Header = "Start,Wait,Outcome,Queue\n";
        Refused(Header + "2024-01-01 10:00,1,Served," + new string('x', 3_000_000), "1,048,576");
        Refused(new string('x', 3_000_000), "header");
        Refused(
            string.Join(",", Enumerable.Range(0, 2001).Select(i => "c" + i.ToString(CultureInfo.InvariantCulture))),
            "2,000 columns"
        );
        Refused("{\"ContactId\":" + new string('[', 100), "64 levels");
        Refused("{\"ContactId\":\"" + new string('x', 3_000_000), "1,048,576");
        Refused(
            Header
                + string.Concat(
                    Enumerable
                        .Range(0, 10_001)
                        .Select(i => FormattableString.Invariant($"2024-01-01 10:00,1,Served,q{i}\n"))
                ),
            "10,000 queues"
        );
        Refused(
            Header
                + string.Concat(
                    Enumerable.Range(1, 28).Select(i => FormattableString.Invariant($"2024-01-{i} 10:00,1,Served,q\n"))
                ),
            "2,000,000 intervals"
        );
    }

    [Fact]
    public void A_workbook_that_unpacks_beyond_the_limit_is_refused()
    {
        using var bytes = new MemoryStream();
        using (var zip = new System.IO.Compression.ZipArchive(bytes, System.IO.Compression.ZipArchiveMode.Create))
        using (
            Stream part = zip.CreateEntry("xl/sharedStrings.xml", System.IO.Compression.CompressionLevel.Fastest).Open()
        )
        {
            byte[] megabyte = new byte[1 << 20];
            for (int i = 0; i < 513; i++)
                part.Write(megabyte);
        }
        Expect.Refusal(Problem.LimitExceeded, () => Calls(Save(bytes.ToArray())), "512 MB");
    }

    [Fact]
    public void A_read_can_be_cancelled()
    {
        Heard.Cancellation = new(canceled: true);
        Assert.Throws<OperationCanceledException>(() => Calls(Save("Wait,Outcome\n1,Served")));
    }
}
