namespace MmnG.Tests;

public class ColumnChoiceTests : Logs
{
    private const string StampHeader = "received_date,received_heure,answered_date,answered_heure,hangup_heure\n";

    [Theory]
    [InlineData("transfer-stamp.csv", 6, 1, 0, 84, 180)]
    [InlineData("placeholder-id.csv", 4, 1, 0, 54, 210)]
    [InlineData("genesys-non-acd.csv", 4, 1, 0, 80.3, 300)]
    [InlineData("genesys-callback.csv", 5, 1, 1, 142.3, 300)]
    [InlineData("connect-search.csv", 6, 2, 1, 304, 240)]
    public void A_case_gives_its_figures(string name, int calls, int hangUps, int diverted, double waits, double handle)
    {
        Assert.Equal((calls, hangUps, diverted, waits, handle), Figures(Calls(Case(name))));
        Assert.Equal((calls, hangUps, diverted, waits, handle), Figures(Calls(Records(File.ReadAllText(Case(name))))));
    }

    [Theory]
    [InlineData("20", "21")]
    [InlineData("21", "20")]
    public void A_quiet_day_is_read_by_the_columns_of_the_others(string first, string second)
    {
        string[] paths = [Case($"quiet-day/2026-03-{first}.csv"), Case($"quiet-day/2026-03-{second}.csv")];
        Assert.Equal((6, 3, 0, 242, 200), Figures(Calls(paths)));
    }

    [Fact]
    public void The_one_blank_wait_of_a_quiet_day_is_judged_by_the_other_days()
    {
        string quiet = Save("wait,outcome\n,answered\n7,abandoned\n");
        string busy = Save("wait,outcome\n,answered\n,answered\n5,answered\n");
        string withZero = Save("wait,outcome\n0,answered\n");

        Assert.Equal("S0 A7 S0 S0 S5", Brief(Calls(new[] { quiet, busy })));
        Assert.Equal("S0 S0 S5 S0 A7", Brief(Calls(new[] { busy, quiet })));
        Assert.Equal("S0 S0 S5 S0", Brief(Calls(new[] { busy, withZero })));
        Expect.Refusal(Problem.InvalidRow, () => Calls(new[] { quiet, busy, withZero }), "a wait is needed");
    }

    [Theory]
    [InlineData(",")]
    [InlineData("0000-00-00,00:00:00")]
    public void The_first_answer_may_come_after_many_rows(string noAnswer)
    {
        string hangUps = string.Concat(Enumerable.Repeat($"2026-03-20,09:00:00,{noAnswer},09:00:10\n", 300));
        string log = StampHeader + hangUps + "2026-03-20,10:00:00,2026-03-20,10:00:05,10:01:05\n";

        Assert.Equal((301, 300, 0, 3005, 60), Figures(Calls(Save(log))));
        Assert.Equal((301, 300, 0, 3005, 60), Figures(Calls(Records(log))));
    }

    [Fact]
    public void A_day_without_a_hang_up_keeps_its_handle_times()
    {
        string calm = Save("Wait,Outcome,CallDuration\n5,Served,100\n");
        string busy = Save("Wait,Outcome,CallDuration\n7,Served,200\n9,Abandoned,0\n");

        Assert.Equal((3, 1, 0, 21, 150), Figures(Calls(new[] { calm, busy })));
        Assert.Equal((3, 1, 0, 21, 150), Figures(Calls(new[] { busy, calm })));
    }

    [Theory]
    [InlineData("transfer_date,transfer_heure", "2026-03-20,10:00:35", 30)]
    [InlineData("Heure de transfert", "10:00:35", 30)]
    [InlineData("Transferred", "Y", 60)]
    [InlineData("Transfer", "+1 202 555 0100", 60)]
    [InlineData("Transfer time", "00:00:12", 60)]
    public void Only_the_moment_of_a_transfer_ends_the_handle_time(string names, string cells, double handle)
    {
        string log = $"{StampHeader.TrimEnd()},{names}\n2026-03-20,10:00:00,2026-03-20,10:00:05,10:01:05,{cells}\n";
        Assert.Equal(handle, Calls(Save(log))[0].HandleTimeSeconds);
    }

    [Fact]
    public void A_named_transfer_is_used_beside_columns_found_by_their_words()
    {
        string log = Save(File.ReadAllText(Case("transfer-stamp.csv")).Replace("transfer", "passed_on"));
        Assert.Equal((6, 1, 0, 84, 180), Figures(Calls(log, new() { TransferColumn = ["passed_on"] })));
    }

    [Theory]
    [InlineData("?", 4)]
    [InlineData("-1", 4)]
    [InlineData("-99.0", 4)]
    [InlineData("x7", 3)]
    public void A_placeholder_joins_no_legs(string id, int calls) =>
        Assert.Equal(calls, Calls(Save(File.ReadAllText(Case("placeholder-id.csv")).Replace("unknown", id))).Count);

    [Fact]
    public void Genesys_names_the_agents_who_interacted() =>
        Assert.Equal(
            ["Agent 1", null, "Agent 2", "Agent 1"],
            Calls(Case("genesys-users-interacted.csv")).Select(call => call.Agent)
        );

    [Fact]
    public void The_default_contact_search_is_told_the_fields_to_add() =>
        Assert.Matches(
            "lacks 'Enqueue timestamp'.* 'Connected to agent timestamp'",
            Assert.Throws<MmnGException>(() => Calls(Case("connect-search-default.csv"))).Message
        );

    [Fact]
    public void A_contact_search_without_the_reasons_is_warned_of()
    {
        Calls(Save(File.ReadAllText(Case("connect-search.csv")).Replace("Disconnect reason", "Note")));
        Assert.Contains(Heard.Warnings, warning => warning.Contains("add 'Disconnect reason'"));
    }

    // The three answered calls talk for 170, 260 and 215 s.
    [Fact]
    public void A_named_end_leaves_out_the_wrap_up_of_a_contact_search() =>
        Assert.Equal(
            (6, 2, 1, 304, 215),
            Figures(Calls(Case("connect-search.csv"), new() { EndColumn = ["Disconnect timestamp"] }))
        );

    private static (int, int, int, double, double) Figures(List<CallRecord> calls) =>
        (
            calls.Count,
            calls.Count(call => call.Outcome == "Abandoned"),
            calls.Count(call => call.Outcome == "Diverted"),
            Math.Round(calls.Sum(call => call.WaitSeconds.Value), 6),
            calls.Average(call => call.HandleTimeSeconds).Value
        );
}
