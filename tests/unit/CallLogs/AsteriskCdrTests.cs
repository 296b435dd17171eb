using System.Text.RegularExpressions;

namespace MmnG.Tests;

public class AsteriskCdrTests : Logs
{
    private const string Header = "calldate,channel,dstchannel,lastapp,lastdata,duration,billsec,disposition,uniqueid";
    private const string FiveCalls = "S6 A13 S11 A14 S4";
    private const string Ids = @"(\d{10})\.(\d+)";

    private static readonly string[] Lines = File.ReadAllLines(Case("cdr-queue.csv"));
    private static readonly LogOptions Cdr = new() { Format = "AsteriskCdr" };

    [Fact]
    public void The_rings_of_a_call_make_one_call()
    {
        var calls = Calls(Case("cdr-queue.csv"));
        AssertWhole(calls);
        Expect.All(calls, call => Assert.Equal("600", call.Queue));
        Assert.Equal(["201", "202", "201", "202", "201"], calls.Select(call => call.Agent).OfType<string>());
    }

    [Theory]
    [InlineData("cdr-bare-quotes.csv", null)]
    [InlineData("cdr-master.csv", "AsteriskCdr")]
    public void Other_exports_are_read(string file, string format)
    {
        var calls = Calls(Case(file), new CallLog(file) { Format = format }.ToOptions());
        Assert.Equal((FiveCalls, 210), (Brief(calls), calls.Average(call => call.HandleTimeSeconds)));
    }

    [Theory]
    [InlineData("\"Caller, 0\" <")]
    [InlineData("\"\" <")]
    public void An_unquoted_caller_may_have_any_name(string name) =>
        Assert.Equal(FiveCalls, Brief(Calls(Changed("cdr-bare-quotes.csv", "\"Caller 0\" <", name))));

    [Fact]
    public void Master_may_begin_with_the_caller()
    {
        const string Usual = "(?m)^\"\",(.*?ext-queues\"|.*?from-internal\"),(.*?>\"),(.*\"DOCUMENTATION\")";
        Assert.Equal(FiveCalls, Brief(Calls(Changed("cdr-master.csv", Usual, "$2,$1,$3,\"\""), Cdr)));
    }

    [Fact]
    public void Master_needs_the_option() =>
        Expect.Refusal(Problem.MissingColumn, () => Calls(Case("cdr-master.csv")), "-Format AsteriskCdr");

    [Fact]
    public void A_column_option_takes_effect_or_is_refused()
    {
        string log = Case("cdr-queue.csv");
        Expect.All(Calls(log, new() { QueueColumn = "did" }), call => Assert.Equal("5550000", call.Queue));
        var refusal = Assert.Throws<MmnGException>(() => Calls(log, new() { WaitColumn = "duration" }));
        Assert.Contains("-WaitColumn", refusal.Message);
    }

    [Fact]
    public void An_unknown_format_is_refused() =>
        Expect.Refusal(Problem.InvalidValue, () => Calls(Case("cdr-queue.csv"), new() { Format = "x" }), "AsteriskCdr");

    [Theory]
    [InlineData(Ids, "1.77E+09")]
    [InlineData(Ids, "$1")]
    [InlineData(Ids, "$1$2")]
    [InlineData(Ids, "1773650000.1")]
    [InlineData(Ids, "")]
    [InlineData("linkedid", "other")]
    [InlineData("2026-03-16", "3/16/2026")]
    public void A_saved_copy_gives_the_same_calls(string pattern, string replacement) =>
        AssertWhole(Calls(Changed("cdr-queue.csv", pattern, replacement)));

    [Fact]
    public void Rounded_ids_without_channels_are_refused() =>
        Expect.Refusal(
            Problem.UnreadableFile,
            () => Calls(Save($"{Header}\n2026-03-16 09:00:01,,SIP/1,Queue,600,9,0,NO ANSWER,1.77E+09")),
            "rounded"
        );

