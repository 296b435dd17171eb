using static MmnG.Tests.Given;

namespace MmnG.Tests;

public class SimulationTests
{
    private static readonly SilentObserver Quiet = new();

    public static TheoryData<string> Families => [.. Enum.GetNames<PatienceFamily>()];

    [Theory]
    [MemberData(nameof(Families))]
    public void Margins_cover_the_exact_measures_about_95_percent_of_the_time(string family)
    {
        Traffic traffic = Load(10, 120, Family(Enum.Parse<PatienceFamily>(family), 60));
        var exact = new Performance(traffic, 12);
        SimulatedPerformance[] runs =
        [
            .. Enumerable
                .Range(0, 200)
                .Select(seed => new Simulator(new(seed) { Replications = 10 }, Quiet).Steady(traffic, 12, 40_000)),
        ];
        foreach (
            var margin in typeof(SimulatedPerformance)
                .GetProperties()
                .Where(property => property.Name.EndsWith("Margin", StringComparison.Ordinal))
        )
        {
            var measure = typeof(Performance).GetProperty(margin.Name[..^"Margin".Length]);
            if (
                measure.GetValue(exact) is not double truth
                || truth == 0
                || runs.All(run => (double)margin.GetValue(run) < 1e-6 * truth)
            )
            {
                continue;
            }

            int covered = runs.Count(run =>
                Math.Abs((double)measure.GetValue(run) - truth) <= (double)margin.GetValue(run)
            );

            // The margin of an event that is hardly ever seen is a bound, and covers more.
            bool isRare = truth * runs[0].SimulatedCalls < 3;
            Assert.True(
                covered >= 178 && (covered < 200 || isRare),
                $"{measure.Name} was covered in {covered} runs of 200"
            );
        }
    }

    [Fact]
    public void One_seed_gives_one_result_on_any_number_of_threads()
    {
        ScheduledInterval[] day = Day(8, i => 20 + i, 120, 22.5);
        (double?, double?)[] Run(int seed, int threads) =>
            [
                .. new Simulator(new(seed) { Threads = threads, Replications = 333 }, Quiet)
                    .Schedule(day)
                    .Select(row => (row.AverageWaitSeconds, row.AverageWaitSecondsMargin)),
            ];
        Assert.Equal(Run(1, 1), Run(1, 7));
        Assert.NotEqual(Run(1, 1), Run(2, 1));
    }

    [Theory]
    [InlineData("Deterministic", 0)]
    [InlineData("LogNormal", 0.8)]
    public void One_agent_follows_Pollaczek_and_Khinchine(string service, double variation)
    {
        var options = new SimulationOptions(1)
        {
            Service = Enum.Parse<ServiceDistribution>(service),
            ServiceDeviation = 100 * variation,
        };
        Expect.Near(
            0.6 / 0.4 * 100 * (1 + variation * variation) / 2,
            new Simulator(options, Quiet).Steady(Load(0.6, 100, Infinite), 1, 1e7).AverageWaitSeconds,
            0.01
        );
    }

    [Fact]
    public void An_uncertain_volume_agrees_with_the_exact_average()
    {
        Traffic traffic = Load(20, 60, Exponential(60)) with { RateDeviation = 5.0 / 60 };
        SimulatedPerformance run = new Simulator(new(1) { Replications = 3000 }, Quiet).Steady(traffic, 22, 3000);
        Expect.Near(
            new Performance(traffic, 22).AbandonProbability.Value,
            run.AbandonProbability,
            0,
            1.5 * run.AbandonProbabilityMargin.Value
        );
    }

    // With patience as long as service, the number in the system is that of endless agents: Poisson, with a mean in
    // closed form.
    [Fact]
    public void The_queue_is_carried_from_one_interval_into_the_next()
    {
        const double Handle = 600;
        ScheduledInterval[] day = Day(4, i => i % 2 == 0 ? 30 : 10, Handle, 18, Exponential(Handle));
        double present = 0;
        SimulatedPerformance[] runs = [.. new Simulator(new(1) { Replications = 20_000 }, Quiet).Schedule(day)];
        Assert.Equal(day.Length, runs.Length);
        foreach ((ScheduledInterval interval, SimulatedPerformance run) in day.Zip(runs))
        {
            double Mean(double time) =>
                interval.Traffic.Load + (present - interval.Traffic.Load) * Math.Exp(-time / Handle);
            double queued = Enumerable
                .Range(0, 900)
                .Average(second => 1 - MathNet.Numerics.Distributions.Poisson.CDF(Mean(second + 0.5), 17));
            Expect.Near(queued, run.QueueProbability, 0, 1.6 * run.QueueProbabilityMargin.Value);
            present = Mean(900);
        }
    }

