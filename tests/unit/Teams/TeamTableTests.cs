namespace MmnG.Tests;

public class TeamTableTests : Logs
{
    [Theory]
    [InlineData("Team,Queue,Share\nA,x,0.25\nB,x,0.75\nB,y,0.75\n")]
    [InlineData("Team,Queue,Share\nA,x,25%\nB,x,75.0%\nb,y,0.75\n")]
    [InlineData("Team;Queue;Share\r\nA;x;0,250\r\n;;\r\nB;x;0,750\r\n;y;\r\n;;\r\n")]
    [InlineData("Team;Queue;Share\nA;x;25,000 %\nB;x;75,0%\nB;y;\n")]
    [InlineData("Our teams,,\n,,\nteam,QUEUE,share\nA,X,24%\nB,x,72%\nB, y ,\nTotal,,96%\n")]
    public void A_table_survives_a_spreadsheet(string text)
    {
        IReadOnlyList<Team> teams = Read(text).For(["x", "y"]).Teams;

        Assert.Equal(["A: x", "B: x y"], teams.Select(Brief));
        Expect.Near(0.25, teams[0].Share);
        Expect.Near(0.75, teams[1].Share);
    }

    [Fact]
    public void A_column_that_is_not_read_is_warned_of()
    {
        Read("Team,Queue,Prio,People,Calls,Note\nA,x,2,3,100,new\n");

        Assert.Contains("has 'Prio', which", Assert.Single(Heard.Warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("0800", "800")]
    [InlineData("1.10", "1,1")]
    [InlineData("+442079460000", "4.42079E+11")]
    [InlineData("1-2", "02-Jan")]
    [InlineData("1-2", "01.02.2026")]
    [InlineData("MAR1", "Mar-01")]
    [InlineData("=Sales", "'=Sales")]
    [InlineData("=Sales", "=Sales")]
    public void A_queue_that_Excel_has_respelled_is_recognised(string queue, string cell)
    {
        TeamTable table = Read($"Team;Queue\nA;{cell}\nB;*\n").For([queue, "0801", "3-4"]);

        Assert.Equal($"A: {queue}", Brief(table.Teams[0]));
    }

    [Fact]
    public void A_respelled_name_is_not_guessed()
    {
        Expect.Refusal(
            Problem.QueueWithoutTeam,
            () => Read("Team,Queue\nA,800\n").For(["0800", "00800"]),
            "'0800'",
            "'800'",
            "Excel"
        );
        Assert.Empty(Read("Team,Queue\nA,800\nB,0800\n").For(["0800"]).Teams[0].Skills);
    }

    [Fact]
    public void A_queues_own_row_counts_before_a_wildcard()
    {
        TeamTable table = Read("Team,Queue,Rank,Priority\nA,sales*,2,\nA,sales-nl,,3\nA,gone,,\nB,*1,,\n");

        IReadOnlyList<Team> teams = table.For(["Sales-NL", "Sales-1", "*1"]).Teams;

        Assert.Equal([new("Sales-NL", 1, 3), new("Sales-1", 2, 1)], teams[0].Skills);
        Assert.Equal("B: *1", Brief(teams[1]));
    }

    [Theory]
    [InlineData("Team,Queue,Share\nA,x,0.2\nA,y,0.3\n", "ConflictingValues", "Share 0.3 here and 0.2")]
    [InlineData("Team,Queue,Agents\nA,x,2\nA,y,3\n", "ConflictingValues", "Agents 3 here and 2")]
    [InlineData("Team,Queue,Rank\nA,x,1\nA,X,2\n", "ConflictingValues", "another Rank")]
    [InlineData("Team,Queue,Share\nA,x,0.2\nB,y,\n", "MissingValue", "no Share for 'B'")]
    [InlineData("Team,Queue,Share\nA,x,0\n", "InvalidValue", "Share is 0")]
    [InlineData("Team,Queue,Rank\nA,x,1.5\n", "InvalidValue", "whole number")]
    [InlineData("Team,Queue\nA,#NAME?\n", "InvalidValue", "formula")]
    [InlineData("Team,Queue\n,x\n", "MissingValue", "Team is blank")]
    [InlineData("Team,Share\nA,1\n", "MissingColumn", "Team and Queue")]
    [InlineData("Team,Queue\n", "NoInput", "no rows")]
    public void A_faulty_table_is_refused(string text, string problem, string mention) =>
        Expect.Refusal(Enum.Parse<Problem>(problem), () => Read(text), mention);

    [Fact]
    public void Too_many_teams_or_queues_are_refused()
    {
        string teams = string.Concat(Enumerable.Range(0, 65).Select(team => $"T{team},x\n"));
        IEnumerable<string> queues = Enumerable.Range(0, 501).Select(queue => $"Q{queue}");

        Expect.Refusal(Problem.LimitExceeded, () => Read("Team,Queue\n" + teams), "65 teams");
        Expect.Refusal(Problem.LimitExceeded, () => Read("Team,Queue\nA,*\n").For(queues), "501 queues");
    }

    private static string Brief(Team team) =>
        $"{team.Name}: {string.Join(" ", team.Skills.Select(skill => skill.Queue))}";

    private TeamTable Read(string text) => TeamBinder.FromFile(Save(text), warning => Heard.Warn(warning.Message));
}
