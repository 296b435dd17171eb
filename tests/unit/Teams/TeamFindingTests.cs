using CsCheck;

namespace MmnG.Tests;

public class TeamFindingTests : CheckedLogs
{
    private const string Columns = "Arrival,Queue,Wait,Outcome,HandleTime,Agent\n";

    [Fact]
    public void The_teams_of_a_log_are_found_with_their_people_calls_and_time()
    {
        string log = Shift("a1", 0, 40, "Sales") + Shift("a2", 0, 40, "Sales") + Shift("A2", 1, 40, "SALES");
        log += Shift("b", 0, 60, "Support", "Support", "Sales") + Shift("c", 0, 20, "0800");

        Assert.Equal(
            [
                "Sales|Sales|0.6|2|120",
                "Support + Sales|Support|0.3|1|40",
                "Support + Sales|Sales|0.3|1|20",
                "Team 0800|0800|0.1|1|20",
            ],
            Rows(log)
        );
    }

    [Theory]
    [InlineData(12, false)]
    [InlineData(14, true)]
    public void A_team_takes_a_queue_from_a_quarter_of_its_usual_share(int calls, bool takes)
    {
        // Support has 88 of 176 calls or 86 of 172, so the bound is 12.5 of the first agent's 100.
        string log = Shift("a", 0, 100 - calls, "Sales") + Shift("a", 1, calls, "Support");
        log += Shift("b", 0, 100 - 2 * calls, "Support");

        Assert.Equal(takes, Teams(log).Rows().Count(row => row.Queue == "Support") == 2);
    }

    [Fact]
    public void Only_the_last_four_weeks_count_unless_the_whole_log_is_asked_for()
    {
        string log = Shift("a", 0, 100, "Support") + Shift("a", 1, 100, "Sales") + Shift("b", 28, 100, "Support");

        Assert.Equal(["Sales|Sales|0.5|1|100", "Support|Support|0.5|1|100"], Rows(log));
        Assert.Equal(3, Rows(log, new(CountsWholeLog: true)).Length);
    }

    [Fact]
    public void A_stray_date_does_not_decide_the_teams()
    {
        string log = Shift("a", 0, 100, "Sales") + Shift("b", 0, 99, "Support") + Shift("b", 400, 1, "Support");

        Assert.Equal(["Sales|Sales|0.5|1|100", "Support|Support|0.5|1|100"], Rows(log));
    }

    [Fact]
    public void A_queue_that_nobody_answered_lately_still_has_a_team()
    {
        string log = Shift("b", 0, 5, "Old") + Shift("a", 40, 150, "Sales") + Shift("b", 40, 50, "Support");
        log += "2026-04-11 09:00:00,Lost,30,Abandoned,,\n";

        Assert.Equal(
            ["Sales|Sales|0.75|1|150", "Sales|Lost|0.75|1|0", "Support|Support|0.25|1|50", "Support|Old|0.25|1|0"],
            Rows(log)
        );
        Assert.Contains(Heard.Warnings, warning => warning.Contains("'Lost', 'Old'"));
    }

    [Fact]
    public void Teams_with_one_main_queue_get_different_names()
    {
        string[] mostlySales = [.. Enumerable.Repeat("Sales", 9), "Rare"];
        string log = Shift("a", 0, 100, mostlySales) + Shift("b", 0, 50, "Sales");

        Assert.Equal(["Sales + Rare", "Sales"], Teams(log).Table.Teams.Select(team => team.Name));
    }

    [Fact]
    public void Duty_runs_across_queues_and_counts_those_who_have_left()
    {
        string log = Shift("gone", 0, 9, "Sales", "Support") + Shift("a", 40, 120, "Sales", "Support");
        log += Shift("b", 40, 6, "Claims");
        var job = new TeamJob(new(), new(Length: 3600), Heard);

        TeamInterval[] rows = [.. job.OnDuty(Feed(Save(Columns + log), job.Sink), null)];

        Assert.Equal(2 * 24 * 2, rows.Length);
        Assert.Equal(
            [("Sales + Support", 0.75), ("Claims", 0), ("Sales + Support", 1), ("Claims", 0.5)],
            rows.Where(row => row.Start.Value.Hour == 8).Select(row => (row.Team, row.Agents.Value))
        );
    }

