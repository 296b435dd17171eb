using System.Globalization;
using System.Text.Json;
using static MmnG.Tests.Given;

namespace MmnG.Tests;

public class TeamSimulationTests
{
    private const double Hour = 3600;

    private static readonly SilentObserver Quiet = new();

    private static readonly JsonElement[] Reference =
    [
        .. JsonDocument.Parse(File.ReadAllText(TestData.File("teams.json"))).RootElement.EnumerateArray(),
    ];

    public static TheoryData<int> Cases => [.. Enumerable.Range(0, Reference.Length)];

    [Theory]
    [MemberData(nameof(Cases))]
    public void An_independent_simulator_is_matched_within_the_margins(int number)
    {
        JsonElement design = Reference[number];
        ScheduledInterval[] queues = [.. design.GetProperty("Queues").EnumerateArray().Select(QueueOf)];
        Team[] teams =
        [
            .. design.GetProperty("Teams").EnumerateArray().GroupBy(row => Text(row, "Team")).Select(TeamOf),
        ];
        double duration = 20_000 / queues.Sum(queue => queue.Traffic.ArrivalRate);

        SimulatedPerformance[] found = Simulation(queues, teams).Steady(new(number) { Replications = 50 }, duration);

        Expect.All(design.GetProperty("Expected").EnumerateArray(), (expected, i) =>
        {
            Agrees(Number(expected, "ServiceLevel"), found[i].ServiceLevel, found[i].ServiceLevelMargin);
            Agrees(
                Number(expected, "AbandonProbability"),
                found[i].AbandonProbability,
                found[i].AbandonProbabilityMargin
            );
            Agrees(
                Number(expected, "AverageWaitSeconds"),
                found[i].AverageWaitSeconds,
                found[i].AverageWaitSecondsMargin
            );
            Assert.InRange(found[i].ServiceLevelMargin.Value, 0, 0.008);
        });
    }

    [Theory]
    [InlineData("Exponential", 0)]
    [InlineData("Empirical", 0)]
    [InlineData("Infinite", 0)]
    [InlineData("Weibull", 0.15)]
    public void One_team_for_all_queues_is_the_exact_model_in_every_measure(string family, double variation)
    {
        Patience patience = Family(Enum.Parse<PatienceFamily>(family), 60);
        Traffic Of(double load) => Load(load, 120, patience) with { RateDeviation = variation * load / 120 };
        ScheduledInterval[] queues = [Row(0, "A", Of(7)), Row(1, "B", Of(3))];

        var found = Simulation(queues, Takes(12, "A", "B")).Steady(new(1) { Replications = 240 }, 10 * Hour);

        var exact = new Performance(Of(10), 12);
        Expect.All(found, queue => AgreesInEveryMeasure(exact, queue));
        Assert.Equal([8.4, 3.6], found.Select(queue => Math.Round(queue.Agents, 9)));
    }

    [Fact]
    public void A_team_for_each_queue_is_the_exact_model_in_every_measure()
    {
        Traffic first = Load(7, 200, Exponential(90, balk: 0.1));
        Traffic second = Load(3, 60, Family(PatienceFamily.LogNormal, 40));
        ScheduledInterval[] queues = [Row(0, "A", first), Row(1, "B", second)];

        // The empty team joins the queues into one simulation.
        var found = Simulation(queues, Takes(8, "A"), Takes(3, "B"), Takes(0, "A", "B")).Steady(new(1), 50 * Hour);

        AgreesInEveryMeasure(new(first, 8), found[0]);
        AgreesInEveryMeasure(new(second, 3), found[1]);
    }

    [Theory]
    [InlineData("Deterministic", 0)]
    [InlineData("LogNormal", 0.8)]
    public void One_agent_with_priorities_follows_Cobham(string service, double variation)
    {
        ScheduledInterval[] queues = [Row(0, "A", Load(0.3, 100, Infinite)), Row(1, "B", Load(0.4, 100, Infinite))];
        var team = new Team("One", null, 1, [new("A", 1, Priority: 2), new("B", 1, Priority: 1)]);
        var options = new SimulationOptions(1)
        {
            Service = Enum.Parse<ServiceDistribution>(service),
            ServiceDeviation = 100 * variation,
        };

        SimulatedPerformance[] found = Simulation(queues, team).Steady(options, 1000 * Hour);

        double workAhead = 0.7 * 100 * (1 + variation * variation) / 2;
        Agrees(workAhead / (0.6 * 0.3), found[0].AverageWaitSeconds, found[0].AverageWaitSecondsMargin);
        Agrees(workAhead / 0.6, found[1].AverageWaitSeconds, found[1].AverageWaitSecondsMargin);
    }

