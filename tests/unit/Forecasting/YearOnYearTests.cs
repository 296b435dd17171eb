namespace MmnG.Tests;

public class YearOnYearTests : Histories
{
    // The calls swing by 30% over the year, and the second year has a fifth more.
    private static double Seasonal(DateTime start)
    {
        int day = (start - Monday).Days;
        return Rate(start) * (1 + 0.3 * Math.Sin(2 * Math.PI * day / 364)) * (day < 300 ? 1 : 1.2);
    }

    [Theory]
    [InlineData(371)]
    [InlineData(420)]
    public void A_season_comes_again_at_this_year_s_level_but_a_wild_day_does_not(int days)
    {
        var history = History(days, start => Seasonal(start) * (start.Date == Monday.AddDays(100) ? 3 : 1));

        var rows = Forecast(history, new() { Days = 182, YearOnYear = true });

        Assert.InRange(Error(rows, Seasonal), 0, 0.04);
        Assert.InRange(Error(rows.Where(row => row.Start.Date == Monday.AddDays(464)), Seasonal), 0, 0.05);
        Assert.InRange(Error(Forecast(history, new() { Days = 182 }), Seasonal), 0.08, 1);
    }

    [Fact]
    public void A_new_queue_and_a_thin_one_take_the_seasons_of_all_calls()
    {
        var history = History(400, Seasonal, "old")
            .Concat(History(400, start => Seasonal(start) / 500, "thin", seed: 2))
            .Concat(History(400, start => start < Monday.AddDays(330) ? 0 : Seasonal(start) / 10, "new", seed: 3));

        var rows = Forecast(history, new() { Start = Monday.AddDays(600), YearOnYear = true });

        Assert.InRange(Error(rows.Where(row => row.Queue == "new"), start => Seasonal(start) / 10), 0, 0.1);
        Assert.InRange(Error(rows.Where(row => row.Queue == "thin"), start => Seasonal(start) / 500), 0, 0.35);
    }

    [Fact]
    public void Days_whose_last_year_is_missing_stay_as_they_are_with_a_warning()
    {
        var history = History(400, Seasonal).FindAll(row => (new DateTime(row.Start) - Monday).Days is < 60 or > 150);
        var options = new ForecastOptions { Start = Monday.AddDays(464) };

        var rows = Forecast(history, options with { YearOnYear = true });

        Assert.Equal(Forecast(history, options).Select(row => row.Calls), rows.Select(row => row.Calls));
        Assert.Contains(Heard.Warnings, warning => warning.Contains("no calls a year before 7 of"));
    }

    [Theory]
    [InlineData(true, "-YearOnYear helps")]
    [InlineData(false, "-YearOnYear does not clearly help")]
    public void The_back_test_says_whether_it_helps(bool hasSeasons, string verdict)
    {
        var test = new ForecastBackTest(
            History(441, hasSeasons ? Seasonal : Rate),
            new([], [], []),
            Heard,
            yearOnYear: true
        );

        Assert.Equal(10, test.Accuracies().First().Weeks);
        Assert.StartsWith(verdict, Assert.Single(Heard.Warnings), StringComparison.Ordinal);
    }
}