    [Fact]
    public void Agents_finish_their_call_before_they_leave_and_then_take_no_more()
    {
        ScheduledInterval[] day =
        [
            .. Day(2, _ => 30, 400, 20, Exponential(3000)).Select(row => row with { Agents = row.Index == 0 ? 20 : 2 }),
        ];
        List<CallRecord> calls = [];
        new SimulatedLog(new(1) { Service = ServiceDistribution.Deterministic }, calls.Add, default).Write(
            OpenStretch.Split(day)
        );
        (double Start, string Agent)[] served =
        [
            .. calls
                .Where(call => call.Outcome == "Served")
                .Select(call =>
                    ((call.Arrival.Value - day[0].Time.Clock).TotalSeconds + call.WaitSeconds.Value, call.Agent)
                ),
        ];
        int Busy(double time) => served.Count(call => call.Start <= time && time < call.Start + 399.99);

        Assert.Equal(20, Busy(900));
        Expect.All(served.Where(call => call.Start > 900), call => Assert.InRange(Busy(call.Start), 1, 2));
        Expect.All(served.GroupBy(call => call.Agent), agent =>
            Expect.All(agent.Zip(agent.Skip(1)), pair => Assert.True(pair.Second.Start > pair.First.Start + 399.99))
        );
    }

    [Fact]
    public void A_closed_interval_starts_the_queue_empty()
    {
        ScheduledInterval[] day =
        [
            .. Day(3, i => i == 1 ? 0 : 40, 3000, 5, Exponential(9000))
                .Select(row => row.Index == 1 ? row with { Agents = 0 } : row),
        ];
        SimulatedPerformance[] rows = [.. new Simulator(new(1) { Replications = 4000 }, Quiet).Schedule(day)];
        Expect.Near(rows[0].QueueProbability.Value, rows[2].QueueProbability, 0.03);
        Assert.Null(rows[1].ServiceLevel);
    }

    [Fact]
    public void A_plan_holds_a_swinging_day_level_with_no_agent_to_spare()
    {
        ScheduledInterval[] day = Day(
            96,
            i => 100 * (1 + 0.5 * Math.Sin(2 * Math.PI * (i + 0.5) / 16)),
            1200,
            0,
            Exponential(600)
        );
        PlannedInterval[] plan = [.. new StaffingPlanner(new([new ServiceLevelTarget(0.8)]), new(1), Quiet).Plan(day)];
        double?[] Levels(Func<int, double> agents) =>
            [
                .. new Simulator(new(2) { Replications = 4000 }, Quiet)
                    .Schedule([.. day.Select(row => row with { Agents = agents(row.Index) })])
                    .Select(row => row.ServiceLevel),
            ];

        Expect.All(plan, row => Assert.True(row.Converged));
        Expect.All(Levels(i => plan[i].Agents), level => Assert.InRange(level.Value, 0.78, 0.86));
        Expect.All(Levels(i => plan[i].Agents - (i % 5 == 0 ? 1 : 0)).Where((_, i) => i % 5 == 0), level =>
            Assert.InRange(level.Value, 0, 0.81)
        );
        Assert.InRange(Levels(i => plan[i].SteadyStateAgents).Min().Value, 0, 0.5);
    }

    [Fact]
    public void Each_queue_is_planned_on_its_own()
    {
        ScheduledInterval[] sales = [.. Day(6, i => 5 + i, 200, 0).Select(row => row with { Queue = "Sales" })];
        (double, double?)[] Plan(ScheduledInterval[] rows) =>
            [
                .. new StaffingPlanner(new([new MaxAbandonTarget(0.05), new MaxOccupancyTarget(0.8)]), new(1), Quiet)
                    .Plan(rows)
                    .Take(6)
                    .Select(row => (row.Agents, row.Occupancy)),
            ];
        Assert.Equal(
            Plan(sales),
            Plan([.. sales, .. sales.Select(row => row with { Queue = "Care", Index = row.Index + 6 })])
        );
    }

    [Fact]
    public void Bad_schedules_and_endless_work_are_refused()
    {
        ScheduledInterval[] day = Day(2, _ => 5, 100, 6);
        var simulator = new Simulator(new(1), Quiet);
        Expect.Refusal(
            Problem.InvalidSchedule,
            () => simulator.Schedule([day[0], day[1] with { Time = day[0].Time }]),
            "Row 2 overlaps Row 1"
        );
        Expect.Refusal(Problem.InvalidSchedule, () => simulator.Schedule(Day(2, _ => 5, 100, 0, Infinite)), "Row 2");
        Expect.Refusal(
            Problem.LimitExceeded,
            () => simulator.Steady(Load(1e5, 100, Exponential(60)), 1e5, 1e7),
            "2,000,000,000"
        );
        Expect.Refusal(Problem.NoSteadyState, () => simulator.Steady(Load(10, 100, Infinite), 10, 1000));
    }

    private static ScheduledInterval[] Day(
        int intervals,
        Func<int, double> load,
        double handleTime,
        double agents,
        Patience patience = null
    ) =>
        [
            .. Enumerable
                .Range(0, intervals)
                .Select(i => new ScheduledInterval(
                    i,
                    $"Row {i + 1}",
                    null,
                    new(IntervalTime.Monday + i * 900 * TimeSpan.TicksPerSecond, Stamp.NoOffset, TimeKind.Daily),
                    Load(load(i), handleTime, patience ?? Exponential(120)) with
                    {
                        Interval = 900,
                    },
                    agents
                )),
        ];
}
