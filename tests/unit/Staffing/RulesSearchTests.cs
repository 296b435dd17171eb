using CsCheck;
using static MmnG.Tests.Given;

namespace MmnG.Tests;

public class RulesSearchTests
{
    private const int MostAgents = 70;

    private static Gen<Traffic> AnyTraffic =>
        from load in Spread(1, 20)
        from patience in Gen.Frequency((5, AnyPatience), (1, Gen.Const(Infinite)))
        from linesPerLoad in Pick(0, 0.7, 1, 1.2, 1.5, 2.5)
        from redial in Pick(0, 0, 0.6)
        from blockedRedial in Pick(0, 0.5, 0.9)
        from chats in Pick(1, 1, 3)
        from definition in Gen.Enum<ServiceLevelDefinition>()
        from factor in Pick(1, 1, 0.9)
        select Load(load, 300, patience) with
        {
            Definition = definition,
            AgentFactor = factor,
            Rules = new()
            {
                Lines = linesPerLoad > 0 ? (int)Math.Ceiling(linesPerLoad * load) : null,
                Redial = redial,
                BlockedRedial = linesPerLoad > 0 ? blockedRedial : 0,
                Concurrency = chats,
                Slowdown = chats > 1 ? 0.3 : 0,
            },
        };

    private static Gen<Target> AnyTarget =>
        Gen.Select(Gen.Int[0, 7], Gen.Int[5, 95], (kind, percent) => (kind, percent / 100.0) switch
            {
                (0, var share) => (Target)new MaxAbandonTarget(share / 4),
                (1, var share) => new MaxAverageWaitTarget(30 * share),
                (2, var share) => new MaxAverageSpeedOfAnswerTarget(30 * share),
                (3, var share) => new MaxDelayProbabilityTarget(share / 2),
                (4, var share) => new MaxOccupancyTarget(0.5 + share / 2),
                (_, var share) => new ServiceLevelTarget(share),
            });

    [Fact]
    public void The_agents_are_the_least_that_a_scan_finds() =>
        Check(AnyTraffic, AnyTarget.Array[1, 3], 300, (traffic, targets) =>
        {
            double[] enough =
            [
                .. Staffings(traffic).Where(one => Meets(one, targets)).Select(one => one.Agents).Take(1),
            ];
            if (enough is not [var least])
            {
                var error = Assert.Throws<MmnGException>(() => Staff(traffic, targets));
                Assert.Contains($"-Lines {traffic.Rules.Lines}", error.Message, StringComparison.Ordinal);
                return;
            }

            Assert.Equal(least, Staff(traffic, targets).Agents);
            Staffing fractional = new StaffingSearch(new(targets, fractional: true)).Find(traffic);
            Assert.True(Meets(fractional, targets));
            Assert.InRange(fractional.Agents, 1, least + 1e-6);
        });

    [Fact]
    public void The_cheapest_agents_are_those_that_a_scan_finds() =>
        Check(AnyTraffic, AnyTarget.Array[0, 1], 60, (traffic, targets) =>
        {
            double CostOf(Performance one)
            {
                double gaveUp = one.BlockedProbability!.Value * (1 - one.BlockedRedialProbability);
                double perAttempt =
                    8 * (one.AbandonProbability!.Value + gaveUp) + 10 * one.AverageWaitSeconds!.Value / 3600;
                return 20 * one.Agents + one.AttemptsPerHour!.Value * perAttempt;
            }

            double[] costs = [.. Staffings(traffic).Where(one => Meets(one, targets)).Select(CostOf)];
            var search = new StaffingSearch(new(targets, costs: new(20, 8, 10)));
            if (costs.Length == 0)
                Assert.Throws<MmnGException>(() => search.Find(traffic));
            else
                Assert.Equal(costs.Min(), search.Find(traffic).CostPerHour!.Value, 1e-6);
        });

