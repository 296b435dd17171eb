using static MmnG.Tests.Given;

namespace MmnG.Tests;

public class RosterDemandTests
{
    internal const double HandleTime = 300;

    internal static readonly DateTime Monday = new(2026, 1, 5);

    // With a patience as long as the handle time, those in the system are Poisson, and the excess hangs up.
    internal static double PoissonLoss(double load, int agents) =>
        ExcessOver(agents, load, Math.Exp(-load), count => load / count);

    internal static DemandRow Hour(DateTime start, double load, string queue = null, double shrinkage = 0)
    {
        var traffic = new Traffic(Exponential(HandleTime))
        {
            ArrivalRate = load / HandleTime,
            HandleTime = HandleTime,
            Interval = 3600,
        };
        return new(new(0, $"Row {start:s}", queue, TimeSlot.At(start, 0).Start, traffic, 0), shrinkage);
    }

    internal static DemandRow With(DemandRow row, Func<Traffic, Traffic> change) =>
        row with
        {
            Interval = row.Interval with { Traffic = change(row.Interval.Traffic) },
        };

    [Fact]
    public void The_loss_is_the_hang_ups_of_those_left_after_shrinkage()
    {
        RosterPool pool = PoolOf(Hour(Monday, load: 10, shrinkage: 0.25));

        Expect.Near(120, pool.Slots[0].Loss(0));
        Expect.Near(120 * PoissonLoss(10, 9), pool.Slots[0].Loss(12));
        Expect.Near(PoissonLoss(10, 9), pool.Intervals[0].MeasuresWith(12).Abandoned);
        Assert.Equal(1, pool.Intervals[0].MeasuresWith(0).Abandoned);
        Assert.Equal(0, pool.Intervals[0].MeasuresWith(0).ServedInTime);
    }

    [Theory]
    [InlineData(0.3, 0.5)]
    [InlineData(3, 0.3)]
    [InlineData(7, 0.2)]
    [InlineData(12, 0.4)]
    [InlineData(20, 0.1)]
    [InlineData(300, 0.01)]
    [InlineData(300, 0.1)]
    [InlineData(300, 0.3)]
    public void An_uncertain_volume_is_drawn_close_to_the_negative_binomial(double load, double variation)
    {
        DemandRow row = With(Hour(Monday, load), one => one with { RateDeviation = variation * one.ArrivalRate });
        Func<int, double> loss = PoolOf(row).Slots[0].Loss;
        double shape = 1 / (variation * variation);
        double odds = load / (load + shape);

        for (int agents = 1; agents < 3 * load + 10; agents++)
        {
            double exact = ExcessOver(agents, load, Math.Pow(1 - odds, shape), k => odds * (k - 1 + shape) / k);
            Expect.Near(exact, loss(agents) / (12 * load), relative: 0.01, absolute: 2e-5, what: $"{agents} agents");
            Assert.True(loss(agents) <= loss(agents - 1));
        }
    }

    [Fact]
    public void Queues_add_their_calls_and_their_work()
    {
        DemandRow slow = With(Hour(Monday, 2, "Slow"), one => one with { HandleTime = 900, RateDeviation = 0.001 });
        DemandRow quick = With(Hour(Monday, 6, "Quick"), one => one with { RateDeviation = 0.002 });

        DemandInterval pooled = Assert.Single(PoolOf(slow, quick).Intervals);

        Expect.Near(96, pooled.Calls);
        Expect.Near(450, pooled.Traffic.HandleTime);
        Expect.Near(0.003, pooled.Traffic.RateDeviation);
    }

    [Theory]
    [InlineData("00110110", "--+++++-")]
    [InlineData("1000010", "++++++-")]
    [InlineData("1000001", "+-----+")]
    [InlineData("1..1", "++++")]
    [InlineData("1.....1", "++")]
    public void A_lull_is_open_and_a_night_is_not(string loads, string open)
    {
        DemandRow[] rows =
        [
            .. loads
                .Select((load, hour) => load == '.' ? null : Hour(Monday.AddHours(hour), load - '0'))
                .OfType<DemandRow>(),
        ];

        Assert.Equal(open, string.Concat(PoolOf(rows).Slots.Select(slot => slot.IsOpen ? '+' : '-')));
    }

    [Fact]
    public void Callers_who_never_hang_up_are_refused() =>
        Expect.Refusal(
            Problem.InvalidPatience,
            () => PoolOf(With(Hour(Monday, 1), one => one with { Patience = Infinite })),
            "-Patience"
        );

    [Fact]
    public void A_team_loses_the_square_of_its_shortfall()
    {
        Need need = new(0, "Row 1", "Sales", TimeSlot.At(Monday, TimeSpan.TicksPerHour), People: 5, Calls: null);

        RosterSlot slot = RosterDemand.OfTeams([need], _ => 0).Pools[0].Slots[0];

        Assert.Equal([25, 9, 0, 0], new[] { 0, 2, 5, 6 }.Select(slot.Loss));
    }

    private static RosterPool PoolOf(params DemandRow[] rows) =>
        Assert.Single(RosterDemand.OfCalls(rows, new SilentObserver()).Pools);

    private static double ExcessOver(int agents, double load, double chanceOfNone, Func<int, double> ratio)
    {
        double chance = chanceOfNone;
        double excess = 0;
        for (int count = 1; count < 10 * load + 100; count++)
        {
            chance *= ratio(count);
            excess += chance * Math.Max(0, count - agents);
        }
        return excess / load;
    }
}
