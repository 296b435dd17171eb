using CsCheck;
using static MmnG.Tests.Given;

namespace MmnG.Tests;

public class UncertainCapacityTests
{
    private const double HandleTime = 300;

    private static readonly Target[][] Goals =
    [
        [new ServiceLevelTarget(0.8)],
        [new ServiceLevelTarget(0.3)],
        [new ServiceLevelTarget(0.95), new MaxOccupancyTarget(0.6)],
        [new MaxAbandonTarget(0.01)],
        [new MaxAverageWaitTarget(3)],
        [new MaxAverageSpeedOfAnswerTarget(2)],
        [new MaxDelayProbabilityTarget(0.2)],
        [new MaxOccupancyTarget(0.1)],
    ];

    [Fact]
    public void The_capacity_is_the_upper_end_of_the_volumes_that_meet_the_target()
    {
        Traffic traffic = Uncertain(load: 0, deviation: 100 / 12.0, Exponential(120));
        Capacity capacity = Capacity.Find(traffic, 30, new([new ServiceLevelTarget(0.8)]));
        Expect.Near(275.877, capacity.OfferedLoad * 12, relative: 0, absolute: 5e-4);
    }

    // The best service level is found here by a plain scan, so that only a sliver of volumes meets the target.
    [Fact]
    public void A_target_just_under_the_peak_is_met_and_one_just_over_it_is_refused()
    {
        Traffic At(double load) => Uncertain(load, deviation: 100 / 12.0, Exponential(120));
        Performance best = Enumerable
            .Range(0, 300)
            .Select(step => new Performance(At(9 + step / 50.0), 30))
            .MaxBy(row => row.ServiceLevel);
        double peak = best.ServiceLevel.Value;

        Capacity capacity = Capacity.Find(At(0), 30, new([new ServiceLevelTarget(peak - 1e-7)]));
        Assert.InRange(capacity.OfferedLoad, best.OfferedLoad, best.OfferedLoad + 0.05);
        Expect.Refusal(
            Problem.UnreachableTarget,
            () => Capacity.Find(At(0), 30, new([new ServiceLevelTarget(peak + 1e-5)])),
            "CallsStandardDeviation"
        );
    }

    [Fact]
    public void Staffed_agents_can_take_their_calls_and_their_capacity_needs_them_all() =>
        Gen.Select(AnyPatience, Spread(0.3, 2000), Spread(0.02, 8), Pick(Goals))
            .ForAll(50, given =>
            {
                var (patience, load, variation, targets) = given;
                Traffic At(double volume) => Uncertain(volume, variation * load, patience);
                double agents = Staff(At(load), targets).Agents;
                double capacity = Capacity.Find(At(0), agents, new(targets)).OfferedLoad;
                Assert.InRange(capacity, load, double.MaxValue);
                Assert.Equal(agents, Staff(At(capacity), targets).Agents);
                Assert.Equal(agents + 1, Staff(At(capacity * (1 + 1e-5)), targets).Agents);
            });

    // The searches for agents, by targets and by costs, rest on this. With a deviation well above the mean it fails for
    // measures of answered calls alone, as docs/methods.md explains.
    [Fact]
    public void More_agents_make_no_measure_worse() =>
        Gen.Select(AnyPatience, Spread(1, 300), Spread(0.05, 1), Gen.Enum<ServiceLevelDefinition>())
            .ForAll(30, given =>
            {
                var (patience, load, variation, definition) = given;
                Traffic traffic = Uncertain(load, variation * load, patience) with { Definition = definition };
                double[] before = Burdens(new(traffic, load / 4));
                for (double agents = load / 3; agents < 6 * load; agents *= 1.4)
                {
                    double[] after = Burdens(new(traffic, agents));
                    for (int i = 0; i < after.Length; i++)
                        Assert.InRange(after[i], 0, before[i] + 1e-6);
                    before = after;
                }
            });

    private static double[] Burdens(Performance row) =>
        [
            1 - row.ServiceLevel.Value,
            row.AbandonProbability.Value,
            row.DelayProbability.Value,
            row.Occupancy.Value,
            row.AverageWaitSeconds.Value,
            row.AverageSpeedOfAnswerSeconds.Value,
        ];

    private static Traffic Uncertain(double load, double deviation, Patience patience) =>
        Load(load, HandleTime, patience) with
        {
            RateDeviation = deviation / HandleTime,
        };
}
