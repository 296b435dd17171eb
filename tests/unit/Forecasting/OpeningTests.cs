namespace MmnG.Tests;

/// <summary>Queues, weekdays and hours that open or close, and thin traffic.</summary>
public class OpeningTests : Histories
{
    private const int Days = 70;

    public static TheoryData<int, double, bool> Centres =>
        new()
        {
            { 1, 1, true },
            { 2, 0.15, false },
            { 4, 4, false },
        };

    [Theory]
    [InlineData("new-queue", "New", 1500, "'New' had hardly any calls before 2026-03-16")]
    [InlineData("new-queue", "Main", 3000, "new queue")]
    [InlineData("retired-queue", "Old", 0, "'Old' used to have calls")]
    [InlineData("retired-queue", "Main", 3000, "without any")]
    [InlineData("saturdays-open", "Main", 3360, "Saturday had hardly any calls before 2026-03-14")]
    [InlineData("closes-earlier", "Main", 4000, "from 17:00 to 19:00")]
    [InlineData("thin-beside-new", "Thin", 30, "new queue")]
    [InlineData("thin-beside-new", "New", 6000, "new queue")]
    [InlineData("thin-beside-new", "Main", 1500, "new queue")]
    public void A_case_has_its_true_week_and_one_warning(string name, string queue, double truth, string warning)
    {
        var week = ForecastOfCase(name).FindAll(row => row.Queue == queue);

        Assert.Equal(truth, week.Sum(row => row.Calls), Math.Max(10, 0.06 * truth));
        if (truth > 1000)
            Assert.InRange(week.Sum(row => row.CallsStandardDeviation) / truth, 0, 0.15);
        Assert.Contains(warning, Assert.Single(Heard.Warnings));
    }

    [Theory]
    [InlineData("saturdays-open", 5, 0, 24, 360, 54)]
    [InlineData("closes-earlier", 0, 17, 24, 0, 0)]
    [InlineData("thin-nights", 0, 0, 6, 12.6, 4.4)]
    public void A_case_has_its_true_hours(string name, int firstDay, int from, int to, double truth, double within)
    {
        DateTime first = new DateTime(2026, 3, 30).AddDays(firstDay);

        var rows = ForecastOfCase(name)
            .Where(row => row.Start >= first && row.Start.Hour >= from && row.Start.Hour < to);

        Assert.Equal(truth, rows.Sum(row => row.Calls), within);
    }

    [Fact]
    public void Every_hour_of_the_thin_nights_has_calls()
    {
        Assert.Equal(7 * 24, ForecastOfCase("thin-nights").Count(row => row.Calls > 0));
        Assert.Empty(Heard.Warnings);
    }

    [Theory]
    [MemberData(nameof(Centres))]
    public void Weekdays_and_hours_follow_their_recent_weeks(int seed, double size, bool hasEmptyRows) =>
        AssertChangesFollowed(seed, size, hasEmptyRows, chanceDeviations: 0);

    // With 170 calls a day, chance alone can exceed the usual bounds. A mean of n weeks has a variance of its calls / n.
    [Fact]
    public void A_small_centre_follows_them_within_its_chance() =>
        AssertChangesFollowed(seed: 3, size: 0.045, hasEmptyRows: true, chanceDeviations: 3);

    private void AssertChangesFollowed(int seed, double size, bool hasEmptyRows, double chanceDeviations)
    {
        (string Name, int Weeks, Func<DateTime, bool> IsClosed)[] changes =
        [
            ("Saturday", 3, start => start.DayOfWeek == DayOfWeek.Saturday),
            ("evening", 2, start => start.Hour >= 17),
            ("evening, long ago", 6, start => start.Hour >= 17),
            ("morning", 1, start => start.Hour < 10),
            ("both ends", 2, start => start.Hour is < 10 or >= 16),
            ("Friday afternoon", 3, start => start is { DayOfWeek: DayOfWeek.Friday, Hour: >= 13 }),
        ];
        foreach (var (change, opens) in changes.SelectMany(change => new[] { (change, true), (change, false) }))
        {
            bool IsClosed(DateTime start) => change.IsClosed(start) && opens != IsInLast(change.Weeks, start);
            double Truth(DateTime start) => IsClosed(start) ? 0 : size * Rate(start);
            var history = History(Days, start => Math.Max(Truth(start), 0.005), seed: seed);
            Heard.Warnings.Clear();

            var week = Forecast(history.Where(row => hasEmptyRows || row.Calls > 0), NextWeek);

            string name = $"{change.Name}, opens: {opens}";
            AssertNear(name, week, Truth, change.IsClosed, 0.15, chanceDeviations / Math.Sqrt(change.Weeks));
            AssertNear(name, week, Truth, _ => true, 0.06, chanceDeviations / Math.Sqrt(2));
            Assert.True(Heard.Warnings.Exists(warning => warning.Contains("hardly any")), name);
        }
    }

