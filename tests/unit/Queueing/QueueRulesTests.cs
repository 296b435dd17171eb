using System.Text.Json;
using CsCheck;
using static MmnG.Tests.Given;

namespace MmnG.Tests;

public class QueueRulesTests
{
    private static readonly Patience LongCurve = Law(
        PatienceFamily.Empirical,
        (PatienceSpec.Time, [.. Enumerable.Range(0, 300).Select(second => (double)second)]),
        (PatienceSpec.Survival, [.. Enumerable.Range(0, 300).Select(second => 0.97 * Math.Exp(-second / 200.0))]),
        (PatienceSpec.TailMean, [200])
    );

    private static Gen<Patience> AnyLaw => Gen.OneOf(AnyPatience, AnyPatience, Pick(Infinite, LongCurve));

    [Fact]
    public void The_reference_cases_are_matched()
    {
        var cases = JsonSerializer.Deserialize<JsonElement[]>(File.ReadAllText(TestData.File("lines.json")));
        Expect.All(cases, one =>
        {
            double? Given(string name) =>
                one.GetProperty("Traffic").TryGetProperty(name, out JsonElement value) ? value.GetDouble() : null;
            void Check(string name, double actual) =>
                Expect.Near(one.GetProperty("Expected").GetProperty(name).GetDouble(), actual, 1e-6, what: name);

            var traffic = new Traffic(ReferenceTests.PatienceOf(one.GetProperty("Patience")))
            {
                ArrivalRate = Given("CallsPerHour").Value / 3600,
                HandleTime = Given("HandleTime"),
                Rules = new()
                {
                    Lines = (int?)Given("Lines"),
                    Redial = Given("RedialProbability") ?? 0,
                    BlockedRedial = Given("BlockedRedialProbability") ?? 0,
                    Concurrency = (int)(Given("Concurrency") ?? 1),
                    Slowdown = Given("ConcurrencySlowdown") ?? 0,
                },
            };
            QueueMeasures actual = Measure(traffic, Given("Agents").Value);
            Check("BlockedProbability", actual.Blocked);
            Check("AbandonProbability", actual.Abandoned);
            Check("ServiceLevel", actual.ServiceLevel(ServiceLevelDefinition.Offered));
            Check("AverageSpeedOfAnswerSeconds", actual.SpeedOfAnswer);
            Check("AttemptsPerHour", actual.Attempts * Given("CallsPerHour").Value);
        });
    }

    [Fact]
    public void All_three_together_agree_with_a_birth_death_chain()
    {
        var cases =
            from agents in Spread(1, 600).Select(Math.Round)
            from chats in Gen.Int[1, 4]
            from slowdown in Pick(0, 0.1, 0.6, 0.99, 1, 1.3)
            from linesPerPlace in Spread(0.3, 3)
            from tilt in Spread(0.5, 2)
            from patience in Gen.OneOf(Spread(20, 2000), Pick(double.PositiveInfinity))
            from redial in Pick(0, 0.5, 1)
            from blockedRedial in Pick(0, 0.8)
            let rules = new QueueRules
            {
                Lines = (int)Math.Ceiling(agents * chats * linesPerPlace),
                Redial = redial,
                BlockedRedial = blockedRedial,
                Concurrency = chats,
                Slowdown = slowdown,
            }
            select (agents, rules, load: tilt * agents * chats / (1 + slowdown * (chats - 1)), patience);

        cases.ForAll(1500, given =>
        {
            var (agents, rules, load, patience) = given;
            Patience law = double.IsInfinity(patience) ? Infinite : Exponential(patience);
            var result = new Performance(Load(load, 300, law) with { Rules = rules }, agents);
            QueueMeasures actual = result.Measures;

            double rate = actual.Attempts * load / 300;
            double[] states = Chain(rate, (int)agents, rules, patience);
            int places = (int)agents * rules.Concurrency;
            double waiting = states.Select((share, calls) => share * Math.Max(0, calls - places)).Sum();
            double abandoned = waiting / patience / rate;
            Expect.Near(states[^1], actual.Blocked, 1e-7, 1e-12, "blocked");
            Expect.Near(states[..^1].Skip(places).Sum(), actual.Queued, 1e-7, 1e-12, "queued");
            Expect.Near(abandoned, actual.Abandoned, 1e-7, 1e-12, "abandoned");
            Expect.Near(waiting / rate, actual.Wait, 1e-7, 1e-12, "wait");
            Expect.Near(waiting, result.AverageQueueLength, 1e-7, 1e-10, "queue length");
            double firstShare = 1 - rules.Redial * abandoned - rules.BlockedRedial * states[^1];
            Expect.Near(1 / firstShare, actual.Attempts, 1e-7, what: "attempts");
        });
    }

