using static System.FormattableString;

namespace MmnG.Tests;

public class AsteriskTests : Logs
{
    // 2026-01-05 09:00 UTC.
    private const long Nine = 1767603600;

    [Theory]
    [InlineData("asterisk-two-restarts.log", 8, 5, 160)]
    [InlineData("asterisk-attended-transfer.log", 10, 7, 242.86)]
    [InlineData("pbx-queue-table.csv", 8, 5, 160)]
    public void Answered_calls_have_their_handle_times(string file, int count, int answered, double handleTime)
    {
        IntervalSummary row = Report(Case(file), new(86400)).Intervals().Single();
        Assert.Equal((count, answered), (row.Calls, row.Answered));
        Assert.Equal(handleTime, row.HandleTimeSeconds.Value, 2);
        Assert.Null(row.LoggedInAgents);
    }

    [Theory]
    [InlineData("asterisk-old-timeout.log", "D60 D30 A15")]
    [InlineData("asterisk-syscompat.log", "D10")]
    [InlineData("asterisk-created.csv", "A9")]
    public void Every_cmdlet_sees_the_same_calls(string file, string expected)
    {
        Assert.Equal(expected, Brief(Calls(Case(file))));
        var sink = new WaitsOnly();
        Feed(Case(file), sink);
        Assert.Equal(expected, Brief(sink.Calls));
        Expect.All(sink.Calls, call => Assert.NotNull(call.Arrival));
    }

    [Fact]
    public void A_last_line_without_an_end_is_left_out()
    {
        Assert.Empty(Calls(Case("asterisk-unfinished.log")));
        Assert.Single(Heard.Warnings, warning => warning.Contains("unfinished"));

        string many = Lines([.. Enumerable.Range(0, 5000).Select(i => Invariant($"{i}|1.{i}|q|NONE|ABANDON|1|1|12"))]);
        Assert.Equal(4999, Calls(Save(many.TrimEnd())).Count);
    }

    [Fact]
    public void An_entry_has_one_exit()
    {
        string log = Log(
            "0|1.1|q|NONE|ENTERQUEUE||555|1",
            "9|1.1|q|NONE|ABANDON|1|1|9",
            "9|1.1|q|NONE|ABANDON|1|1|9",
            "10|1.1|q|NONE|ABANDON|1|1|10"
        );
        CallRecord call = Assert.Single(Calls(log));
        Assert.Equal((9, "1.1", "555"), (call.WaitSeconds, call.CallId, call.Caller));
    }

    [Fact]
    public void Copies_of_a_call_agree_in_any_order()
    {
        string[] events =
        [
            "0|1.1|q|NONE|ENTERQUEUE||555|1",
            "11|1.1|q|A|CONNECT|10|2.1|1",
            "71|1.1|q|A|COMPLETEAGENT|10|60|1",
        ];
        string[] files = [Log(events[1], events[0]), Log(events[1]), Log(events)];
        Expect.All([files, files.Reverse().ToArray()], paths =>
            Assert.Equal(
                (new DateTime(2026, 1, 5, 9, 0, 0), 60),
                Calls(paths).Select(call => (call.Arrival.Value, call.HandleTimeSeconds.Value)).Distinct().Single()
            )
        );
    }

    [Fact]
    public void An_unreadable_time_does_not_stop_a_patience() =>
        Assert.Equal(
            2,
            Estimate(
                Save("time,callid,queuename,agent,event,data\nsoon,1.1,q,NONE,ABANDON,1|1|9\n,1.2,q,A,CONNECT,4\n")
            ).Calls
        );

    [Fact]
    public void Members_are_logged_in_whether_or_not_they_talk()
    {
        LogIntervals report = Report(Case("asterisk-members.log"));
        Assert.Equal(5, report.Intervals().Single(row => row.Calls > 0).LoggedInAgents);
        Assert.Equal(5, report.Typical(AverageBy.TimeOfDay).Single(row => row.Calls > 0).LoggedInAgents);
    }