    [Fact]
    public void The_capacity_ends_at_the_first_volume_that_misses() =>
        Check(AnyTraffic, AnyTarget.Array[1, 2], 40, (traffic, targets) =>
        {
            const double Agents = 6;
            bool HoldsAt(double rate) => Meets(new(traffic with { ArrivalRate = rate }, Agents), targets);

            double most;
            try
            {
                most = Capacity.Find(traffic, Agents, new(targets, fractional: true)).Traffic.ArrivalRate;
                Assert.False(HoldsAt(1.0001 * most));
            }
            catch (MmnGException error) when (error.Problem == Problem.UnboundedCapacity)
            {
                most = traffic.Rules.Lines is null ? 0.001 : 10;
            }

            Assert.All(Enumerable.Range(0, 30), step => Assert.True(HoldsAt(most * Math.Pow(0.75, step))));
        });

    [Theory]
    [InlineData(null, 1)]
    [InlineData(30, 1)]
    [InlineData(40, 3)]
    public void An_uncertain_volume_is_searched_under_the_rules(int? lines, int chats)
    {
        Traffic traffic = Load(20, 300, Exponential(120)) with
        {
            RateDeviation = 3.0 / 300,
            Rules = new()
            {
                Lines = lines,
                Redial = 0.4,
                Concurrency = chats,
            },
        };
        Target[] targets = [new ServiceLevelTarget(0.8)];

        double agents = Staff(traffic, targets).Agents;
        Assert.Equal(Staffings(traffic).First(one => Meets(one, targets)).Agents, agents);
        Capacity capacity = Capacity.Find(traffic, agents, new(targets, fractional: true));
        Assert.Equal(0.8, capacity.ServiceLevel!.Value, 1e-6);
        Assert.True(capacity.OfferedLoad >= 20);
    }

    [Theory]
    [InlineData(null, 1)]
    [InlineData(15, 1)]
    [InlineData(20, 2)]
    public void A_day_has_the_fewest_agents_that_a_scan_finds(int? lines, int chats)
    {
        var rules = new QueueRules
        {
            Lines = lines,
            Redial = 0.7,
            BlockedRedial = lines is null ? 0 : 0.5,
            Concurrency = chats,
        };
        PeriodRow[] rows = [Hour(9, 4, rules), Hour(10, 12, rules)];
        static double LevelOf(params Performance[] day) =>
            day.Sum(one => one.ServiceLevel!.Value * one.AttemptsPerHour!.Value)
            / day.Sum(one => one.AttemptsPerHour!.Value);

        Performance[] busy = [.. Staffings(rows[1].Traffic)];
        IEnumerable<double> enough =
            from first in Staffings(rows[0].Traffic)
            from second in busy
            where LevelOf(first, second) >= 0.8
            select first.Agents + second.Agents;

        Staffing[] answers = DaySearch(0.8).Find(rows);
        Assert.Equal(enough.Min(), answers.Sum(one => one.Agents));
        Assert.Equal(LevelOf(answers), answers[0].PeriodServiceLevel!.Value, 1e-9);
    }