    [Fact]
    public void Lost_seconds_are_refused_only_where_the_waits_need_them()
    {
        const string Seconds = @"( \d\d:\d\d):\d\d";
        Expect.Refusal(Problem.UnreadableFile, () => Calls(Changed("cdr-queue.csv", Seconds, "$1")), "their seconds");
        Assert.Equal(FiveCalls, Brief(Calls(Changed("cdr-bare-quotes.csv", Seconds, "$1"))));
    }

    [Fact]
    public void Files_may_split_a_call_or_overlap()
    {
        for (int cut = 2; cut < Lines.Length - 5; cut++)
        {
            AssertWhole(Calls(new[] { Log(Lines[cut..]), Log(Lines[1..cut]) }));
            AssertWhole(Calls(new[] { Log(Lines[cut..]), Log(Lines[1..(cut + 5)]) }));
        }
    }

    [Fact]
    public void Each_queue_that_a_caller_enters_has_a_call()
    {
        var calls = Calls(
            Records(
                $"{Header}\n2026-03-16 09:00:01,SIP/t-1,SIP/201-2,Queue,600,30,0,NO ANSWER,1.1\n"
                    + "2026-03-16 09:00:31,SIP/t-1,SIP/202-3,Queue,601,65,60,ANSWERED,1.1\n"
                    + "2026-03-16 09:01:36,SIP/t-1,SIP/203-4,Queue,601,20,20,ANSWERED,1.1\n"
                    + "2026-03-16 09:01:56,SIP/t-1,SIP/201-5,Queue,600,8,0,NO ANSWER,1.1\n"
            )
        );
        Assert.Equal(("D30 S5 A8", 80, "202"), (Brief(calls), calls[1].HandleTimeSeconds, calls[1].Agent));
    }

    [Theory]
    [InlineData("2026-03-29 01:59:50", "2026-03-29 03:00:10")]
    [InlineData("2026-10-25 02:59:50", "2026-10-25 02:00:10")]
    public void A_wait_may_span_a_change_of_the_clocks(string first, string second)
    {
        string log = Save(
            $"{Header}\n{first},SIP/t-1,SIP/201-2,Queue,600,15,0,NO ANSWER,1.1\n"
                + $"{second},SIP/t-1,SIP/201-3,Queue,600,65,60,ANSWERED,1.1\n"
        );
        var berlin = new LogOptions { TimeZone = TimeZoneInfo.FindSystemTimeZoneById("Europe/Berlin") };
        Assert.Equal("S25", Brief(Calls(log, berlin)));
    }

    [Theory]
    [InlineData("^$")]
    [InlineData(".*,,Queue.*\n")]
    public void Records_without_waits_are_refused(string removed) =>
        Expect.Refusal(
            Problem.MissingColumn,
            () => Calls(Changed("cdr-answered-first.csv", removed, "")),
            "waits are not in",
            "queue_log"
        );

    [Fact]
    public void A_queue_without_waits_can_be_left_out()
    {
        string[] logs =
        [
            Case("cdr-queue.csv"),
            Save(Lines[0] + "\n2026-03-16 11:00:00,,555,700,,SIP/t-9,,Queue,700,13,13,ANSWERED,3,,9.9,,,9.9,1\n"),
        ];
        var others = new QueueSelection([], [new("700", _ => false)], []);

        Expect.Refusal(Problem.MissingColumn, () => Calls(logs), "'700'", "-ExcludeQueue");
        AssertWhole(Calls(logs, new() { Selection = new(queues: others) }));
    }

    [Fact]
    public void Records_without_a_queue_say_so() =>
        Expect.Refusal(
            Problem.NoInput,
            () => Calls(Changed("cdr-queue.csv", ",Queue,", ",Dial,")),
            "No call entered a queue"
        );

    private static void AssertWhole(List<CallRecord> calls)
    {
        Assert.Equal("S6 A13 S11 S27 D0 A34 S4 S9", Brief(calls));
        Assert.Equal(180, calls.Average(call => call.HandleTimeSeconds));
    }

    private string Log(string[] rows) => Save(string.Join("\n", [Lines[0], .. rows]));

    private string Changed(string file, string pattern, string replacement) =>
        Save(Regex.Replace(File.ReadAllText(Case(file)), pattern, replacement));
}
