using static MmnG.Tests.Given;

namespace MmnG.Tests;

public class PlanTunerTests
{
    private const int Replications = 400;
    private const double LongestWait = 1e6;

    // The tuner pauses, copies and skips. The check runs every replication from the start for each staffing.
    [Theory]
    [InlineData(200, 0, 1)]
    [InlineData(200, 0.3, 1)]
    [InlineData(200, 0.3, 0.8)]
    [InlineData(1500, 0, 1)]
    [InlineData(1500, 0.3, 1)]
    public void A_tuned_plan_is_the_least_that_meets_the_target_on_its_own_replications(
        double handleTime,
        double variation,
        double factor
    )
    {
        OpenStretch stretch = new([.. Enumerable.Range(0, 12).Select(i => Row(i, handleTime, variation, factor))], 0);
        for (int seed = 0; seed < 4; seed++)
        {
            var options = new SimulationOptions(seed) { Replications = Replications };
            int[] firstPlan = [.. stretch.Intervals.Select(_ => 10)];
            double[] longestWaits = [.. firstPlan.Select(_ => LongestWait)];
            var tuner = new PlanTuner(
                stretch,
                firstPlan,
                longestWaits,
                new([new ServiceLevelTarget(0.8)]),
                options,
                default
            );
            Assert.True(tuner.Tune(_ => { }));

            int[] plan = tuner.Plan();
            Expect.All(Levels(stretch, plan, options), level => Assert.InRange(level, 0.8 - 1e-9, 1));
            for (int i = 0; i < plan.Length; i++)
            {
                int[] fewer = [.. plan];
                fewer[i]--;
                Assert.InRange(Levels(stretch, fewer, options).Take(i + 1).Min(), 0, 0.8);
            }
        }
    }

    private static double[] Levels(OpenStretch stretch, int[] plan, SimulationOptions options)
    {
        bool hasPairs = stretch.Intervals[0].Traffic.AgentFactor != 1;
        Period[] periods = stretch.WithAgents(plan).Periods(options, hasPairs);
        var batches = new ReplicationBatches(stretch, Replications);
        var tallies = new CallTally[plan.Length];
        Stratum[] strata = batches.SharedStrata(stretch.Random(options.Seed, Replications, forTuning: true));
        for (int member = 0; member < Replications; member++)
        {
            var replication = new Replication(periods);
            replication.Begin(stretch.Random(options.Seed, member, forTuning: true), strata[member]);
            replication.RunToEnd(tallies, log: null, default);
        }

        ServiceLevelDefinition definition = stretch.Intervals[0].Traffic.Definition;
        return [.. tallies.Select(tally => tally.ToMeasures(hasAssumedTail: false).ServiceLevel(definition))];
    }

    private static ScheduledInterval Row(int index, double handleTime, double variation, double factor)
    {
        double load = 12 + 6 * Math.Sin(index);
        Traffic traffic = Load(load, handleTime, Exponential(300)) with
        {
            Interval = 900,
            RateDeviation = variation * load / handleTime,
            AgentFactor = factor,
        };
        long start = IntervalTime.Monday + index * 900 * TimeSpan.TicksPerSecond;
        return new(index, $"Row {index + 1}", null, new(start, Stamp.NoOffset, TimeKind.Daily), traffic, 1);
    }
}