    [Theory]
    [InlineData(900, "900|x|q|A|REMOVEMEMBER|")]
    [InlineData(1200, "0|x|q|A|ADDMEMBER|", "300|x|NONE|A|PAUSEALL|", "400|x|q|A|PAUSE|", "900|x|q|A|UNPAUSE|")]
    [InlineData(
        1500,
        "0|x|q|A|ADDMEMBER|",
        "900|x|q|A|REMOVEMEMBER|",
        "600|x|r|A|ADDMEMBER|",
        "1500|x|r|A|REMOVEMEMBER|"
    )]
    [InlineData(1200, "0|x|q|A|ADDMEMBER|", "300|NONE|NONE|NONE|QUEUESTART|", "900|x|q|A|ADDMEMBER|")]
    [InlineData(900, "0|x|q|A|ADDMEMBER|", "300|NONE|NONE|NONE|QUEUESTART|", "900|x|q|A|REMOVEMEMBER|")]
    [InlineData(1800, "0|x|q|A|ADDMEMBER|", "300|x|q|A|REMOVEMEMBER|", "300|x|q|A|ADDMEMBER|")]
    [InlineData(600, "300|x|NONE|A|AGENTLOGIN|SIP/1", "900|x|NONE|A|AGENTLOGOFF|SIP/1|600")]
    [InlineData(600, "0|x|q|A|ADDMEMBER|PAUSED", "1200|x|q|A|UNPAUSE|")]
    public void Log_ins_add_up_in_any_order_and_zone(double seconds, params string[] changes)
    {
        string[] events = ["0|1.1|q|NONE|ENTERQUEUE||5|1", .. changes, "1800|1.1|q|NONE|ABANDON|1|1|1800"];
        var options = new LogOptions { TimeZone = TimeZoneInfo.FindSystemTimeZoneById("Asia/Kolkata") };
        Expect.All([Log(events), Log([.. events.Reverse(), .. events])], log =>
            Assert.Equal(
                seconds / 1800,
                Report(log, options: options).Intervals().Single(row => row.Calls > 0).LoggedInAgents.Value,
                9
            )
        );
    }

    [Fact]
    public void Each_queue_has_its_own_members_and_static_ones_are_warned_of()
    {
        string log = Log(
            "0|x|q|A|ADDMEMBER|",
            "0|x|idle|B|ADDMEMBER|",
            "5|1.1|q|A|CONNECT|5",
            "5|1.2|r|C|CONNECT|5",
            "1800|1.1|q|A|COMPLETEAGENT|5|1795"
        );
        IEnumerable<IntervalSummary> rows = Report(log, new(ByQueue: true)).Intervals().Where(row => row.Calls > 0);
        Assert.Equal([("q", 1.0), ("r", (double?)null)], rows.Select(row => (row.Queue, row.LoggedInAgents)));
        Assert.Single(Heard.Warnings, warning => warning.Contains("never log in") && warning.Contains("'C'"));
    }

    [Fact]
    public void Log_ins_follow_the_queue_filter_and_count_once_in_a_group()
    {
        string log = Log(
            "0|x|q|A|ADDMEMBER|",
            "0|x|r|A|ADDMEMBER|",
            "0|x|other|C|ADDMEMBER|",
            "5|1.1|q|A|CONNECT|5",
            "5|1.2|other|C|CONNECT|5",
            "900|x|r|B|ADDMEMBER|",
            "1800|1.1|q|A|COMPLETEAGENT|5|1795"
        );
        static QueuePattern Named(string queue) => new(queue, name => name == queue);
        var queues = new QueueSelection([], [Named("other")], [new("both", [Named("q"), Named("r")])]);
        var options = new LogOptions { Selection = new(queues: queues) };
        IntervalSummary row = Report(log, new(ByQueue: true), options).Intervals().Single(row => row.Calls > 0);
        Assert.Equal(("both", 1.5), (row.Queue, row.LoggedInAgents));
    }

