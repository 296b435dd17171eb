namespace MmnG.Tests;

public class FreshExportTests : Logs
{
    [Theory]
    [InlineData(1, "2026-04-14,1015,5,Served\n")]
    [InlineData(20, "")]
    public void A_time_in_digits_joins_its_date(int mornings, string later)
    {
        string log = "Date,Time,Wait,Outcome\n" + Repeat("2026-04-14,915,5,Served\n", mornings) + later;
        Assert.Equal(new DateTime(2026, 4, 14, 9, 15, 0), Calls(Save(log))[0].Arrival);
    }

    [Fact]
    public void A_date_of_six_digits_is_told_its_format()
    {
        string log = Save("Date,Time,Wait,Outcome\n990615,9:00:00,5,Served\n");
        Assert.Contains("give -DateFormat yyMMdd.", Assert.Throws<MmnGException>(() => Calls(log)).Message);
        Assert.Equal(new DateTime(1999, 6, 15, 9, 0, 0), Calls(log, new() { DateFormat = ["yyMMdd"] })[0].Arrival);
    }

    [Theory]
    [InlineData("error #N/A,A1")]
    [InlineData("Sales,error #REF!")]
    public void An_error_cell_is_no_name(string names)
    {
        string log = Save($"Wait,Outcome,Queue,Agent\n5,Served,{names}\n7,Served,Sales,A1\n");
        Assert.Contains("where a name is needed", Assert.Throws<MmnGException>(() => Calls(log)).Message);
    }

    [Fact]
    public void A_foreign_header_is_found_under_a_wider_title() =>
        Assert.Equal(
            "S5 A9",
            Brief(Calls(Save("Informe;de;la;semana;doce\nEspera (s);Estado\n5;Atendida\n9;Abandonada\n")))
        );

    [Theory]
    [InlineData("TIMESTAMP,CALL TIME,QUEUE WAIT TIME,ABANDONED", "00:03:10,00:00:05,0")]
    [InlineData("created_at,wait_time,completion_status", "5,completed")]
    [InlineData("Start Time,PreQueue,InQueue,Abandon", "9,5,N")]
    [InlineData("Call Start,Estimated Wait Time,Actual Wait Time,Status", "30,5,COMPLETECALLER")]
    [InlineData("Date,Media Type,Users,Abandoned,Total Queue", "voice,A1,NO,5000")]
    public void The_arrival_and_the_wait_need_no_option(string header, string cells)
    {
        var calls = Calls(Save($"{header}\n2026-04-14 09:15:00,{cells}\n"));
        Assert.Equal("S5", Brief(calls));
        Assert.Equal(new DateTime(2026, 4, 14, 9, 15, 0), calls[0].Arrival);
    }

    [Fact]
    public void Handle_times_that_look_like_minutes_are_warned_of()
    {
        string log = Save("wait_seconds,outcome,talk_duration\n" + Repeat("5,Served,4.25\n", 40));
        Assert.Equal(255, Calls(log, new() { DurationUnit = DurationUnit.Minutes })[0].HandleTimeSeconds);
        Assert.DoesNotContain(Heard.Warnings, warning => warning.Contains("-DurationUnit Minutes"));

        Calls(log);
        Assert.Contains(Heard.Warnings, warning => warning.Contains("-DurationUnit Minutes"));
    }

    private static string Repeat(string row, int times) => string.Concat(Enumerable.Repeat(row, times));
}
