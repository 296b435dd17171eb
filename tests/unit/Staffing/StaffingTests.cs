using CsCheck;
using static MmnG.Tests.Given;

namespace MmnG.Tests;

public class StaffingTests
{
    private static Gen<(Target Target, Func<Performance, bool> IsMet)> AnyTarget =>
        Gen.Select(Gen.Int[0, 5], Gen.Int[2, 98], (kind, percent) => (kind, percent / 100.0) switch
            {
                (0, var share) => (
                    (Target)new ServiceLevelTarget(share),
                    (Func<Performance, bool>)(p => p.ServiceLevel >= share)
                ),
                (1, var share) => (new MaxAbandonTarget(share / 4), p => p.AbandonProbability <= share / 4),
                (2, var share) => (new MaxAverageWaitTarget(30 * share), p => p.AverageWaitSeconds <= 30 * share),
                (3, var share) => (new MaxAverageSpeedOfAnswerTarget(30 * share), p =>
                    p.AverageSpeedOfAnswerSeconds <= 30 * share
                ),
                (4, var share) => (new MaxDelayProbabilityTarget(share * 0.9), p => p.DelayProbability <= share * 0.9),
                (_, var share) => (new MaxOccupancyTarget(0.5 + share / 2), p => p.Occupancy <= 0.5 + share / 2),
            });

    [Theory]
    [InlineData(10, 12, 13, 14)]
    [InlineData(100, 98, 100, 108)]
    [InlineData(1000, 902, 953, 1015)]
    [InlineData(10000, 8671, 9501, 10021)]
    public void Known_answers(double load, double forServiceLevel, double forAbandonment, double byErlangC)
    {
        Assert.Equal(forServiceLevel, Staff(Load(load, 300, Exponential(120)), new ServiceLevelTarget(0.8)).Agents);
        Assert.Equal(byErlangC, Staff(Load(load, 300, Infinite), new ServiceLevelTarget(0.8)).Agents);
        Staffing both = Staff(
            Load(load, 300, Exponential(120)),
            new ServiceLevelTarget(0.8),
            new MaxAbandonTarget(0.05)
        );
        Assert.Equal((forAbandonment, "MaxAbandon"), (both.Agents, both.BindingTarget));
    }

    [Fact]
    public void Fractional_Erlang_C_with_shrinkage()
    {
        Staffing result = new StaffingSearch(new([new ServiceLevelTarget(0.8)], shrinkage: 0.3, fractional: true)).Find(
            Load(10, 180, Infinite) with
            {
                Thresholds = new(19.8),
            }
        );
        Expect.Near(13.043, result.Agents, 0, 5e-4);
        Expect.Near(18.63, result.ScheduledAgents, 0, 5e-3);
        Assert.InRange(result.ServiceLevel.Value, 0.8, 0.8 + 1e-8);
    }

    [Theory]
    [InlineData(21, 30)]
    [InlineData(22, 32)]
    [InlineData(700_000, 1_000_000)]
    public void Shrinkage_rounds_once(double agents, double scheduled) =>
        Assert.Equal(scheduled, new StaffingGoal([], agents, shrinkage: 0.3).Scheduled(agents));

    [Fact]
    public void The_search_equals_brute_force() =>
        Gen.Select(
                Gen.OneOf(AnyPatience, AnyPatience, Gen.Const(Infinite)),
                Spread(0.05, 150).Array[3],
                AnyTarget.Array[1, 3],
                Gen.Enum<ServiceLevelDefinition>()
            )
            .ForAll(250, given =>
            {
                var (patience, loads, targets, definition) = given;
                var search = new StaffingSearch(new([.. targets.Select(target => target.Target)]));
                foreach (double load in loads.Append(loads[0] * 1.03))
                {
                    Traffic traffic = Load(load, 240, patience) with { Definition = definition };
                    int least = Enumerable
                        .Range(1, 1000)
                        .First(n => traffic.With(n).IsStable && targets.All(target => target.IsMet(new(traffic, n))));
                    Assert.Equal(least, search.Find(traffic).Agents);
                }
            });

    [Fact]
    public void At_any_load_one_agent_fewer_misses_the_target() =>
        Gen.Select(AnyPatience, Spread(150, 4e5), AnyTarget, Gen.Bool)
            .ForAll(1000, given =>
            {
                var (patience, load, (target, isMet), fractional) = given;
                Traffic traffic = Load(load, 240, patience);
                Staffing result = new StaffingSearch(new([target], fractional: fractional)).Find(traffic);
                Assert.True(isMet(result));
                Assert.True(result.Agents == 1 || !isMet(new(traffic, result.Agents - (fractional ? 1e-3 : 1))));
            });

