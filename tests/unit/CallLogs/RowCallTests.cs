namespace MmnG.Tests;

public class RowCallTests : Logs
{
    [Fact]
    public void Outbound_rows_are_left_out()
    {
        Assert.Equal(60, Calls(Case("direction.csv")).Count);
        Assert.Equal(60, Bare(Case("direction.csv")).Count);
        Assert.Equal(120, Calls(Case("direction.csv"), new() { EveryRow = true }).Count);
    }

    [Fact]
    public void Menu_hang_ups_are_left_out()
    {
        var calls = Bare(Case("menu.csv"));
        Assert.Equal((120, 20), (calls.Count, calls.Count(call => call.Outcome == Outcome.Abandoned)));
        Assert.Equal(160, Calls(Case("menu.csv"), new() { EveryRow = true }).Count);
    }

    [Theory]
    [InlineData("Direction,Channel", ",Busy,Outbound,voice|1,Served,Inbound,chat|2,Served,Inbound,voice", "S2")]
    [InlineData("Direction,Channel", "1,Served,Inbound,chat|2,Served,Outbound,voice", "S1")]
    [InlineData("Call Type", "1,Served,Internal Transfer|2,Served,|3,Served,Inbound|4,Served,Internal", "S1 S2 S3")]
    [InlineData("Direction,Type", "1,Served,In,Email|2,Served,In,Billing", "S1 S2")]
    [InlineData("Queue", ",Abandoned,|0,Abandoned,Q|7,Abandoned,", "A0 A7")]
    [InlineData("Queue", "0,Abandoned,|7,Served,", "A0 S7")]
    public void Rows_are_left_out_only_beside_calls_to_a_queue(string columns, string rows, string expected)
    {
        string log = $"Wait,Outcome,{columns}\n{rows.Replace('|', '\n')}\n";
        Assert.Equal(expected, Brief(Calls(Save(log))));
        Assert.Equal(expected, Brief(Calls(Records(log))));
    }

    [Fact]
    public void A_later_file_shows_what_to_leave_out()
    {
        const string Header = "Wait,Outcome,Queue,Direction\n";
        string[] files = [Save(Header + "0,Abandoned,,\n,Busy,,Out\n"), Save(Header + "3,Served,Q,In\n")];
        Assert.Equal("S3", Brief(Calls(files)));
    }

    [Fact]
    public void Every_sink_gets_the_id_caller_arrival_and_queue()
    {
        string log = Save(
            "AgentId,CallerId,Call ID,Arrival,Queue,Wait,Outcome\n1,555,c9,2026-04-14 09:00,Q,5,Served\n"
        );
        LoggedCall call = Assert.Single(Bare(log));
        Assert.Equal((CallKeys.OfId("c9"), CallKeys.OfCaller("555")), (call.IdKey, call.CallerKey));
        Assert.Equal((new DateTime(2026, 4, 14, 9, 0, 0).Ticks, "Q"), (call.Arrival, call.Queue));
    }

    [Theory]
    [InlineData("Wait,Outcome,Arrival\n5,Served,03/04/2026 09:00\n6,Served,soon\n")]
    [InlineData("Wait,Outcome,Arrival\n5,Served,2026-04-03 09:00\n6,Served\n")]
    [InlineData("Wait,Outcome,Queue,Skill,Start,Time\n5,Served,a,b,c,d\n6,Served,a,b,c,d\n")]
    public void A_field_that_is_not_read_fails_nothing(string log) => Assert.Equal(2, Bare(Save(log)).Count);

    [Fact]
    public void A_wait_across_midnight_rests_on_no_guess()
    {
        string log = Save("Arrival,Answer,End\n03/04/2026 23:59:50,04/04/2026 00:00:10,04/04/2026 00:03:00\n");
        Assert.Contains("-Culture", Assert.Throws<MmnGException>(() => Bare(log)).Message);
    }

    [Theory]
    [InlineData("00:03:00", "Served")]
    [InlineData("23:59:55", "Abandoned")]
    public void Sinks_agree_on_an_answer_at_midnight(string end, string outcome)
    {
        string log = Save($"Arrival,Wait,Answer,End\n2026-04-14 23:59:50,5,00:00:00,{end}\n");
        Assert.Equal(outcome, Assert.Single(Calls(log)).Outcome);
        Assert.Equal(outcome, Assert.Single(Bare(log)).Outcome.ToString());
    }

    private List<LoggedCall> Bare(string log)
    {
        var sink = new BareSink();
        Feed(log, sink);
        return sink.Calls;
    }

    /// <summary>Asks for as little as a patience does.</summary>
    private sealed class BareSink : ICallSink
    {
        public List<LoggedCall> Calls { get; } = [];

        public CallFields Needs => CallFields.HangUpWait;

        public CallFields Wants => 0;

        public void Add(in LoggedCall call) => Calls.Add(call);
    }
}
