using static MmnG.Tests.RosterDemandTests;

namespace MmnG.Tests;

public class HeadcountTests
{
    private static readonly Person FullTimer = new("Agent", 5, TimeSpan.FromHours(8), TimeSpan.Zero);

    [Theory]
    [InlineData(0.4, 0.1)]
    [InlineData(10, 0.05)]
    [InlineData(60, 0.01)]
    public void Where_everybody_works_every_open_hour_it_is_the_steady_staffing(double load, double most)
    {
        int fewest = FewestAgents(load, most);

        Headcount week = Assert.Single(Find(Weekdays(0, 7, _ => load), most, FullTimer));

        Assert.Equal(
            (Monday, fewest, fewest - 1, 40.0 * fewest),
            (week.Week, week.People, week.Shortfall, week.PaidHours)
        );
        Expect.Near(PoissonLoss(load, fewest), week.AbandonProbability);
    }

    [Fact]
    public void A_part_week_takes_the_people_of_a_whole_one()
    {
        // One day each, so five days take five times one day's people.
        List<Headcount> weeks = Find(Weekdays(3, 7, _ => 10), Just(10, 12), FullTimer with { Days = 1 });

        Assert.Equal([(60, 1920.0), (60, 2880.0)], weeks.Select(week => (week.People, Math.Round(week.Calls))));
    }

    [Fact]
    public void A_holiday_shortens_the_week_and_a_closed_week_takes_nobody()
    {
        Person onLeave = FullTimer with { DatesOff = [Monday] };

        List<Headcount> weeks = Find(Weekdays(0, 21, day => day is 8 or >= 14 ? 0 : 10), Just(10, 12), onLeave);

        Assert.Equal([(12, 480.0), (12, 384.0), (0, 0)], weeks.Select(week => (week.People, week.PaidHours)));
    }

    [Theory]
    [InlineData(60, 120)]
    [InlineData(120, 60)]
    public void Night_shifts_run_over_the_end_of_the_week_and_a_change_of_the_clocks(short before, short after)
    {
        DateTime change = Monday.AddDays(6).AddHours(1);
        DemandRow At(DateTime utc)
        {
            short offset = utc < change ? before : after;
            DateTime clock = utc.AddMinutes(offset);
            DemandRow row = Hour(clock, clock.Hour is >= 22 or < 6 ? 10 : 0);
            return row with { Interval = row.Interval with { Time = row.Interval.Time with { Offset = offset } } };
        }

        int hours = 168 + (before - after) / 60;
        DemandRow[] rows = [.. Enumerable.Range(0, hours).Select(hour => At(Monday.AddMinutes(60 * hour - before)))];

        Headcount week = Assert.Single(Find(rows, Just(10, 12), FullTimer with { Days = 7 }));

        Assert.Equal(12, week.People);
        Expect.Near(PoissonLoss(10, 12), week.AbandonProbability);
    }

    [Fact]
    public void Hours_that_nobody_may_work_are_named()
    {
        Person mornings = FullTimer with { Length = TimeSpan.FromHours(4), LatestEnd = TimeSpan.FromHours(13) };

        Expect.Refusal(
            Problem.UnreachableTarget,
            () => Find(Weekdays(0, 14, _ => 10), 0.05, mornings),
            "week of 5 Jan 2026",
            "Mon 5 Jan 2026, 13:00"
        );
    }

    [Fact]
    public void A_rare_kind_that_alone_reaches_some_hours_is_hired_up()
    {
        Person early = FullTimer with { Length = TimeSpan.FromHours(4), LatestEnd = TimeSpan.FromHours(13) };
        Person late = early with { Name = "Late", EarliestStart = TimeSpan.FromHours(13), LatestEnd = null };
        Person[] staff = [.. Enumerable.Range(0, 9).Select(i => early with { Name = $"Early {i}" }), late];

        Headcount week = Assert.Single(Find(Weekdays(0, 7, _ => 1), 0.1, staff));

        // Two late people lose 10.4% of half the calls and one 36.8%. The second comes after 1.5 × 9 early ones.
        Assert.InRange(week.People, 15, 16);
        Expect.Near(PoissonLoss(1, 2) / 2, week.AbandonProbability, relative: 1e-6);
    }

    [Fact]
    public void The_mix_is_the_staff_at_its_size_and_only_grows()
    {
        Person[] staff =
        [
            .. Enumerable.Range(0, 11).Select(i => FullTimer with { Name = $"P{i}", Days = 1 + i * i % 5 }),
        ];
        var mix = new StaffMix(staff);
        HashSet<string> Names(int people) => [.. mix.Of(people).Select(person => person.Name)];

        Assert.Equal(staff.Select(person => person.Name).ToHashSet(), Names(11));
        Expect.All(Enumerable.Range(0, 40), people => Assert.ProperSubset(Names(people + 1), Names(people)));
    }

    [Fact]
    public void Threads_do_not_change_the_result()
    {
        var demand = RosterDemand.OfCalls(Weekdays(0, 28, day => 5 + day % 11), new SilentObserver());
        var search = new HeadcountSearch(new(0.8, null), new(), new SilentObserver());
        Person partTimer = FullTimer with { Days = 3, Length = TimeSpan.FromHours(5) };
        (int, double?)[] With(int threads) =>
            [.. search.Find(demand, [partTimer], threads).Select(week => (week.People, week.ServiceLevel))];

        Assert.Equal(With(threads: 1), With(threads: 4));
        Expect.All(With(threads: 4), week => Assert.InRange(week.Item2.Value, 0.8, 0.85));
    }

    private static int FewestAgents(double load, double most) =>
        Enumerable.Range(1, 1000).First(agents => PoissonLoss(load, agents) <= most);

    private static double Just(double load, int agents) => 1.001 * PoissonLoss(load, agents);

    // Whole days of rows, with calls from 9 to 5 on Monday to Friday.
    private static DemandRow[] Weekdays(int firstDay, int days, Func<int, double> loadOn) =>
        [
            .. from day in Enumerable.Range(firstDay, days)
            from hour in Enumerable.Range(0, 24)
            let isOpen = day % 7 < 5 && hour is >= 9 and < 17
            select Hour(Monday.AddDays(day).AddHours(hour), isOpen ? loadOn(day) : 0),
        ];

    private static List<Headcount> Find(DemandRow[] rows, double maxAbandon, params Person[] staff)
    {
        var observer = new SilentObserver();
        return new HeadcountSearch(new(null, maxAbandon), new(), observer).Find(
            RosterDemand.OfCalls(rows, observer),
            staff
        );
    }
}