    [Theory]
    [MemberData(nameof(Centres))]
    public void Queues_change_without_moving_each_other(int seed, double size, bool hasEmptyRows)
    {
        double Busy(DateTime start) => size * Rate(start);
        double Stray(DateTime start) => Rate(start) / 20_000;
        Dictionary<string, Func<DateTime, double>> queues = new()
        {
            ["Steady"] = Busy,
            ["New"] = start => IsInLast(2, start) ? 5 * Busy(start) : Stray(start),
            ["Old"] = start => IsInLast(3, start) ? Stray(start) : Busy(start),
            ["Shorter"] = start => IsInLast(2, start) && start.Hour >= 16 ? 0 : Busy(start),
            ["Saturdays"] = start => start.DayOfWeek == DayOfWeek.Saturday && !IsInLast(3, start) ? 0 : Busy(start),
            ["Thin"] = start => Rate(start) / 500,
            ["Thin and new"] = start => IsInLast(3, start) ? Rate(start) / 500 : 0,
            ["Thin and old"] = start => IsInLast(3, start) ? 0 : Rate(start) / 500,
        };
        var history = queues.SelectMany((queue, i) => History(Days, queue.Value, queue.Key, 10 * seed + i));

        var week = Forecast(history.Where(row => hasEmptyRows || row.Calls > 0), NextWeek).ToLookup(row => row.Queue);

        Expect.All(queues, queue => AssertNear(queue.Key, week[queue.Key], queue.Value, _ => true, 0.06));
        Assert.Equal(0, week["Shorter"].Where(row => row.Start.Hour >= 16).Sum(row => row.Calls));
        Assert.Contains(Heard.Warnings, warning => warning.Contains("In 'Shorter': The time from 16:00 to 20:00"));
    }

    [Theory]
    [MemberData(nameof(Centres))]
    public void A_night_with_a_call_every_three_hours_is_open(int seed, double size, bool hasEmptyRows)
    {
        double Truth(DateTime start) => Math.Max(size * Rate(start), 1 / 6.0);

        var week = Forecast(History(Days, Truth, seed: seed).Where(row => hasEmptyRows || row.Calls > 0), NextWeek);

        Assert.Equal(7 * 48, week.Count(row => row.Calls > 0));
        Assert.Equal(14, week.Where(row => row.Start.Hour < 6).Sum(row => row.Calls), 0.35 * 14);
        Assert.Empty(Heard.Warnings);
    }

    [Fact]
    public void Thin_evenings_do_not_open_the_night()
    {
        var week = Forecast(History(Days, start => start.Hour >= 20 ? 0.2 : Rate(start)));

        Assert.Equal(7 * 8, week.Count(row => row.Start.Hour >= 20 && row.Calls > 0));
        Assert.Equal(0, week.Where(row => row.Start.Hour < 8).Sum(row => row.Calls));
    }

    [Fact]
    public void Days_after_a_closing_are_learned_from_but_an_outage_among_them_is_not()
    {
        bool IsOutage(DateTime start) => start.Date == Monday.AddDays(65) && start.Hour is 10 or 11;
        double Shorter(DateTime start) => IsOutage(start) || (IsInLast(2, start) && start.Hour >= 16) ? 0 : Rate(start);

        Past past = new OriginModels(new(History(Days, Shorter)), new([], [], []), default).PastAt(Days);

        Assert.Equal([65], past.PartDays);
    }

    [Fact]
    public void One_late_evening_and_two_short_days_change_no_hours()
    {
        double Odd(DateTime start) =>
            ((start - Monday).Days, start.Hour) switch
            {
                (59 or 66, >= 14) => 0,
                (67, 21) => 4,
                _ => Rate(start),
            };

        var week = Forecast(History(Days, Odd));

        Assert.InRange(Error(week, Rate), 0, 0.03);
        Assert.Empty(Heard.Warnings);
    }

    [Fact]
    public void A_thin_queue_that_has_moved_with_the_others_goes_on_doing_so()
    {
        static double Growing(DateTime start) => Rate(start) * Math.Exp(0.004 * (start - Monday).TotalDays);
        static double Thin(DateTime start) => Growing(start) / 400;

        var week = Forecast([.. History(210, Growing, "Main"), .. History(210, Thin, "Thin", seed: 2)]);

        AssertNear("Thin", week.Where(row => row.Queue == "Thin"), Thin, _ => true, 0.1);
    }

    private static ForecastOptions NextWeek => new() { Start = Monday.AddDays(Days) };

    private static bool IsInLast(int weeks, DateTime start) => start >= Monday.AddDays(Days - 7 * weeks);

    // Against the whole true week, since an interval that lacks its row has no calls.
    private static void AssertNear(
        string name,
        IEnumerable<ForecastInterval> week,
        Func<DateTime, double> rate,
        Func<DateTime, bool> counts,
        double share,
        double rootsOfTruth = 0
    )
    {
        DateTime first = week.First().Start.Date;
        double truth = Enumerable.Range(0, 7 * 48).Select(i => first.AddMinutes(30 * i)).Where(counts).Sum(rate);
        double calls = week.Where(row => counts(row.Start)).Sum(row => row.Calls);
        double allowed = Math.Max(Math.Max(10, share * truth), rootsOfTruth * Math.Sqrt(truth));
        Assert.True(Math.Abs(calls - truth) <= allowed, $"{name}: {calls} for {truth}");
    }

    private List<ForecastInterval> ForecastOfCase(string name) =>
        Forecast(Stored(name), new() { Start = new(2026, 3, 30) });
}