    [Fact]
    public void A_long_ordered_log_holds_few_events()
    {
        const long second = TimeSpan.TicksPerSecond;
        const int count = 50_000;
        List<CallRecord> records = [];
        var context = new ReadContext(new(), new CallRecordSink(records.Add), Heard);
        var calls = new AsteriskCalls(context);
        int most = 0;
        for (int i = 1; i <= count; i++)
        {
            long at = new DateTime(2026, 1, 5).Ticks + i * 60 * second;
            Assert.True(StampText.TryRead(Invariant($"{new DateTime(at + 9 * second):s}"), default, out Stamp answer));
            calls.Enter((ulong)i, at, new());
            calls.Exit((ulong)i, answer, new() { IdKey = (ulong)i, Wait = 9 * second });
            calls.Complete((ulong)i, at + 49 * second, 40 * second);
            most = Math.Max(most, calls.HeldEvents);
        }
        calls.Flush();
        context.Ledger.Close(default);

        Assert.InRange(most, 1, 5000);
        Assert.Equal(count, records.Count(call => call.HandleTimeSeconds == 40));
    }

    [Fact]
    public void Long_files_that_overlap_give_each_call_once_in_any_order()
    {
        const int count = 6000;
        string[] events = Busy(count);
        var random = new Random(1);
        string Part(int from, int to) => Log(events[from..to]);
        string[][] reads =
        [
            [Log(events), Part(4000, events.Length), Part(0, 9001)],
            [Part(4000, events.Length), Log(events)],
            [Part(12_000, events.Length), Part(0, 6000), Part(6000, 12_000)],
            [Log([.. events.Reverse()])],
            [Log([.. events.OrderBy(_ => random.Next())])],
        ];
        DateTime nine = new(2026, 1, 5, 9, 0, 0);
        var expected = Enumerable
            .Range(0, count)
            .Select(i => (nine.AddSeconds(10 * i), i % 5 == 0 ? 31.0 : 30, i % 5 == 0 ? (double?)null : 100 + i % 7));
        Expect.All(reads, paths =>
            Assert.Equal(
                expected,
                Calls(paths)
                    .Select(call => (call.Arrival.Value, call.WaitSeconds.Value, call.HandleTimeSeconds))
                    .Order()
            )
        );
        Assert.DoesNotContain(Heard.Warnings, warning => warning.Contains("neither a wait"));
    }

    [Fact]
    public void Answers_after_a_restart_keep_an_agent_logged_in_through_a_long_log()
    {
        string[] events = Busy(360);
        int restart = Array.FindIndex(events, line => line.StartsWith("900|", StringComparison.Ordinal));
        string log = Log([
            "0|x|q|A|ADDMEMBER|",
            .. events[..restart],
            "900|NONE|NONE|NONE|QUEUESTART|",
            .. events[restart..],
        ]);
        Assert.Equal([1.0, 1.0], Report(log).Intervals().Where(row => row.Calls > 0).Select(row => row.LoggedInAgents));
    }

    /// <summary>A call every ten seconds. Each exit is logged a second late, and every fifth has no wait.</summary>
    private static string[] Busy(int count)
    {
        List<(int At, string Text)> events = [];
        for (int i = 0; i < count; i++)
        {
            void Add(int after, string text) => events.Add((10 * i + after, Invariant($"1.{i + 1}|q|{text}")));
            Add(0, "NONE|ENTERQUEUE||555|1");
            Add(31, i % 5 == 0 ? "NONE|EXITWITHTIMEOUT|1" : "A|CONNECT|30|2.1|1");
            if (i % 5 != 0)
                Add(131 + i % 7, Invariant($"A|COMPLETEAGENT|30|{100 + i % 7}|1"));
        }
        return [.. events.OrderBy(step => step.At).Select(step => Invariant($"{step.At}|{step.Text}"))];
    }

    /// <summary>Each event begins with its seconds after nine.</summary>
    private static string Lines(string[] events) =>
        string.Concat(
            events
                .Select(line => line.Split('|', 2))
                .Select(parts =>
                    Invariant(
                        $"{Nine + long.Parse(parts[0], System.Globalization.CultureInfo.InvariantCulture)}|{parts[1]}\n"
                    )
                )
        );

    private string Log(params string[] events) => Save(Lines(events));

    private sealed class WaitsOnly : ICallSink
    {
        public List<CallRecord> Calls { get; } = [];

        public CallFields Needs => CallFields.HangUpWait;

        public CallFields Wants => 0;

        public void Add(in LoggedCall call) => Calls.Add(new(call));
    }
}
