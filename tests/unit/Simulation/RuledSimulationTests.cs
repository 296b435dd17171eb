using System.Text.Json;
using static MmnG.Tests.Given;

namespace MmnG.Tests;

public class RuledSimulationTests
{
    // Two margins are four standard errors, which leaves room for the many comparisons here.
    private const double Margins = 2;

    private static readonly SilentObserver Quiet = new();

    [Fact]
    public void Lines_agree_with_the_reference()
    {
        JsonElement[] cases = JsonSerializer.Deserialize<JsonElement[]>(File.ReadAllText(TestData.File("lines.json")));
        JsonElement[] ofLines = [.. cases.Where(HasOnlyLines)];
        Assert.Equal(8, ofLines.Length);
        foreach (JsonElement given in ofLines)
        {
            double Number(string name) => given.GetProperty("Traffic").GetProperty(name).GetDouble();
            double Expected(string name) => given.GetProperty("Expected").GetProperty(name).GetDouble();
            var traffic = new Traffic(PatienceOf(given.GetProperty("Patience")))
            {
                ArrivalRate = Number("CallsPerHour") / 3600,
                HandleTime = Number("HandleTime"),
                Rules = new() { Lines = (int)Number("Lines") },
            };

            SimulatedPerformance run = Steady(traffic, Number("Agents"));
            Covers(Expected("BlockedProbability"), run.BlockedProbability, run.BlockedProbabilityMargin);
            Covers(Expected("AbandonProbability"), run.AbandonProbability, run.AbandonProbabilityMargin);
            Covers(Expected("ServiceLevel"), run.ServiceLevel, run.ServiceLevelMargin);
            Covers(
                Expected("AverageSpeedOfAnswerSeconds"),
                run.AverageSpeedOfAnswerSeconds,
                run.AverageSpeedOfAnswerSecondsMargin
            );
        }
    }

    [Theory]
    [InlineData("Exponential", 0)]
    [InlineData("Deterministic", 0)]
    [InlineData("LogNormal", 90)]
    public void With_no_room_to_wait_any_handle_times_give_Erlang_B(string service, double deviation)
    {
        Traffic traffic = Load(5.5, 60, Infinite) with { Rules = new() { Lines = 7 } };
        var options = new SimulationOptions(1)
        {
            Service = Enum.Parse<ServiceDistribution>(service),
            ServiceDeviation = deviation,
        };
        SimulatedPerformance run = Steady(traffic, 7, options);
        Covers(ErlangB(5.5, 7), run.BlockedProbability, run.BlockedProbabilityMargin);
        Covers(5.5 * (1 - ErlangB(5.5, 7)) / 7, run.Occupancy, run.OccupancyMargin);
    }

    [Fact]
    public void Redials_long_after_a_busy_tone_are_like_new_calls()
    {
        double load = 5.5;
        for (int round = 0; round < 100; round++)
            load = 5.5 + 0.5 * load * ErlangB(load, 7);

        var rules = new QueueRules { Lines = 7, BlockedRedial = 0.5 };
        SimulatedPerformance run = Steady(
            Load(5.5, 60, Infinite) with
            {
                Rules = rules,
            },
            7,
            new(1) { RedialDelay = 6000 }
        );
        Covers(ErlangB(load, 7), run.BlockedProbability, run.BlockedProbabilityMargin);
        Assert.Equal(60 * load, run.AttemptsPerHour.Value, 2.0);
    }

    [Fact]
    public void Callers_who_always_redial_at_once_are_all_answered_as_in_Erlang_C()
    {
        Traffic traffic = Load(4, 60, Exponential(30)) with { Rules = new() { Redial = 1 } };
        SimulatedPerformance run = Steady(traffic, 6, new(1) { RedialDelay = 0 });
        double blocked = ErlangB(4, 6);
        double queued = blocked / (1 - 4.0 / 6 * (1 - blocked));
        Covers(queued * 4 / (6 - 4), run.AverageQueueLength, run.AverageQueueLengthMargin);
    }