    // Calls end at the full rate whenever the agents are full, and at the rate of those in service otherwise.
    [Fact]
    public void Calls_are_answered_as_fast_as_they_end_for_any_patience_and_fractional_agents()
    {
        var cases =
            from patience in AnyLaw
            from lines in Spread(2, 2e5).Select(Math.Round)
            from share in Gen.OneOf(Spread(1e-4, 0.9), Spread(1e-5, 1.5).Select(places => places / lines))
            from tilt in Gen.OneOf(Spread(0.9, 1.2), Spread(0.05, 50))
            from within in Spread(0.1, 600)
            select (patience, lines, agents: lines * (1 - share), tilt, within);

        cases.ForAll(5000, given =>
        {
            var (patience, lines, agents, tilt, within) = given;
            double load = agents * tilt;
            Traffic traffic = Load(load, 300, patience) with
            {
                Rules = new() { Lines = (int)lines },
                Thresholds = new(within),
            };
            QueueMeasures actual = Measure(traffic, agents);
            double full = actual.Queued + actual.Blocked;
            double free = 1 - full;
            double oneFree = free / (load * Math.Exp(new IncompleteGamma(agents).LogUpperPerKernel(load)));
            Expect.Near(1, actual.Served + actual.Abandoned + actual.Blocked, 1e-8, what: "sum");
            Expect.Near(free - oneFree + full / tilt, actual.Served, 2e-7, 1e-9 / tilt / Math.Min(1, load), "flow");

            WaitTail tail = traffic.Solver().TailAt(traffic.With(agents), within);
            Expect.Near(actual.ServedLate + actual.AbandonedAfterTarget, tail.WaitExceeds, 1e-6, 1e-12, "tail");
        });
    }

    [Fact]
    public void Very_many_lines_change_nothing() =>
        Gen.Select(AnyLaw, Spread(1, 1000))
            .ForAll(300, given =>
            {
                Traffic plain = Load(given.Item2, 300, given.Item1);
                QueueMeasures expected = Measure(plain, given.Item2 + 2);
                QueueMeasures actual = Measure(plain with { Rules = new() { Lines = 1_000_000 } }, given.Item2 + 2);
                Expect.Near(expected.ServedInTime, actual.ServedInTime);
                Expect.Near(expected.Abandoned, actual.Abandoned);
                Expect.Near(expected.Wait, actual.Wait);
                Assert.Equal(0, actual.Blocked);
            });

    [Theory]
    [InlineData(24, 0.3)]
    [InlineData(20, 0.3)]
    [InlineData(40, 1)]
    public void Fractional_agents_of_chat_lie_between_whole_ones(int lines, double slowdown)
    {
        Traffic traffic = Load(9, 300, Exponential(120)) with
        {
            Rules = new()
            {
                Lines = lines,
                Concurrency = 3,
                Slowdown = slowdown,
            },
        };
        double[] agents = [6, 6 + 1e-5, 6.3, 6.7, 7 - 1e-5, 7];
        double[] served = [.. agents.Select(count => Measure(traffic, count).Served)];
        Assert.Equal(served.Order(), served);
        Expect.Near(served[0], served[1], 1e-5);
        Expect.Near(served[^1], served[^2], 1e-5);
    }

