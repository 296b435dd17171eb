using static MmnG.Tests.Given;

namespace MmnG.Tests;

public class TeamPlannerTests
{
    private const int Slots = 6;

    private static readonly Team[] Overlapping =
    [
        TeamOf("Front", 0.6, "Sales"),
        TeamOf("Both", 0.3, "Sales", "Support"),
        TeamOf("Back", 0.1, "Support", "Rare"),
    ];

    [Fact]
    public void Agents_are_split_by_the_odd_divisors()
    {
        // The quotients in order: 53, 24, 23, 17.7, 10.6, 8 and 7.7, which beats the first team's 7.6.
        Assert.Equal([3, 2, 2], new TeamMix([53, 24, 23], []).Split(7));
    }

    [Fact]
    public void One_more_agent_never_takes_one_from_a_team_or_leaves_a_queue_without_any()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 50; trial++)
        {
            double[] shares = [.. Enumerable.Range(0, 6).Select(_ => Math.Pow(random.NextDouble(), 3))];
            int[][] takers = [.. Enumerable.Range(0, 5).Select(_ => new[] { random.Next(6), random.Next(6) })];
            var mix = new TeamMix(shares, takers);
            for (int total = mix.Least; total < 60; total++)
            {
                IReadOnlyList<int> split = mix.Split(total);
                Assert.Equal(total, split.Sum());
                Assert.All(split.Zip(mix.Split(total + 1)), pair => Assert.True(pair.Second >= pair.First));
                Assert.All(takers, teams => Assert.Contains(teams, team => split[team] > 0));
            }
        }
    }

    [Fact]
    public void One_team_for_all_queues_is_within_an_agent_of_the_plan_for_one_queue()
    {
        var options = new SimulationOptions(1) { Replications = 600 };
        var single = new StaffingPlanner(Goal(), options, new SilentObserver()).Plan(Rows(("All", 60)));

        TeamPlan plan = Plan(Rows(("Sales", 40), ("Support", 20)), [TeamOf("All", 1, "*")], replications: 600);

        Assert.Equal(Slots, plan.Teams.Count);
        Assert.All(plan.Teams.Zip(single), pair =>
            Assert.InRange(pair.First.Agents!.Value - pair.Second.Agents, -1, 1)
        );
    }

    [Fact]
    public void Each_interval_and_each_queues_day_meet_the_targets_on_new_random_numbers()
    {
        var goal = new StaffingGoal([new ServiceLevelTarget(0.8), new MaxAbandonTarget(0.04)]);

        TeamPlan plan = Plan(Rows(("Sales", 40), ("Support", 20), ("Rare", 2)), Overlapping, goal, replications: 400);

        var intervals = plan.Queues.GroupBy(row => row.Start).Select(rows => rows.ToArray());
        var days = plan.Queues.GroupBy(row => row.Queue).Select(rows => rows.ToArray());
        Assert.All(intervals.Concat(days), rows => Assert.InRange(Mean(rows, row => row.ServiceLevel), 0.8, 1));
        Assert.All(intervals.Concat(days), rows => Assert.InRange(Mean(rows, row => row.AbandonProbability), 0, 0.04));
    }

    [Fact]
    public void A_thin_queue_has_somebody_but_is_not_judged()
    {
        Team[] teams = [TeamOf("Front", 0.99, "Sales"), TeamOf("Back", 0.01, "Sales", "Rare")];

        TeamPlan plan = Plan(Rows(("Sales", 40), ("Rare", 0.5)), teams);

        Assert.All(plan.Teams.Where(row => row.Team == "Back"), row => Assert.Equal(1, row.Agents));
        Assert.InRange(Mean([.. plan.Queues.Where(row => row.Queue == "Rare")], row => row.ServiceLevel), 0.1, 0.7);
    }

    [Fact]
    public void The_occupancy_of_all_teams_together_is_held_to_its_target()
    {
        TeamPlan plan = Plan(Rows(("Sales", 40), ("Support", 20)), Overlapping, new([new MaxOccupancyTarget(0.6)]));

        foreach (var rows in plan.Teams.GroupBy(row => row.Start))
        {
            double busy = rows.Sum(row => row.Occupancy * row.Agents ?? 0);
            Assert.InRange(busy / rows.Sum(row => row.Agents ?? 0), 0.48, 0.6);
        }
    }

    [Fact]
    public void A_closed_interval_has_no_agents_and_an_idle_one_has_the_minimum()
    {
        List<ScheduledInterval> rows = Rows(("Sales", 0), ("Support", 0));
        rows = rows.ConvertAll(row => row with { Traffic = row.Traffic with { IsClosed = row.Index % Slots < 2 } });

        TeamPlan plan = Plan(rows, Overlapping, new([new ServiceLevelTarget(0.8)], minimumAgents: 3, shrinkage: 0.5));

        var byTime = plan.Teams.GroupBy(row => row.Start).OrderBy(time => time.Key);
        Assert.Equal([0, 0, 3, 3, 3, 3], byTime.Select(time => time.Sum(row => row.Agents)));
        Assert.All(plan.Teams, row => Assert.Equal(2 * row.Agents, row.ScheduledAgents));
        Assert.Equal(rows.Count, plan.Queues.Count);
    }

    [Fact]
    public void One_seed_gives_one_plan_on_any_number_of_threads()
    {
        (double?, double?)[] PlanOn(int threads)
        {
            var options = new SimulationOptions(7) { Replications = 60, Threads = threads };
            var planner = new TeamPlanner(Goal(), options, new SilentObserver());
            TeamPlan plan = planner.Plan(Rows(("Sales", 40), ("Support", 20)), new(Overlapping));
            return [.. plan.Teams.Select(row => (row.Agents, row.Occupancy))];
        }

        Assert.Equal(PlanOn(1), PlanOn(3));
    }

    [Theory]
    [InlineData(0.02)]
    [InlineData(0)]
    public void A_target_that_the_mix_cannot_reach_names_the_queue(double share)
    {
        Team[] teams = [TeamOf("Front", 1 - share, "Sales"), TeamOf("Back", share, "Sales", "Support")];

        var error = Assert.Throws<MmnGException>(() => Plan(Rows(("Sales", 40), ("Support", 30)), teams));

        Assert.Equal(Problem.UnreachableTarget, error.Problem);
        Assert.Contains("queue 'Support'", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Too_many_calls_are_refused()
    {
        var error = Assert.Throws<MmnGException>(() => Plan(Rows(("Sales", 1e6)), Overlapping));

        Assert.Equal(Problem.LimitExceeded, error.Problem);
    }

    private static StaffingGoal Goal() => new([new ServiceLevelTarget(0.8)]);

    private static Team TeamOf(string name, double share, params string[] queues) =>
        new(name, share, null, [.. queues.Select(queue => new TeamSkill(queue, 1, 1))]);

    private static TeamPlan Plan(
        List<ScheduledInterval> rows,
        Team[] teams,
        StaffingGoal goal = null,
        int replications = 200
    ) =>
        new TeamPlanner(goal ?? Goal(), new(1) { Replications = replications }, new SilentObserver()).Plan(
            rows,
            new(teams)
        );

    private static double Mean(TeamQueueInterval[] rows, Func<TeamQueueInterval, double?> measure) =>
        rows.Sum(row => measure(row) * row.Calls ?? 0) / rows.Sum(row => row.Calls ?? 0);

    // Half-hours whose calls rise from 75% to 125% of the given number.
    private static List<ScheduledInterval> Rows(params (string Queue, double Calls)[] queues)
    {
        List<ScheduledInterval> rows = [];
        foreach ((string queue, double calls) in queues)
        {
            for (int slot = 0; slot < Slots; slot++)
            {
                var traffic = new Traffic(Exponential(240))
                {
                    ArrivalRate = calls * (0.75 + 0.1 * slot) / 1800,
                    HandleTime = 240,
                    Interval = 1800,
                };
                IntervalTime start = TimeSlot.At(new DateTime(2026, 1, 5, 9, 0, 0).AddMinutes(30 * slot), 0).Start;
                rows.Add(new(rows.Count, $"Row {rows.Count + 1}", queue, start, traffic, 0));
            }
        }
        return rows;
    }
}
