using CsCheck;
using static MmnG.Tests.Given;

namespace MmnG.Tests;

public class ExactPropertyTests
{
    private static Gen<(Traffic Traffic, double Agents)> AnyQueue =>
        from patience in AnyPatience
        from agents in Spread(1, 1e6)
        from tilt in Gen.OneOf(
            Gen.Int[-400, 400].Select(beta => Math.Exp(beta / 100.0 / Math.Sqrt(agents))),
            Spread(0.01, 100)
        )
        from handleTime in Spread(10, 3000)
        from within in Spread(0.1, 600)
        from brief in Spread(0.1, 60)
        select (Load(agents * tilt, handleTime, patience) with { Thresholds = new(within, brief) }, agents);

    [Fact]
    public void The_example_of_Section_1_1()
    {
        var result = new Performance(new(Exponential(240)) { ArrivalRate = 6000 / 3600.0, HandleTime = 240 }, 400);
        Expect.Near(0.5066491298, result.DelayProbability);
        Expect.Near(0.01994295881, result.AbandonProbability);
        Expect.Near(4.786310113, result.AverageWaitSeconds);
        Expect.Near(0.9800570412, result.Occupancy);
        Assert.Equal(("Qed", 0, 0), (result.Regime, result.Beta, result.Gamma));
    }

    [Theory]
    [InlineData("Offered", 0.8033)]
    [InlineData("Answered", 0.8908)]
    [InlineData("ExcludeAbandonsWithinTarget", 0.8882)]
    [InlineData("AbandonsWithinTargetCount", 0.8989)]
    [InlineData("OfferedWait", 0.8805)]
    public void Service_level_definitions_at_load_1000(string definition, double expected) =>
        Expect.Near(
            expected,
            new Performance(
                Load(1000, 300, Exponential(120)) with
                {
                    Definition = Enum.Parse<ServiceLevelDefinition>(definition),
                },
                902
            ).ServiceLevel,
            0,
            5e-5
        );

    [Fact]
    public void Erlang_C_where_factorials_overflow() =>
        Expect.Near(0.9012833, new Performance(Load(143, 300, Infinite), 144).DelayProbability, 0, 5e-8);

    [Theory]
    [InlineData(44.34 / 1800, 646, 14.01)]
    [InlineData(6000 / 3600.0, 240, 400)]
    [InlineData(0.1 + 0.2, 10, 3.0000000000000009)]
    public void Erlang_C_without_spare_agents_has_no_steady_state(double rate, double handleTime, double agents) =>
        Expect.Refusal(
            Problem.NoSteadyState,
            () => _ = new Performance(new(Infinite) { ArrivalRate = rate, HandleTime = handleTime }, agents),
            "Add agents"
        );

    [Fact]
    public void The_four_service_measures_sum_to_one_and_the_identities_of_Section_9_hold() =>
        AnyQueue.ForAll(20_000, given =>
        {
            var (traffic, agents) = given;
            var result = new Performance(traffic, agents);
            Expect.Near(
                1,
                result.ServiceLevel
                    + result.ServedLateProbability
                    + result.ShortAbandonProbability
                    + result.LateAbandonProbability,
                1e-11
            );
            Assert.InRange(result.Measures.Occupancy, 0, 1 + 1e-9);
            Assert.InRange(result.AverageWaitSeconds.Value, 0, result.AverageOfferedWaitSeconds.Value * (1 + 1e-12));
            Expect.Near(
                result.ServiceLevel.Value / (1 - result.ShortAbandonProbability.Value),
                new Performance(
                    traffic with
                    {
                        Definition = ServiceLevelDefinition.ExcludeShortAbandons,
                    },
                    agents
                ).ServiceLevel,
                1e-9
            );

            // (9.12) times P{Ab}: λ·E[V; Ab] = (λ − nμ)·E[V] + P{V > 0}.
            double rate = traffic.ArrivalRate,
                excess = (rate - agents / traffic.HandleTime.Value) * result.AverageOfferedWaitSeconds.Value;
            double queued = result.QueueProbability.Value;
            Expect.Near(
                excess + queued,
                rate * (result.AverageOfferedWaitOfAbandonedSeconds ?? 0) * result.AbandonProbability,
                0,
                1e-9 * (Math.Abs(excess) + queued) + 1e-250
            );
        });

    [Fact]
    public void Every_target_eases_with_more_agents() =>
        Gen.Select(AnyQueue, Spread(1e-3, 2), Gen.Enum<ServiceLevelDefinition>())
            .ForAll(5000, given =>
            {
                var ((traffic, agents), step, definition) = given;
                traffic = traffic with { Definition = definition };
                Performance fewer = new(traffic, Math.Max(1, agents - step * Math.Sqrt(agents))),
                    more = new(traffic, agents);
                void Falls(Func<Performance, double?> measure) =>
                    Assert.True(measure(more) <= measure(fewer) + 1e-9 * Math.Abs(measure(fewer).Value) + 1e-30);
                Falls(result => -result.ServiceLevel);
                Falls(result => result.AbandonProbability);
                Falls(result => result.AverageWaitSeconds);
                Falls(result => result.AverageSpeedOfAnswerSeconds);
                Falls(result => result.DelayProbability);
                Falls(result => result.Occupancy);
            });

