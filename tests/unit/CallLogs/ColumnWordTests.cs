namespace MmnG.Tests;

public class ColumnWordTests : Logs
{
    [Theory]
    [InlineData("call-timestamp.csv")]
    [InlineData("3cx-call-report.csv")]
    public void A_real_header_needs_no_option(string file)
    {
        var calls = Calls(Case(file));
        var served = calls.Where(call => call.Outcome == "Served").ToList();
        Assert.Equal((10, 7), (calls.Count, served.Count));
        Assert.Equal(148.57, served.Average(call => call.HandleTimeSeconds).Value, 2);
        Expect.All(calls, call => Assert.Equal(new DateTime(2026, 4, 14), call.Arrival.Value.Date));
    }

    [Fact]
    public void Genesys_durations_are_milliseconds()
    {
        var calls = Calls(Case("genesys-interactions.csv"));
        Assert.Equal(12, calls.Count);
        Assert.Equal("A15.2 A33 A88 A120.5", Brief(calls.Where(call => call.Outcome == "Abandoned")));
        Assert.Equal(310, calls[0].HandleTimeSeconds);
    }

    [Fact]
    public void A_Genesys_call_that_met_no_agent_was_not_served()
    {
        string log = Save(
            "Conversation ID,Queue,Abandoned,Total Queue,Total Handle\na,Q,NO,4000,9000\nb,Q,NO,7000,\nc,,NO,,\n"
        );
        Assert.Equal("S4 D7", Brief(Calls(log)));
    }

    [Fact]
    public void A_3CX_call_waits_until_a_row_answers_it()
    {
        string log = Save(
            "Call Time,Status,Ringing,Talking\n2026-04-14 09:00,unanswered,00:00:20,00:00:00\n"
                + ",answered,00:00:05,00:01:00\n,answered,00:00:09,00:00:30\n"
        );
        CallRecord call = Assert.Single(Calls(log));
        Assert.Equal(("S25", 90), (Brief([call]), call.HandleTimeSeconds));
    }

    [Fact]
    public void AM_and_PM_may_stand_apart() =>
        Assert.Equal([11, 12, 13, 14], Calls(Case("clock12-split.csv")).Select(c => c.Arrival.Value.Hour).Distinct());

    [Theory]
    [InlineData("Anrufdatum;Anrufzeit;Wartedauer;Anrufergebnis;Gesprächsdauer;Wartefeld;Mitarbeiter", "Angenommen")]
    [InlineData("Date;Heure;Temps d'attente;Résultat;Durée de conversation;File d'attente;Conseiller", "Répondu")]
    [InlineData("Fecha;Hora;Tiempo de espera;Estado;Tiempo de conversación;Cola;Agente", "Atendida")]
    [InlineData("Datum;Tijd;Wachttijd;Resultaat;Gespreksduur;Wachtrij;Medewerker", "Beantwoord")]
    [InlineData(
        "date_received_date;date_received_time;Total Queue;Exit_Reason;AgentTalkSecs;q_name;agent_number",
        "Agent"
    )]
    [InlineData("Date;Time;Wait;AgentAnswered;Talk;Queue;Agent", "Y")]
    public void Columns_are_found_by_their_words(string header, string outcome)
    {
        CallRecord call = Assert.Single(Calls(Save($"{header}\n2026-04-14;09:30:00;12;{outcome};200;Q;A7\n")));
        Assert.Equal(("S12", 200, "Q", "A7"), (Brief([call]), call.HandleTimeSeconds, call.Queue, call.Agent));
        Assert.Equal(new DateTime(2026, 4, 14, 9, 30, 0), call.Arrival);
    }

    [Fact]
    public void Later_stamps_may_be_pairs()
    {
        string log = Save(
            "received_date,received_heure,answered_date,answered_heure,hangup_date,hangup_heure\n"
                + "2026-04-14,23:59:50,2026-04-15,00:00:10,2026-04-15,00:02:10\n"
                + "2026-04-15,09:00:00,,,2026-04-15,09:00:30\n"
        );
        Assert.Equal("S20 A30", Brief(Calls(log)));
    }

    [Theory]
    [InlineData("Estimated Wait")]
    [InlineData("Agent Wait Time")]
    [InlineData("Minutes waited")]
    public void A_doubtful_name_is_no_wait(string name) =>
        Assert.Contains("-WaitColumn", Refusal(Save($"{name},Outcome\n5,Served\n")));

    [Fact]
    public void A_usual_name_wins_and_a_new_one_fails_no_read()
    {
        string log = Save("Total Queue,Wait,Outcome,CallTimestamp\n9,5,Served,03/04/2026 09:00\n");
        CallRecord call = Assert.Single(Calls(log));
        Assert.Equal(("S5", null), (Brief([call]), call.Arrival));
    }

    [Fact]
    public void A_duration_that_hang_ups_have_is_asked_about()
    {
        string log = Save("Wait,Outcome,CallDuration\n5,Served,100\n30,Abandoned,30\n");
        Assert.Null(Calls(log)[0].HandleTimeSeconds);
        Assert.Contains(Heard.Warnings, warning => warning.Contains("-HandleTimeColumn"));
        Assert.Equal(100, Calls(log, new() { HandleTimeColumn = ["CallDuration"] })[0].HandleTimeSeconds);
    }

    [Fact]
    public void One_message_names_all_that_is_missing_and_its_advice_works()
    {
        string log = Save("a,b,c\n2026-04-14 09:00,5,Served\n");
        string message = Assert.Throws<MmnGException>(() => Report(log)).Message;
        Assert.Contains("the wait, nor for the outcome, nor for the arrival", message);
        Assert.Equal(
            "S5",
            Brief(
                Calls(
                    log,
                    new()
                    {
                        ArrivalColumn = ["a"],
                        WaitColumn = "b",
                        OutcomeColumn = "c",
                    }
                )
            )
        );
    }

    [Fact]
    public void A_total_alone_is_no_handle_time() =>
        Assert.Null(Calls(Save("Wait,Outcome,Total\n5,Served,100\n30,Abandoned,0\n"))[0].HandleTimeSeconds);

    [Fact]
    public void A_missing_end_is_named()
    {
        var options = new LogOptions { ArrivalColumn = ["Call Date", "Call Time"], AnswerColumn = ["Time Answered"] };
        Assert.Contains("no column for the end", Refusal(Case("answer-stamp-no-end.csv"), options));
    }

    [Fact]
    public void Naming_the_answer_keeps_the_wait() =>
        Assert.StartsWith(
            "S5 S6 S7",
            Brief(
                Calls(Case("bank-columns-subset.csv"), new() { AnswerColumn = ["ser_start"], DateFormat = ["yyMMdd"] })
            )
        );

    [Theory]
    [InlineData("Interval Start,Calls Offered,Avg Handle\n2026-04-14 09:00,40,200\n")]
    [InlineData("Start,Offered,Abandoned,Wait,AHT\n2026-04-14 09:00,40,3,20,200\n")]
    public void An_interval_table_is_told_so(string table) =>
        Assert.Contains("Import-MmnGInterval", Refusal(Save(table)));

    private string Refusal(string log, LogOptions options = null) =>
        Assert.Throws<MmnGException>(() => Calls(log, options)).Message;
}