    [Fact]
    public void A_changing_day_of_one_team_is_that_of_the_single_queue_simulator()
    {
        double[] loads = [4, 12, 9, 0, 5, 3];
        double[] people = [5, 10.5, 12, 0, 3.2, 4];
        ScheduledInterval At(int index, string name, int slot, double share) =>
            Row(index, name, Load(share * loads[slot], 400, Exponential(300)) with { AgentFactor = 0.9 }, slot) with
            {
                Agents = people[slot],
            };
        ScheduledInterval[] pooled = [.. loads.Select((_, slot) => At(slot, "A+B", slot, 1))];
        ScheduledInterval[] halves = [.. Enumerable.Range(0, 12).Select(i => At(i, i < 6 ? "A" : "B", i % 6, 0.5))];
        var table = new TeamTable([Takes(null, "A", "B")]);
        var options = new SimulationOptions(1) { Replications = 3000 };

        SimulatedPerformance[] found = new TeamSimulation(halves, table, new(pooled, table), Quiet).Schedule(options);

        Expect.All(new Simulator(options, Quiet).Schedule(pooled), (single, slot) =>
        {
            if (loads[slot] == 0)
            {
                Assert.Null(found[slot].ServiceLevel);
                return;
            }
            Agrees(single.ServiceLevel.Value, found[slot].ServiceLevel, 1.4 * found[slot].ServiceLevelMargin);
            Agrees(single.Occupancy.Value, found[slot].Occupancy, 1.4 * found[slot].OccupancyMargin);
            Agrees(
                single.AverageWaitSeconds.Value,
                found[slot].AverageWaitSeconds,
                1.4 * found[slot].AverageWaitSecondsMargin
            );
        });
    }