    [Fact]
    public void The_cost_optimum_equals_brute_force() =>
        Gen.Select(AnyPatience, Spread(0.5, 120), Spread(0.2, 30), Spread(0.1, 300), Gen.Bool)
            .ForAll(200, given =>
            {
                var (patience, load, perAbandon, perHourWaited, withTarget) = given;
                Traffic traffic = Load(load, 240, patience);
                Target[] targets = withTarget ? [new ServiceLevelTarget(0.6)] : [];
                double Cost(Performance p) =>
                    20 * p.Agents
                    + perAbandon * p.CallsPerHour * p.AbandonProbability.Value
                    + perHourWaited * p.AverageQueueLength.Value;
                Performance best = Enumerable
                    .Range(1, 220)
                    .Select(n => new Performance(traffic, n))
                    .Where(p => !withTarget || p.ServiceLevel >= 0.6)
                    .MinBy(Cost);

                Staffing result = new StaffingSearch(new(targets, costs: new(20, perAbandon, perHourWaited))).Find(
                    traffic
                );
                Assert.Equal(best.Agents, result.Agents);
                Expect.Near(Cost(best), result.CostPerHour);
                Staffing fractional = new StaffingSearch(
                    new(targets, costs: new(20, perAbandon, perHourWaited), fractional: true)
                ).Find(traffic);
                Assert.InRange(fractional.CostPerHour.Value, 0, Cost(best) * (1 + 1e-12));
            });

    [Fact]
    public void Capacity_and_staffing_invert_each_other() =>
        Gen.Select(AnyPatience, Spread(2, 1e5), Gen.Int[50, 95], Gen.Bool)
            .ForAll(400, given =>
            {
                var (patience, spread, percent, both) = given;
                double agents = Math.Round(spread);
                Target[] targets = both
                    ? [new ServiceLevelTarget(percent / 100.0), new MaxAbandonTarget(0.03)]
                    : [new ServiceLevelTarget(percent / 100.0)];
                double load = Capacity.Find(Load(0, 240, patience), agents, new(targets)).OfferedLoad;
                Assert.Equal(agents, Staff(Load(load, 240, patience), targets).Agents);
                Assert.Equal(agents + 1, Staff(Load(load * (1 + 1e-7), 240, patience), targets).Agents);
            });

    [Fact]
    public void Qed_staffing_for_a_delay_target_is_the_square_root_rule()
    {
        // With g0 = μ, (4.4) is 1 − Φ(β), and 15.87% is β = 1.
        Assert.Equal(
            1032,
            Staff(Load(1000, 300, Exponential(300), Method.Qed), new MaxDelayProbabilityTarget(0.158655254)).Agents
        );
    }

    [Fact]
    public void Efficiency_driven_staffing_meets_an_abandonment_target_exactly() =>
        Assert.Equal(
            950,
            Staff(Load(1000, 300, Exponential(120), Method.EfficiencyDriven), new MaxAbandonTarget(0.05)).Agents
        );

    [Fact]
    public void An_uncertain_volume_needs_more_agents_and_no_more_than_that()
    {
        Traffic traffic = Load(500, 300, Exponential(120)) with { RateDeviation = 60.0 / 300 };
        Staffing result = Staff(traffic, new ServiceLevelTarget(0.9));
        Assert.True(result.Agents > Staff(traffic with { RateDeviation = 0 }, new ServiceLevelTarget(0.9)).Agents);
        Assert.InRange(0.9, new Performance(traffic, result.Agents - 1).ServiceLevel.Value, result.ServiceLevel.Value);
    }

    [Fact]
    public void What_cannot_be_reached_is_refused()
    {
        Expect.Refusal(Problem.UnreachableTarget, () => _ = new ServiceLevelTarget(1));
        Expect.Refusal(Problem.UnreachableTarget, () => _ = new MaxAverageWaitTarget(0));
        Expect.Refusal(Problem.NoTarget, () => _ = new StaffingGoal([]));
        Expect.Refusal(
            Problem.UnreachableTarget,
            () => Staff(Load(2e6, 300, Exponential(120)), new MaxAbandonTarget(0.05)),
            "1,000,000"
        );
        Expect.Refusal(Problem.AssumptionFails, () =>
            Staff(Load(100, 300, Exponential(120), Method.EfficiencyDriven), new MaxOccupancyTarget(0.9))
        );
        Expect.Refusal(Problem.MeasureNotGiven, () =>
            Staff(Load(100, 300, Exponential(120, balk: 0.2), Method.QedBalking), new ServiceLevelTarget(0.8))
        );
        Expect.Refusal(Problem.UnboundedCapacity, () =>
            Capacity.Find(Load(0, 300, Exponential(120)), 50, new([new MaxAverageWaitTarget(130)]))
        );
        Expect.Refusal(Problem.UnboundedCapacity, () =>
            Capacity.Find(Load(0, 300, Infinite), 50, new([new MaxAbandonTarget(0.05)]))
        );
    }
}
