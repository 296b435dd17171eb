namespace MmnG.Tests;

public class SecondColumnTests : Logs
{
    [Theory]
    [InlineData("Abandon Time", "", "00:00:42")]
    [InlineData("TimeToAband", "0", "42")]
    [InlineData("Time to abandon", "00:00:00", "42")]
    [InlineData("Abandon Time (ms)", "-", "42000")]
    public void A_hang_up_takes_its_wait_from_a_column_of_its_own(string name, string wait, string own)
    {
        string log = $"Wait,Outcome,{name}\n5,Served,\n{wait},Abandoned,{own}\n7,Abandoned,19\n0,Served,3\n";
        Assert.Equal("S5 A42 A7 S0", Brief(Calls(Save(log))));
        Assert.Equal("S5 A42 A7 S0", Brief(Calls(Records(log))));
    }

    [Theory]
    [InlineData("00:15:00", "09:15:00")]
    [InlineData("2026-04-14 00:15:00", "2026-04-14 09:15:00")]
    [InlineData("1776158100", "1776158200")]
    public void The_moment_of_a_hang_up_is_no_wait(string one, string other)
    {
        string log = $"Wait,Outcome,Abandon Time\n5,Served,\n0,Abandoned,{one}\n0,Abandoned,{other}\n";
        Assert.Equal("S5 A0 A0", Brief(Calls(Save(log))));
    }

    [Fact]
    public void A_flag_decides_beside_free_text()
    {
        string log = "Wait,DISPOSITION,ABANDONED\n5,Sale,0\n9,Abandon,1\n2,No Disposition,\n3,Completed,0\n";
        Assert.Equal("S5 A9 S2 S3", Brief(Calls(Save(log))));
    }

    [Fact]
    public void A_flag_does_not_overrule_known_outcomes_or_the_users_words()
    {
        string known = Save("Wait,Status,Abandoned\n5,Answered,0\n9,Timeout,0\n2,Missed,1\n");
        string notes = Save("Wait,Disposition,Abandoned\n5,Sale,0\n9,Test,0\n");
        Assert.Contains("-OutcomeColumn", Assert.Throws<MmnGException>(() => Calls(known)).Message);
        Assert.Contains(
            "-OutcomeColumn",
            Assert.Throws<MmnGException>(() => Calls(notes, new() { IgnoredValue = ["Test"] })).Message
        );
    }
}