    [Fact]
    public void Endless_redials_are_searched_where_they_settle()
    {
        Traffic traffic = Load(10, 300, Exponential(600)) with
        {
            Rules = new() { Lines = 14, BlockedRedial = 1 },
        };
        Target[] targets = [new ServiceLevelTarget(0.6)];

        double agents = Staff(traffic, targets).Agents;
        Assert.Equal(Staffings(traffic).First(one => Meets(one, targets)).Agents, agents);
        Assert.Equal(0.6, Capacity.Find(traffic, agents, new(targets, fractional: true)).ServiceLevel!.Value, 1e-6);
        Assert.Equal(11, new LineCountSearch(0.9).Find(traffic, agents: null).Lines);
        var error = Assert.Throws<MmnGException>(() => Staff(traffic with { ArrivalRate = 15.0 / 300 }, targets));
        Assert.Contains("-Lines 14", error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(30, true)]
    [InlineData(130, false)]
    public void A_target_that_is_met_by_blocking_calls_draws_a_warning(int lines, bool warns)
    {
        Traffic traffic = Load(100, 300, Exponential(120)) with { Rules = new() { Lines = lines } };
        IEnumerable<RunWarning> warnings = ResultWarnings.About(Staff(traffic, new MaxAbandonTarget(0.05)));
        Assert.Equal(warns, warnings.Any(warning => warning.Message.Contains("busy tone", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_day_that_the_lines_put_out_of_reach_names_them()
    {
        PeriodRow[] rows = [Hour(9, 12, new() { Lines = 10 })];
        var error = Assert.Throws<MmnGException>(() => DaySearch(0.8).Find(rows));
        Assert.Contains("-Lines 10", error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(0, 10)]
    [InlineData(0.5, 11)]
    public void Redials_after_a_busy_tone_need_more_lines(double redial, int lines)
    {
        Traffic traffic = Load(5.5, 300, Infinite) with { Rules = new() { BlockedRedial = redial } };
        Assert.Equal(lines, new LineCountSearch(0.03).Find(traffic, agents: null).Lines);
    }

    [Theory]
    [InlineData(0.01)]
    [InlineData(100)]
    [InlineData(20_000)]
    public void Without_agents_the_lines_follow_Erlang_B(double load)
    {
        int lines = 0;
        double blocked = 1;
        while (blocked > 0.005)
        {
            lines++;
            blocked = load * blocked / (lines + load * blocked);
        }

        LineCount answer = new LineCountSearch(0.005).Find(Load(load, 300, Infinite), agents: null);
        Assert.Equal(lines, answer.Lines);
        Assert.Equal(blocked, answer.BlockedProbability!.Value, 1e-9);
    }

    [Fact]
    public void With_agents_the_lines_are_the_fewest_that_a_scan_finds() =>
        Check(AnyTraffic, Gen.Int[0, 10], 40, (traffic, spare) =>
        {
            double agents = Math.Ceiling(traffic.Load / traffic.AgentFactor) + spare;
            double? BlockedWith(int lines) =>
                new Performance(
                    traffic with
                    {
                        Rules = traffic.Rules with { Lines = lines },
                    },
                    agents
                ).BlockedProbability;

            int fewest = Enumerable.Range(1, 1000).First(lines => BlockedWith(lines) <= 0.02);
            Assert.Equal(fewest, new LineCountSearch(0.02).Find(traffic, agents).Lines);
        });

    [Fact]
    public void Lines_cannot_make_up_for_too_few_agents()
    {
        var error = Assert.Throws<MmnGException>(() => new LineCountSearch(0.03).Find(Load(10, 300, Infinite), 8));
        Assert.Equal(Problem.UnreachableTarget, error.Problem);
        Assert.Contains("20% of calls are blocked", error.Message, StringComparison.Ordinal);
    }

    private static void Check<T>(Gen<Traffic> traffics, Gen<T> others, int cases, Action<Traffic, T> assert) =>
        Gen.Select(traffics, others).ForAll(cases, pair => assert(pair.Item1, pair.Item2));

    private static IEnumerable<Performance> Staffings(Traffic traffic) =>
        Enumerable
            .Range(1, MostAgents)
            .Where(agents => traffic.With(agents).IsStable)
            .Select(agents => new Performance(traffic, agents));

    private static bool Meets(Performance result, Target[] targets) =>
        targets.All(target => target.RelativeLoss(result.Measures, result.Traffic) <= 1 + 1e-11);

    private static PeriodSearch DaySearch(double level) =>
        new(new([new ServiceLevelTarget(level)], period: new(ServicePeriod.Day, level, Floor: 0)));

    private static PeriodRow Hour(int hour, double load, QueueRules rules) =>
        new(
            $"Row {hour}",
            null,
            new(IntervalTime.Monday + hour * TimeSpan.TicksPerHour, Stamp.NoOffset, TimeKind.Daily),
            Load(load, 300, Exponential(120)) with
            {
                Interval = 3600,
                Rules = rules,
            }
        );
}