    [Fact]
    public void Fractions_of_agents_take_turns_and_give_each_team_its_time()
    {
        double[] people = [2.7, 0.6, 3, 1.7, 0.25];
        Team[] teams = [.. people.Select((_, i) => Takes(null, "A") with { Name = $"T{i}" })];
        TeamStretch stretch = TeamStretch.Split([Row(0, "A", Load(5, 100, Infinite))], new(teams)).Single();

        DutyChange[] changes = DutyChanges.Of(stretch, [people]);

        int[] At(double time) =>
            [.. people.Select((_, team) => changes.Last(change => change.Team == team && change.Time <= time).Agents)];
        int[][] onDuty = [.. Enumerable.Range(0, 1800).Select(second => At(second + 0.5))];
        Expect.All(onDuty, agents => Assert.InRange(agents.Sum(), 8, 9));
        Expect.All(people, (expected, team) => Expect.Near(expected, onDuty.Average(agents => agents[team])));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Calls_depend_on_the_seed_but_not_on_threads_or_agents(bool forTuning)
    {
        TeamStretch stretch = UncertainDay();
        CallTally[] Run(int seed, int threads, double people)
        {
            var simulator = new TeamSimulator(new(seed) { Threads = threads }, Quiet);
            TeamSums sums = simulator.Run(
                stretch,
                [
                    [3, people],
                    [2, people],
                ],
                replications: 99,
                forTuning
            );
            return [sums.Tally(0, 0), sums.Tally(1, 0), sums.Tally(1, 1)];
        }

        CallTally[] first = Run(1, 1, 4);
        CallTally[] withMore = Run(1, 1, 6.5);
        Assert.Equal(first, Run(1, 7, 4));
        Assert.NotEqual(first, Run(2, 1, 4));
        Assert.Equal(first.Select(tally => tally.Calls), withMore.Select(tally => tally.Calls));
        Assert.True(withMore[2].Abandoned < first[2].Abandoned);
    }

    [Fact]
    public void A_run_can_be_stopped_and_too_long_a_one_is_refused()
    {
        var stopped = new TeamSimulator(new(1), new SilentObserver(new CancellationToken(canceled: true)));
        Assert.Throws<OperationCanceledException>(() =>
            stopped.Run(
                UncertainDay(),
                [
                    [1, 1],
                    [1, 1],
                ],
                10,
                false
            )
        );

        TeamSimulation simulation = Simulation([Row(0, "A", Load(100, 100, Exponential(60)))], Takes(100, "A"));
        Expect.Refusal(Problem.LimitExceeded, () => simulation.Steady(new(1), 1e9), "simulated calls");
    }

    [Fact]
    public void Queues_and_times_that_nothing_joins_are_separate_stretches()
    {
        Traffic traffic = Load(1, 100, Exponential(60));
        (string Queue, int Slot)[] cells = [("c", 0), ("D", 0), ("A", 1), ("B", 3), ("A", 3)];
        var table = new TeamTable([Takes(1, "A", "B"), Takes(1, "D"), Takes(1, "B", "C"), Takes(1, "E")]);

        var stretches = TeamStretch.Split(
            [.. cells.Select((cell, i) => Row(i, cell.Queue, traffic, cell.Slot))],
            table
        );

        string Describe(TeamStretch its) => $"{string.Concat(its.Queues)} {its.Teams.Length} {its.Slots.Length}";
        Assert.Equal(["ABc 2 2", "ABc 2 1", "D 1 1"], stretches.Select(Describe));

        ScheduledInterval longer = Row(1, "B", traffic) with { Traffic = traffic with { Interval = Hour } };
        Expect.Refusal(
            Problem.MixedIntervals,
            () => TeamStretch.Split([Row(0, "A", traffic), longer], table),
            "A",
            "B"
        );
    }

    [Fact]
    public void Queues_that_grow_without_end_are_refused_by_name()
    {
        ScheduledInterval[] patient = [Row(0, "A", Load(3, 100, Infinite)), Row(1, "B", Load(3, 100, Infinite))];
        TeamSimulation overloaded = Simulation(patient, Takes(6, "A", "B"));
        Expect.Refusal(Problem.NoSteadyState, () => overloaded.Steady(new(1), Hour), "'A', 'B'");

        // There are agents enough for B, but the callers of A come first.
        ScheduledInterval[] mixed = [Row(0, "A", Load(2, 100, Exponential(100))), Row(1, "B", Load(1, 100, Infinite))];
        TeamSimulation starved = Simulation(mixed, new Team("All", null, 2, [new("A", 1, 1), new("B", 1, 2)]));
        Expect.Refusal(Problem.NoSteadyState, () => starved.Steady(new(1), Hour), "'B' still grow");
    }

    [Fact]
    public void A_queue_that_no_agent_reaches_loses_every_caller_however_many()
    {
        TeamSimulation Unstaffed(Patience patience) => Simulation([Row(0, "A", Load(200, 1, patience))], Takes(0, "A"));
        var once = new SimulationOptions(1) { Replications = 1 };

        SimulatedPerformance found = Unstaffed(Exponential(10)).Schedule(once)[0];

        Assert.Equal(1, found.AbandonProbability);
        Expect.Near(360_000, found.SimulatedCalls, relative: 0.01);
        Expect.Near(10, found.AverageWaitSeconds, relative: 0.01);
        Assert.Null(found.AverageOfferedWaitSeconds);
        Expect.Refusal(Problem.LimitExceeded, () => Unstaffed(Infinite).Schedule(once), "in line for 'A'");
    }

    // Hundreds of figures are compared, so each may be off by two margins, which is four standard errors.
    private static void Agrees(double expected, double? found, double? margin, string what = "value") =>
        Expect.Near(expected, found, relative: 1e-9, absolute: 2 * margin.Value, what);

    // A queue's length is its own, and follows from the wait.
    private static void AgreesInEveryMeasure(Performance exact, SimulatedPerformance found)
    {
        var margins = typeof(SimulatedPerformance)
            .GetProperties()
            .Where(margin => margin.Name.EndsWith("Margin", StringComparison.Ordinal));
        foreach (var margin in margins.Where(margin => margin.Name != nameof(found.AverageQueueLengthMargin)))
        {
            var measure = typeof(Performance).GetProperty(margin.Name[..^"Margin".Length]);
            if (measure.GetValue(exact) is double truth)
                Agrees(truth, (double?)measure.GetValue(found), (double?)margin.GetValue(found), measure.Name);
        }
        Agrees(
            found.Traffic.ArrivalRate * exact.AverageWaitSeconds.Value,
            found.AverageQueueLength,
            found.AverageQueueLengthMargin
        );
    }

    private static TeamStretch UncertainDay()
    {
        Traffic traffic = Load(4, 100, Exponential(60)) with { RateDeviation = 0.01 };
        ScheduledInterval[] rows = [Row(0, "A", traffic), Row(1, "A", traffic, slot: 1), Row(2, "B", traffic, slot: 1)];
        return TeamStretch.Split(rows, new([Takes(null, "A"), Takes(null, "A", "B")])).Single();
    }

    private static TeamSimulation Simulation(ScheduledInterval[] queues, params Team[] teams) =>
        new(queues, new(teams), new([], new(teams)), Quiet);

    private static Team Takes(double? agents, params string[] queues) =>
        new(string.Join("+", queues), null, agents, [.. queues.Select(queue => new TeamSkill(queue, 1, 1))]);

    private static ScheduledInterval Row(int index, string queue, Traffic traffic, int slot = 0)
    {
        IntervalTime start = TimeSlot.At(new DateTime(2026, 3, 2, 8, 0, 0).AddMinutes(30 * slot), 0).Start;
        return new(index, queue, queue, start, traffic with { Interval = Hour / 2 }, Agents: 0);
    }

    private static ScheduledInterval QueueOf(JsonElement row, int index)
    {
        double patience = double.Parse(Text(row, "Patience").TrimEnd('s'), CultureInfo.InvariantCulture);
        double handleTime = Number(row, "HandleTimeSeconds");
        double load = Number(row, "CallsPerHour") * handleTime / Hour;
        return Row(index, Text(row, "Queue"), Load(load, handleTime, Exponential(patience)));
    }

    private static Team TeamOf(IGrouping<string, JsonElement> rows)
    {
        static TeamSkill SkillOf(JsonElement row) =>
            new(Text(row, "Queue"), (int)Number(row, "Rank"), (int)Number(row, "Priority"));
        return new(rows.Key, null, Number(rows.First(), "Agents"), [.. rows.Select(SkillOf)]);
    }

    private static string Text(JsonElement row, string name) => row.GetProperty(name).GetString();

    private static double Number(JsonElement row, string name) => row.GetProperty(name).GetDouble();
}
