using MathNet.Numerics.Distributions;
using static MmnG.Tests.Given;

namespace MmnG.Tests;

public class UncertainDayTests
{
    private static readonly SilentObserver Quiet = new();

    [Theory]
    [InlineData(0.001)]
    [InlineData(0.1)]
    [InlineData(0.5)]
    [InlineData(1)]
    [InlineData(2.2)]
    [InlineData(3)]
    public void The_rate_of_a_day_is_the_gamma_quantile_of_its_rank(double variation)
    {
        const double Mean = 3;
        double shape = 1 / (variation * variation);
        var rate = new UncertainRate(Mean, Mean * variation);
        for (double score = -4.5; score < 4.5; score += 0.0371)
        {
            double shareQuieter = Normal.CDF(0, 1, score);
            double found = rate.On(new(1 - shareQuieter));
            double foundScore = Normal.InvCDF(0, 1, GammaShareBelow(shape, found * shape / Mean));
            Expect.Near(score, foundScore, 0, 2e-5);
        }
    }

    // The first has blocks of one or two days, and the others have blocks of unequal size.
    [Theory]
    [InlineData(30)]
    [InlineData(130)]
    [InlineData(300)]
    public void Margins_over_stratified_days_cover_the_exact_measures_about_95_percent_of_the_time(int replications)
    {
        Traffic traffic = Load(10, 60, Exponential(60)) with { RateDeviation = 2.5 / 60 };
        var exact = new Performance(traffic, 12);
        SimulatedPerformance Run(int seed) =>
            new Simulator(new(seed) { Replications = replications }, Quiet).Steady(traffic, 12, 3000);
        SimulatedPerformance[] runs = [.. Enumerable.Range(0, 200).Select(Run)];

        string[] names =
        [
            "ServiceLevel",
            "AbandonProbability",
            "Occupancy",
            "AverageWaitSeconds",
            "AverageQueueLength",
        ];
        foreach (string name in names)
        {
            double truth = Read(exact, name);
            int covered = runs.Count(run => Math.Abs(Read(run, name) - truth) <= Read(run, name + "Margin"));
            Assert.True(covered is >= 178 and < 200, $"{name} was covered in {covered} runs of 200");
        }
    }

    [Fact]
    public void Stratified_days_have_the_expected_calls_more_closely_than_independent_days_would()
    {
        const int Replications = 500;
        const double Variation = 0.3;
        Traffic traffic = Load(60, 60, Exponential(60)) with { RateDeviation = Variation };
        double Error(int seed)
        {
            var simulator = new Simulator(new(seed) { Replications = Replications }, Quiet);
            return simulator.Steady(traffic, 70, 500).SimulatedCalls / (500.0 * Replications) - 1;
        }

        double typicalError = Math.Sqrt(Enumerable.Range(0, 20).Average(seed => Math.Pow(Error(seed), 2)));
        Assert.InRange(typicalError, 0, 0.4 * Variation / Math.Sqrt(Replications));
    }

    [Fact]
    public void Shared_strata_give_each_replication_a_range_of_its_own_and_each_block_all_kinds_of_day()
    {
        var batches = new ReplicationBatches(new OpenStretch(Hours(1, _ => 100, variation: 0.3), 0), replications: 480);
        Stratum[] strata = batches.SharedStrata(new(seed: 1, stream: 0));

        Expect.All(strata, stratum => Assert.Equal(480, stratum.Count));
        Assert.Equal(Enumerable.Range(0, 480), strata.Select(stratum => stratum.Index).Order());
        Assert.Equal(Enumerable.Range(0, 20), batches.Members(5).Select(member => strata[member].Index / 24));
        Assert.NotEqual(strata, batches.SharedStrata(new(seed: 2, stream: 0)));
    }

    // Short calls make each hour all but steady, so the exact model can judge the plan. To save time, only a
    // quarter of the week is planned, with the replications that all of it would get.
    [Fact]
    public void A_plan_for_a_large_uncertain_week_meets_its_target_without_spare_agents()
    {
        ScheduledInterval[] week = Hours(137, hour => 2044 + 600 * Math.Sin(hour), variation: 0.15);
        SimulationOptions options = new(1) { Replications = StaffingPlanner.UsualReplications(week) };
        var planner = new StaffingPlanner(new([new ServiceLevelTarget(0.8)]), options, Quiet);
        PlannedInterval[] plan = [.. planner.Plan(week[..34])];
        double ExactLevel(int hour, double agents) => new Performance(week[hour].Traffic, agents).ServiceLevel.Value;

        Expect.All(plan, row => Assert.InRange(row.ServiceLevel.Value, 0.78, 1));
        Expect.All(plan, row => Assert.InRange(row.ServiceLevelMargin.Value, 0, 0.015));
        Expect.All(plan, (row, hour) => Assert.InRange(ExactLevel(hour, row.Agents), 0.78, 1));
        Expect.All(plan, (row, hour) => Assert.InRange(ExactLevel(hour, row.Agents - 1), 0, 0.82));
    }

    [Theory]
    [InlineData(1, 7_500, 4000)]
    [InlineData(1, 280_000, 500)]
    [InlineData(1, 2_900_000, 100)]
    [InlineData(4, 249_000, 301)]
    public void A_large_plan_gets_more_replications_only_within_the_limit(int queues, double calls, int expected)
    {
        ScheduledInterval hour = Hours(1, _ => calls, variation: 0.1)[0];
        ScheduledInterval[] rows = [.. Enumerable.Range(0, queues).Select(i => hour with { Queue = $"Queue {i}" })];
        Assert.Equal(expected, StaffingPlanner.UsualReplications(rows));
    }

    [Fact]
    public void One_seed_gives_one_plan_on_any_number_of_threads()
    {
        ScheduledInterval[] day = Hours(8, hour => 100 + 20 * hour, variation: 0.25);
        (double, double?)[] Plan(int threads)
        {
            SimulationOptions options = new(1) { Threads = threads, Replications = 800 };
            var planner = new StaffingPlanner(new([new ServiceLevelTarget(0.8)]), options, Quiet);
            return [.. planner.Plan(day).Select(row => (row.Agents, row.ServiceLevelMargin))];
        }

        Assert.Equal(Plan(threads: 1), Plan(threads: 7));
    }

    // MathNet gives 0 near the origin, where the first term of the series is exact.
    private static double GammaShareBelow(double shape, double x) =>
        x < 1e-10 ? Math.Pow(x, shape) / MathNet.Numerics.SpecialFunctions.Gamma(shape + 1) : Gamma.CDF(shape, 1, x);

    private static double Read(Performance row, string name) => (double)row.GetType().GetProperty(name).GetValue(row);

    private static ScheduledInterval[] Hours(int count, Func<int, double> calls, double variation)
    {
        const double HandleTime = 30;
        ScheduledInterval Hour(int hour)
        {
            double rate = calls(hour) / 3600;
            Traffic traffic = Load(rate * HandleTime, HandleTime, Exponential(60)) with
            {
                Interval = 3600,
                RateDeviation = variation * rate,
                Thresholds = new() { Within = 2 },
            };
            var start = new IntervalTime(
                IntervalTime.Monday + hour * TimeSpan.TicksPerHour,
                Stamp.NoOffset,
                TimeKind.Dated
            );
            return new(hour, $"Row {hour + 1}", null, start, traffic, 0);
        }

        return [.. Enumerable.Range(0, count).Select(Hour)];
    }
}
