using System.Globalization;
using MathNet.Numerics.Distributions;

namespace MmnG.Tests;

public class StepTests : Histories
{
    private const int Days = 112;
    private static readonly DateTime End = Monday.AddDays(Days);
    private static readonly double[] Week = [1.2, 1, 1, 0.95, 0.9, 0.4, 0];

    [Theory]
    [InlineData("doubled-two-weeks-ago", null, 6000, "rose by about 10.% on 2026-03-16")]
    [InlineData("doubled-six-weeks-ago", null, 6000, "rose by about (9|10).% on 2026-02-16")]
    [InlineData("fell-by-a-third", null, 2000, "fell by about 3.% on 2026-03-09")]
    [InlineData("doubled-one-week-ago", "2026-03-23", 6000, "^$")]
    [InlineData("one-wild-day", null, 3000, "^$")]
    [InlineData("saturdays-double", null, 20480, "on Saturdays rose .* on 2026-02-07")]
    public void A_stored_case_is_right(string name, string change, double calls, string warning)
    {
        var week = Forecast(Stored(name), change is null ? new() : ChangeOn(Date(change)));

        var next = week.Where(row => row.Calls > 0).ToList();
        Assert.InRange(next.Sum(row => row.Calls) / calls, 0.94, 1.06);
        Expect.All(next, row => Assert.InRange(row.CallsStandardDeviation / row.Calls, 0, 0.15));
        Assert.Matches(warning, Heard.Warnings.SingleOrDefault() ?? "");
    }

    // After n days of 1,200 calls, the variance is 1 / (1200 n) + 0.2² / (n + 2). Nothing else varies in these cases.
    [Theory]
    [InlineData("doubled-two-weeks-ago", "2026-03-16", 0.058)]
    [InlineData("doubled-one-week-ago", "2026-03-23", 0.077)]
    public void A_fresh_level_is_in_doubt(string name, string change, double doubt)
    {
        var open = Forecast(Stored(name), ChangeOn(Date(change))).Where(row => row.Calls > 0);

        Expect.All(open, row => Assert.InRange(row.CallsStandardDeviation / row.Calls, doubt - 0.002, 0.15));
        Expect.All(open, row => Assert.InRange(row.DayDeviation.Value, doubt - 0.002, 0.15));
    }

    [Fact]
    public void The_stored_Saturdays_follow_their_own_step() =>
        Assert.InRange(Total(Forecast(Stored("saturdays-double")), new(2026, 4, 4)) / 480, 0.9, 1.1);

    [Fact]
    public void A_week_at_a_new_level_names_the_option()
    {
        Forecast(Stored("doubled-one-week-ago"));

        Assert.Matches("far too low.*-ChangeOn 2026-03-23", Assert.Single(Heard.Warnings));
    }

    [Theory]
    [InlineData(60, 2, 14)]
    [InlineData(150, 0.5, 21)]
    [InlineData(600, 1.3, 14)]
    [InlineData(600, 0.67, 11)]
    [InlineData(600, 10, 56)]
    [InlineData(600, 0.1, 53)]
    [InlineData(20000, 1.2, 14)]
    [InlineData(20000, 3, 98)]
    public void A_step_is_followed_at_any_size(double calls, double factor, int daysAgo)
    {
        double Level(DateTime day) => calls * (day >= End.AddDays(-daysAgo) ? factor : 1);

        Expect.All(Enumerable.Range(1, 5), seed => AssertRight(Forecast(Daily(Level, seed)), Level));
    }

    [Theory]
    [InlineData(56, 2, 21, 3)]
    [InlineData(42, 1.5, 14, 2.25)]
    [InlineData(35, 2, 14, 1)]
    [InlineData(25, 0.5, 4, 1)]
    [InlineData(12, 2, 5, 1)]
    [InlineData(28, 2, 21, 1)]
    public void Of_two_steps_the_later_counts(int firstAgo, double first, int secondAgo, double second)
    {
        double Factor(int ago) => ago <= secondAgo ? second : (ago <= firstAgo ? first : 1);
        double Level(DateTime day) => 800 * Factor((End - day).Days);

        Expect.All(Enumerable.Range(1, 5), seed => AssertRight(Forecast(Daily(Level, seed)), Level));
    }

    [Fact]
    public void A_move_that_had_come_back_excuses_no_later_error()
    {
        static double Level(DateTime day) => (day - Monday).Days is >= 42 and < 56 ? 1600 : 800;
        var history = new CallHistory(Daily(Level, 1));
        var models = new OriginModels(history, new([], [], []), default);
        LevelSteps StepsAt(int origin) => models.At(origin).Whole.Totals.Steps;

        // The same weeks without the move stand for a search that overlooked it.
        var steady = new OriginModels(new(Daily(_ => 800, 1)), new([], [], []), default);
        bool IsExcused(int day) => StepsAt(Days).WasNewsTo(steady.At(day).Whole.Totals.Steps, day);

        Assert.Equal([false, true, true, false], new[] { 35, 49, 56, 70 }.Select(IsExcused));
    }