    [Fact]
    public void A_log_without_agents_or_queues_is_refused()
    {
        Expect.Refusal(Problem.MissingColumn, () => Teams(Shift("", 0, 5, "Sales")), "-AgentColumn");
        Expect.Refusal(Problem.MissingColumn, () => Teams(Shift("a", 0, 5, "")), "-QueueColumn");
    }

    [Fact]
    public void The_merge_is_that_of_trying_every_pair() =>
        Gen.Select(Gen.Int, Gen.Int[1, 6])
            .ForAll(40, drawn =>
            {
                var random = new Random(drawn.Item1);
                long[] Agent() =>
                    [
                        random.Next(1, 20_000),
                        .. Enumerable.Range(0, 4).Select(_ => random.Next(2) * random.Next(20_000)),
                    ];
                long[][] agents = [.. Enumerable.Range(0, 25).Select(_ => Agent())];
                var groups = agents.Select((calls, agent) => new AgentGroup($"{agent}", [.. calls]));

                var merged = GroupMerger.Merge(groups, drawn.Item2, Heard).Select(group => group.Calls);

                Assert.Equal(Listed(SlowMerge([.. agents], drawn.Item2)), Listed(merged));
            });

    [Fact]
    public void Shared_agents_are_a_warning_only_for_intervals_by_queue()
    {
        string log = Save(Columns + Shift("a", 0, 120, "Sales") + Shift("b", 0, 40, "Sales", "Support"));

        Report(log);
        Assert.Empty(Heard.Warnings);

        Report(log, new(ByQueue: true));
        Assert.Matches("^SharedAgents: 25% .*1 of 2 agents.*Get-MmnGTeam", Assert.Single(Heard.Warnings));
        Assert.Equal(40, Finding("SharedAgents", log).Calls);
    }

    [Fact]
    public void Helping_out_now_and_then_is_not_sharing()
    {
        string[] mostlySales = [.. Enumerable.Repeat("Sales", 19), "Support"];
        string log = Save(Columns + Shift("a", 0, 100, mostlySales) + Shift("b", 0, 100, "Support"));

        Assert.Equal("", Ids(log));
    }

    /// <summary>Calls of five minutes, one after another from 08:00, for each of the queues in turn.</summary>
    private static string Shift(string agent, int day, int calls, params string[] queues) =>
        string.Concat(
            from call in Enumerable.Range(0, calls)
            let arrival = Monday.AddDays(day).AddMinutes(480 + 5 * call)
            select FormattableString.Invariant(
                $"{arrival:yyyy-MM-dd HH:mm:ss},{queues[call % queues.Length]},0,Served,300,{agent}\n"
            )
        );

    private static List<long[]> SlowMerge(List<long[]> groups, int most)
    {
        static long[] Union(long[] one, long[] other) => [.. one.Zip(other, (a, b) => a + b)];
        static double Entropy(long[] calls) =>
            -calls.Where(count => count > 0).Sum(count => count * Math.Log((double)count / calls.Sum()));

        while (groups.Count > most)
        {
            var pairs = groups.SelectMany((one, place) => groups.Take(place).Select(other => (one, other)));
            var (one, other) = pairs.MinBy(pair =>
                Entropy(Union(pair.one, pair.other)) - Entropy(pair.one) - Entropy(pair.other)
            );
            groups = [.. groups.Except([one, other]), Union(one, other)];
        }
        return groups;
    }

    private static string[] Listed(IEnumerable<IEnumerable<long>> groups) =>
        [.. groups.Select(calls => string.Join(" ", calls)).Order()];

    private LogTeams Teams(string rows, TeamOptions options = null)
    {
        var job = new TeamJob(options ?? new(), new(), Heard);
        return job.Teams(Feed(Save(Columns + rows), job.Sink));
    }

    private string[] Rows(string rows, TeamOptions options = null) =>
        [
            .. Teams(rows, options)
                .Rows()
                .Select(row =>
                    FormattableString.Invariant($"{row.Team}|{row.Queue}|{row.Share:0.######}|{row.People}|{row.Calls}")
                ),
        ];
}