    [Fact]
    public void Erlang_A_agrees_with_its_birth_death_chain() =>
        Gen.Select(Gen.Int[1, 3000], Spread(0.7, 1.6), Spread(20, 600))
            .ForAll(300, given =>
            {
                var (agents, tilt, patience) = given;
                double load = agents * tilt,
                    impatience = 300 / patience;
                double[] logWeight = new double[agents + 30_000];
                for (int k = 1; k < logWeight.Length; k++)
                {
                    logWeight[k] =
                        logWeight[k - 1]
                        + Math.Log(load / (Math.Min(k, agents) + Math.Max(0, k - agents) * impatience));
                }

                double top = logWeight.Max();
                double[] weight = [.. logWeight.Select(log => Math.Exp(log - top))];
                double waiting = weight.Skip(agents).Select((w, queued) => w * queued).Sum() / weight.Sum();

                var result = new Performance(Load(load, 300, Exponential(patience)), agents);
                Expect.Near(weight.Skip(agents).Sum() / weight.Sum(), result.QueueProbability);
                Expect.Near(waiting, result.AverageQueueLength);
                Expect.Near(waiting * impatience / load, result.AbandonProbability);
            });

    [Fact]
    public void The_limits_are_Erlang_B_and_Erlang_C() =>
        Gen.Select(Spread(1, 1e6), Gen.Int[1, 400])
            .ForAll(200, given =>
            {
                int agents = (int)given.Item1;
                double load = agents * Math.Exp(-given.Item2 / 100.0 / Math.Sqrt(agents));
                Expect.Near(
                    ErlangB(load, agents),
                    new Performance(Load(load, 300, Exponential(60, balk: 1)), agents).AbandonProbability
                );
                double overload = agents * (double)agents / load;
                Expect.Near(
                    ErlangB(overload, agents),
                    new Performance(Load(overload, 300, Exponential(60, balk: 1)), agents).AbandonProbability
                );

                double blocked = ErlangB(load, agents),
                    delayed = blocked / (1 - load / agents * (1 - blocked));
                var erlangC = new Performance(Load(load, 300, Infinite), agents);
                Expect.Near(delayed, erlangC.DelayProbability);
                Expect.Near(1 - delayed * Math.Exp(-(agents - load) * 20 / 300), erlangC.ServiceLevel);
                Expect.Near(delayed * 300 / (agents - load), erlangC.AverageSpeedOfAnswerSeconds);
                Assert.Equal((0, null), (erlangC.AbandonProbability, erlangC.AverageTimeToAbandonSeconds));

                Expect.Near(
                    delayed,
                    new Performance(Load(load, 0.01, Exponential(1e9)), agents).DelayProbability,
                    1e-5
                );
                Expect.Near(
                    blocked,
                    new Performance(Load(load, 1e7, Exponential(1e-6)), agents).AbandonProbability,
                    1e-5
                );
            });

    [Fact]
    public void Quantiles_invert_the_wait_distribution() =>
        Gen.Select(AnyQueue, Gen.Int[1, 999])
            .ForAll(500, given =>
            {
                var ((traffic, agents), permille) = given;
                double left = 1 - permille / 1000.0,
                    time = WaitDistributionPoint.OfQuantile(traffic, agents, permille / 1000.0).Seconds.Value;
                Assert.True(WaitDistributionPoint.At(traffic, agents, time * (1 + 1e-9)).WaitExceeds <= left + 1e-9);
                Assert.True(
                    time == 0 || WaitDistributionPoint.At(traffic, agents, time * (1 - 1e-9)).WaitExceeds >= left - 1e-9
                );
            });

    [Theory]
    [InlineData(100, 100, 15)]
    [InlineData(5000, 5100, 400)]
    [InlineData(2, 3, 3)]
    public void An_uncertain_volume_gives_the_plain_average_over_callers(double load, double agents, double deviation)
    {
        Traffic traffic = Load(load, 300, Family(PatienceFamily.Weibull, 120));
        double shape = load * load / (deviation * deviation);
        Performance[] days =
        [
            .. Enumerable
                .Range(0, 20_000)
                .Select(i => MathNet.Numerics.Distributions.Gamma.InvCDF(shape, shape / load, (i + 0.5) / 20_000))
                .Where(drawn => drawn > 1e-8)
                .Select(drawn => new Performance(traffic with { ArrivalRate = drawn / 300 }, agents)),
        ];
        double PerCaller(Func<Performance, double?> measure) =>
            days.Sum(day => day.OfferedLoad * measure(day).Value) / days.Sum(day => day.OfferedLoad);

        traffic = traffic with { RateDeviation = deviation / 300 };
        var result = new Performance(traffic, agents);
        Expect.Near(PerCaller(day => day.ServiceLevel), result.ServiceLevel, 1e-3);
        Expect.Near(PerCaller(day => day.AbandonProbability), result.AbandonProbability, 1e-3);
        Expect.Near(PerCaller(day => day.AverageWaitSeconds), result.AverageWaitSeconds, 1e-3);
        Expect.Near(
            PerCaller(day => day.AverageSpeedOfAnswerSeconds * (1 - day.AbandonProbability))
                / PerCaller(day => 1 - day.AbandonProbability),
            result.AverageSpeedOfAnswerSeconds,
            1e-3
        );
        Expect.Near(days.Sum(day => day.Occupancy.Value) / 20_000, result.Occupancy, 1e-3);
        Expect.Near(
            1 - PerCaller(day => day.Measures.WaitInTime),
            WaitDistributionPoint.At(traffic, agents, 20).WaitExceeds,
            1e-3
        );
    }

    private static double ErlangB(double load, int agents) =>
        Enumerable.Range(1, agents).Aggregate(1.0, (blocked, n) => load * blocked / (n + load * blocked));
}