    [Theory]
    [InlineData(DayOfWeek.Saturday, 2, 4, false)]
    [InlineData(DayOfWeek.Saturday, 0.5, 8, false)]
    [InlineData(DayOfWeek.Monday, 1.5, 5, false)]
    [InlineData(DayOfWeek.Saturday, 2, 2, true)]
    public void A_step_of_one_weekday_leaves_the_others(DayOfWeek weekday, double factor, int weeks, bool isDeclared)
    {
        DateTime from = End.AddDays(-7 * weeks);
        double Level(DateTime day) => 3000 * (day >= from && day.DayOfWeek == weekday ? factor : 1);

        Expect.All(Enumerable.Range(1, 5), seed =>
        {
            var week = Forecast(Daily(Level, seed), isDeclared ? ChangeOn(from) : new());
            Expect.All(week.Where(row => row.Calls > 0), row =>
                Assert.InRange(row.Calls / Mean(Level, row.Start), 0.9, 1.1)
            );
        });
    }

    [Fact]
    public void A_step_in_one_queue_is_told_of_that_queue_alone()
    {
        static double Doubled(DateTime day) => day >= End.AddDays(-14) ? 1000 : 500;

        var week = Forecast([.. Daily(Doubled, 1, "Sales"), .. Daily(_ => 700, 2, "Support")]);

        AssertRight(week.Where(row => row.Queue == "Sales"), Doubled);
        AssertRight(week.Where(row => row.Queue == "Support"), _ => 700);
        Assert.Contains("'Sales' rose", Assert.Single(Heard.Warnings));
    }

    [Fact]
    public void A_declared_step_is_followed_after_two_days_and_one_ahead_is_warned_of()
    {
        static double Level(DateTime day) => day >= End.AddDays(-3) ? 3000 : 2000;

        AssertRight(Forecast(Daily(Level, 1), ChangeOn(End.AddDays(-3), End, Monday.AddYears(-1))), Level);

        Assert.Contains("'2026-04-27' has no effect", Assert.Single(Heard.Warnings));
    }

    [Fact]
    public void The_back_test_follows_a_declared_step_sooner()
    {
        DateTime change = End.AddDays(-17);
        var rows = Daily(day => day >= change ? 2000 : 1000, 1);
        double Error(ForecastOptions options) =>
            new ForecastBackTest(rows, options.Calendar, Heard).Accuracies().First().DayError.Value;

        Assert.InRange(Error(ChangeOn(change)) / Error(new()), 0, 0.6);
    }

    [Fact]
    public void Last_years_seasons_start_from_the_level_after_a_step()
    {
        static double Level(DateTime day) => day >= Monday.AddDays(420 - 11) ? 4000 : 2000;

        AssertRight(Forecast(Daily(Level, 1, days: 420), new() { YearOnYear = true }), Level);
    }

    [Fact]
    public void Growth_and_a_monthly_cycle_are_no_steps()
    {
        Assert.Empty(Found(Daily(day => 1000 * Math.Exp(0.01 * (day - Monday).Days), 1)));
        Assert.Empty(Found(Daily(day => day.Day <= 14 ? 1400 : 1000, 1)));
    }

    // The manual gives this rate.
    [Fact]
    public void Steady_years_have_hardly_any_steps()
    {
        double[] sizes = [30, 300, 3000, 30000];

        int alarms = Enumerable
            .Range(0, 100)
            .Sum(seed => Found(Daily(_ => sizes[seed % 4], seed, days: 364, noise: 0.05)).Count());

        Assert.Equal(0, alarms);
    }

    [Theory]
    [InlineData(1.0, 0.95, 1.05)]
    [InlineData(0.2, 1.15, 1.3)]
    public void Only_a_holiday_that_lost_calls_raises_the_next_day(double share, double least, double most)
    {
        DateTime[] holidays = [End.AddDays(-2), End.AddDays(3)];
        var rows = Daily(day => day == holidays[0] ? 2000 * share : 2000, 1);

        var week = Forecast(rows, new() { Calendar = new(holidays, [], []) });

        Expect.All(new[] { End, End.AddDays(4) }, day =>
            Assert.InRange(Total(week, day) / Mean(_ => 2000, day), least, most)
        );
    }

    private static double Mean(Func<DateTime, double> level, DateTime day) =>
        level(day) * Week[((int)day.DayOfWeek + 6) % 7];

    private static List<PastInterval> Daily(
        Func<DateTime, double> level,
        int seed,
        string queue = null,
        int days = Days,
        double noise = 0.03
    )
    {
        var random = new Random(seed);
        PastInterval RowOn(DateTime day)
        {
            double mean = Mean(level, day) * LogNormal.Sample(random, 0, noise);
            return new(queue, TimeSlot.At(day, TimeSpan.TicksPerDay), mean > 0 ? Poisson.Sample(random, mean) : 0, 300);
        }
        return [.. Enumerable.Range(0, days).Select(day => RowOn(Monday.AddDays(day)))];
    }

    private static void AssertRight(IEnumerable<ForecastInterval> week, Func<DateTime, double> level)
    {
        double calls = week.Sum(row => row.Calls);
        Assert.InRange(calls / week.Sum(row => Mean(level, row.Start)), 0.94, 1.06);
        Assert.InRange(week.Sum(row => row.CallsStandardDeviation) / calls, 0, 0.15);
        Expect.All(week.Where(row => row.Calls > 0), row => Assert.InRange(row.DayDeviation.Value, 0, 0.25));
    }

    private static IEnumerable<LevelStep> Found(List<PastInterval> rows)
    {
        var history = new CallHistory(rows);
        return new OriginModels(history, new([], [], []), default).At(history.Days).Whole.Totals.Steps.Followed;
    }

    private static ForecastOptions ChangeOn(params DateTime[] dates) =>
        new() { Calendar = new([], [], []) { Changes = dates } };

    private static DateTime Date(string text) => DateTime.Parse(text, CultureInfo.InvariantCulture);
}