    [Theory]
    [InlineData(24, 120)]
    [InlineData(30, double.PositiveInfinity)]
    public void An_uncertain_volume_weighs_each_day_by_its_attempts(int lines, double patience)
    {
        Traffic certain = Load(20, 300, double.IsInfinity(patience) ? Infinite : Exponential(patience)) with
        {
            Rules = new()
            {
                Lines = lines,
                Redial = 0.4,
                BlockedRedial = 0.7,
            },
        };
        (double First, double All, double Blocked, double Waited, double Late) sums = default;
        for (double ratio = 0.02; ratio < 4; ratio += 0.02)
        {
            QueueMeasures day = Measure(certain with { ArrivalRate = ratio * certain.ArrivalRate }, 20);
            double first = ratio * Math.Pow(ratio, 24) * Math.Exp(-25 * ratio);
            sums.First += first;
            sums.All += first * day.Attempts;
            sums.Blocked += first * day.Attempts * day.Blocked;
            sums.Waited += first * day.Attempts * day.Wait;
            sums.Late += first * day.Attempts * (day.ServedLate + day.AbandonedAfterTarget);
        }

        Traffic uncertain = certain with { RateDeviation = certain.ArrivalRate / 5 };
        QueueMeasures actual = Measure(uncertain, 20);
        Expect.Near(sums.All / sums.First, actual.Attempts, 1e-6);
        Expect.Near(sums.Blocked / sums.All, actual.Blocked, 1e-6);
        Expect.Near(sums.Waited / sums.All, actual.Wait, 1e-6);
        Expect.Near(sums.Late / sums.All, uncertain.Solver().TailAt(uncertain.With(20), 20).WaitExceeds, 1e-6);
    }

    [Fact]
    public void A_blocked_call_counts_and_is_never_in_time()
    {
        // Erlang B: with a load of 1 on 2 lines, 0.5/2.5 are blocked.
        QueueMeasures actual = Measure(Load(1, 300, Infinite) with { Rules = new() { Lines = 2 } }, 5);
        Expect.All(Enum.GetValues<ServiceLevelDefinition>(), one => Expect.Near(0.8, actual.ServiceLevel(one)));
        Expect.Near(0.8 / 5, actual.Occupancy);
    }

    [Theory]
    [InlineData(null, 1, 0, 10, "-RedialProbability")]
    [InlineData(12, 1, 1, 10, "-BlockedRedialProbability")]
    [InlineData(12, 0.5, 1, 12.5, "-BlockedRedialProbability")] // Two who wait give up at 2 × 0.5 × 300/120.
    public void Redials_settle_only_below_the_load_that_can_leave(
        int? lines,
        double redial,
        double blockedRedial,
        double mostLoad,
        string cure
    )
    {
        Traffic At(double load) =>
            Load(load, 300, Exponential(120)) with
            {
                Rules = new()
                {
                    Lines = lines,
                    Redial = redial,
                    BlockedRedial = blockedRedial,
                },
            };

        QueueMeasures near = Measure(At(0.9999 * mostLoad), 10);
        Expect.Near(1, near.Attempts * (1 - redial * near.Abandoned - blockedRedial * near.Blocked), 1e-6);
        Assert.False(At(mostLoad).With(10).IsStable);
        Expect.Refusal(Problem.NoSteadyState, () => Measure(At(mostLoad), 10), cure);
    }

    [Fact]
    public void What_has_no_meaning_is_refused_with_the_cure()
    {
        Traffic traffic = Load(9, 300, Exponential(120)) with
        {
            Rules = new() { Lines = 12, BlockedRedial = 1 },
        };
        Expect.Refusal(Problem.AssumptionFails, () => traffic.Solver(Method.Qed), "-Method Exact");
        Expect.Refusal(Problem.AssumptionFails, () => (traffic with { RateDeviation = 0.01 }).Solver(), "below 100%");
    }

    private static QueueMeasures Measure(Traffic traffic, double agents) => new Performance(traffic, agents).Measures;

    // The probability of each number of calls, with a handle time of 300 s.
    private static double[] Chain(double rate, int agents, QueueRules rules, double patience)
    {
        double RateOfAgent(int chats) => chats == 0 ? 0 : chats / (300 * (1 + rules.Slowdown * (chats - 1)));

        double[] logs = new double[rules.Lines.Value + 1];
        for (int calls = 1; calls < logs.Length; calls++)
        {
            int inService = Math.Min(calls, agents * rules.Concurrency);
            (int each, int busier) = Math.DivRem(inService, agents);
            double ending = busier * RateOfAgent(each + 1) + (agents - busier) * RateOfAgent(each);
            logs[calls] = logs[calls - 1] + Math.Log(rate / (ending + (calls - inService) / patience));
        }
        double greatest = logs.Max();
        double total = logs.Sum(log => Math.Exp(log - greatest));
        return [.. logs.Select(log => Math.Exp(log - greatest) / total)];
    }
}