    [Fact]
    public void Chats_without_slowdown_are_a_plain_queue_with_an_agent_for_each_place()
    {
        Traffic plain = Load(11, 120, Family(PatienceFamily.LogNormal, 60));
        var exact = new Performance(plain, 12);
        SimulatedPerformance run = Steady(plain with { Rules = new() { Concurrency = 3 } }, 4);
        Covers(exact.ServiceLevel, run.ServiceLevel, run.ServiceLevelMargin);
        Covers(exact.AbandonProbability, run.AbandonProbability, run.AbandonProbabilityMargin);
        Covers(exact.AverageOfferedWaitSeconds, run.AverageOfferedWaitSeconds, run.AverageOfferedWaitSecondsMargin);
        Covers(exact.Occupancy, run.Occupancy, run.OccupancyMargin);
    }

    [Fact]
    public void One_agent_with_slowed_chats_follows_the_birth_and_death_chain()
    {
        // Chats end at 1, 2/1.5 and 3/2 a handle time, and come at 1.2.
        double[] weights = [1, 1.2, 1.2 * 0.9, 1.2 * 0.9 * 0.8];
        var rules = new QueueRules
        {
            Lines = 3,
            Concurrency = 3,
            Slowdown = 0.5,
        };
        var options = new SimulationOptions(1) { Service = ServiceDistribution.Deterministic };
        SimulatedPerformance run = Steady(Load(1.2, 60, Infinite) with { Rules = rules }, 1, options);
        double blocked = weights[3] / weights.Sum();
        Covers(blocked, run.BlockedProbability, run.BlockedProbabilityMargin);
        Covers(1.2 * (1 - blocked) / 1.5, run.Occupancy, run.OccupancyMargin);
    }

    [Fact]
    public void A_changing_uncertain_day_with_lines_to_spare_agrees_with_the_plain_engine()
    {
        double[] loads = [8, 12, 14, 6];
        double[] agents = [9.5, 14.25, 11, 7.5];
        SimulatedPerformance[] Run(QueueRules rules)
        {
            Traffic TrafficIn(int i) =>
                Load(loads[i], 120, Exponential(90)) with
                {
                    RateDeviation = 0.15 * loads[i] / 120,
                    Rules = rules,
                };
            ScheduledInterval[] day = [.. loads.Select((_, i) => Row(i, TrafficIn(i), agents[i]))];
            return [.. new Simulator(new(1) { Replications = 2000 }, Quiet).Schedule(day)];
        }

        foreach (var (plain, run) in Run(QueueRules.Plain).Zip(Run(new() { Lines = 1000 })))
        {
            Covers(plain.ServiceLevel, run.ServiceLevel, run.ServiceLevelMargin);
            Covers(plain.AbandonProbability, run.AbandonProbability, run.AbandonProbabilityMargin);
            Covers(plain.Occupancy, run.Occupancy, run.OccupancyMargin);
        }
    }

    [Fact]
    public void A_redial_after_closing_is_lost()
    {
        // Every attempt hangs up at once, and comes again at the rate 1/300 s until 900 s: 1.5 times on average.
        Traffic traffic = Load(10, 60, Exponential(1e-6)) with { Rules = new() { Redial = 1 } };
        SimulatedPerformance run = new Simulator(new(1), Quiet).Schedule([Row(0, traffic, 0)]).Single();
        Assert.Equal(2.5, run.Measures.Attempts, 0.03);
    }

    [Fact]
    public void Redials_count_in_a_later_interval_that_has_no_calls_of_its_own()
    {
        var rules = new QueueRules { Lines = 1, BlockedRedial = 0.5 };
        Traffic busy = Load(10, 60, Exponential(60)) with { Rules = rules };
        ScheduledInterval[] day = [Row(0, busy, 1), Row(1, busy with { ArrivalRate = 0, HandleTime = null }, 1)];
        SimulatedPerformance later = new Simulator(new(1), Quiet).Schedule(day).Last();
        Assert.Equal(4.0 * later.SimulatedCalls / later.Replications, later.AttemptsPerHour.Value, 1e-9);
        Assert.InRange(later.BlockedProbability.Value, 0.5, 1);
    }

