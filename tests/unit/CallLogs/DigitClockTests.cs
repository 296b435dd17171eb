namespace MmnG.Tests;

public class DigitClockTests : Logs
{
    [Theory]
    [InlineData("91500 141500", false, "09:15:00 14:15:00")]
    [InlineData("091500 041500", false, "09:15:00 04:15:00")]
    [InlineData("915 41500 91500", true, "00:09:15 04:15:00 09:15:00")]
    [InlineData("915 1430", true, "09:15:00 14:30:00")]
    [InlineData("0915 0930", true, "09:15:00 09:30:00")]
    public void Digits_beside_a_date_are_a_clock(string times, bool isNamed, string expected)
    {
        List<CallRecord> calls = Calls(Log(times), isNamed ? new() { ArrivalColumn = ["Date", "Time"] } : null);
        Assert.Equal(
            expected.Split(' ').Select(time => "2026-01-05 " + time),
            calls.Select(call => FormattableString.Invariant($"{call.Arrival:yyyy-MM-dd HH:mm:ss}"))
        );
    }

    [Theory]
    [InlineData("915 930")]
    [InlineData("91500 46099")]
    public void Digits_that_are_no_sure_clock_are_refused(string times)
    {
        var options = new LogOptions { ArrivalColumn = ["Date", "Time"] };
        Assert.Equal(Problem.InvalidRow, Assert.Throws<MmnGException>(() => Calls(Log(times), options)).Problem);
    }

    [Theory]
    [InlineData("0001-01-01T00:00:00Z")]
    [InlineData("1/1/0001 12:00:00 AM")]
    [InlineData("9999-12-31T23:59:59-05:00")]
    public void An_answer_at_an_end_of_the_calendar_never_came(string never)
    {
        string log = $"Arrival,Answer time,End time\n2026-01-05 09:00:00,{never},2026-01-05 09:00:30\n";
        CallRecord call = Assert.Single(Calls(Save(log)));
        Assert.Equal(("Abandoned", 30.0), (call.Outcome, call.WaitSeconds.Value));
    }

    private string Log(string times) =>
        Save("Date,Time,Wait,Outcome\n" + string.Concat(times.Split(' ').Select(t => $"2026-01-05,{t},5,Answered\n")));
}