    [Theory]
    [InlineData(0.8, 1, 0, "EarlyRedials")]
    [InlineData(0.1, 1, 0, null)]
    [InlineData(0, 2, 0.9, "UnevenChats")]
    [InlineData(0, 2, 0.3, null)]
    public void The_formulas_warn_where_the_simulator_is_over_a_point_lower(
        double redial,
        int chats,
        double slowdown,
        string warning
    )
    {
        var rules = new QueueRules
        {
            Redial = redial,
            Concurrency = chats,
            Slowdown = slowdown,
        };
        Traffic traffic = Load(5 * rules.Pace(chats), 300, Exponential(120)) with { Rules = rules };
        var exact = new Performance(traffic, 5);
        SimulatedPerformance run = Steady(traffic, 5);
        Assert.Equal(warning is not null, exact.ServiceLevel - run.ServiceLevel > 0.01);
        Assert.Equal(warning, ResultWarnings.About(exact).SingleOrDefault()?.Kind);
        Assert.Empty(ResultWarnings.About(run));
    }

    [Fact]
    public void Runaway_redials_reach_a_limit()
    {
        Traffic traffic = Load(10, 60, Infinite) with
        {
            Rules = new() { Lines = 1, BlockedRedial = 1 },
        };
        var simulator = new Simulator(new(1) { RedialDelay = 0 }, Quiet);
        Exception error = Assert.ThrowsAny<Exception>(() => simulator.Schedule([Row(0, traffic, 1)]));
        Assert.Contains("Redials run away", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_delay_without_redials_and_a_log_with_rules_are_refused()
    {
        Traffic plain = Load(10, 60, Exponential(60));
        Exception delay = Assert.ThrowsAny<Exception>(() => Steady(plain, 12, new(1) { RedialDelay = 60 }));
        Assert.Contains("nobody tries again", delay.Message, StringComparison.Ordinal);

        var stretch = new OpenStretch([Row(0, plain with { Rules = new() { Lines = 15 } }, 12)], number: 0);
        Exception log = Assert.ThrowsAny<Exception>(() => new SimulatedLog(new(1), _ => { }, default).Write([stretch]));
        Assert.Contains("gives no log", log.Message, StringComparison.Ordinal);
    }

    private static SimulatedPerformance Steady(Traffic traffic, double agents, SimulationOptions options = null) =>
        new Simulator(options ?? new(1), Quiet).Steady(traffic, agents, duration: 10_000 / traffic.ArrivalRate);

    private static ScheduledInterval Row(int index, Traffic traffic, double agents)
    {
        long start = IntervalTime.Monday + index * 900 * TimeSpan.TicksPerSecond;
        return new(
            index,
            "A row",
            null,
            new(start, Stamp.NoOffset, TimeKind.Daily),
            traffic with
            {
                Interval = 900,
            },
            agents
        );
    }

    private static void Covers(double? expected, double? simulated, double? margin) =>
        Assert.Equal(expected.Value, simulated.Value, Margins * margin.Value);

    private static double ErlangB(double load, int lines) =>
        Enumerable.Range(1, lines).Aggregate(1.0, (blocked, line) => load * blocked / (line + load * blocked));

    private static bool HasOnlyLines(JsonElement given) =>
        given.GetProperty("Traffic").TryGetProperty("Lines", out _)
        && !given.GetProperty("Traffic").TryGetProperty("RedialProbability", out _);

    private static Patience PatienceOf(JsonElement law) =>
        Law(
            Enum.Parse<PatienceFamily>(law.GetProperty("Distribution").GetString()),
            [
                .. law.EnumerateObject()
                    .Where(parameter => parameter.Name != "Distribution")
                    .Select(parameter => (parameter.Name, new[] { parameter.Value.GetDouble() })),
            ]
        );
}
