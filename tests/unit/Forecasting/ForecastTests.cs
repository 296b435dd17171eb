using MathNet.Numerics.Distributions;

namespace MmnG.Tests;

public class ForecastTests : Histories
{
    [Fact]
    public void A_known_profile_and_handle_time_are_recovered()
    {
        var week = Forecast(History(70));

        Assert.Equal(
            Enumerable.Range(0, 336).Select(i => Monday.AddDays(70).AddMinutes(30 * i)),
            week.Select(row => row.Start)
        );
        Assert.InRange(Error(week, Rate), 0, 0.02);
        Expect.All(week.Where(row => Rate(row.Start) == 0), row =>
            Assert.Equal((0, 0, null), (row.Calls, row.CallsUpper, row.HandleTimeSeconds))
        );
        Expect.All(week.Where(row => row.Calls > 0 && row.Start.Hour is < 13 or > 14), row =>
            Assert.InRange(row.HandleTimeSeconds.Value / HandleTime(row.Start), 0.98, 1.02)
        );
        Assert.Empty(Heard.Warnings);
    }

    // The expected rows are those of a second implementation of the method, in Python with NumPy.
    [Fact]
    public void The_forecast_equals_a_second_implementation()
    {
        static double Number(string text) => double.Parse(text, System.Globalization.CultureInfo.InvariantCulture);
        static IEnumerable<(DateTime Start, double[] Figures)> Read(string name) =>
            File.ReadLines(TestData.File(name))
                .Skip(1)
                .Select(line => line.Split(','))
                .Select(cells =>
                    (
                        DateTime.Parse(cells[0], System.Globalization.CultureInfo.InvariantCulture),
                        cells[1..].Select(Number).ToArray()
                    )
                );
        var history = Read("forecast-history.csv")
            .Select(row => new PastInterval(null, TimeSlot.At(row.Start, 0), row.Figures[0], row.Figures[1]));

        var week = Forecast(history, new() { Calendar = new([Monday.AddDays(23), Monday.AddDays(67)], [], []) })
            .ToDictionary(row => row.Start);

        Expect.All(Read("forecast-expected.csv"), expected =>
        {
            ForecastInterval row = week[expected.Start];
            Assert.Equal(expected.Figures[0], row.Calls, 0.001);
            Assert.Equal(expected.Figures[1], row.CallsStandardDeviation, 0.001);

            // Here the level has a prior of 20 calls, which the other lacks.
            Assert.Equal(expected.Figures[2], row.HandleTimeSeconds.Value, 0.1);
        });
    }

    [Fact]
    public void A_trend_is_followed_for_a_week_and_no_further()
    {
        static double Growing(DateTime start) => Rate(start) * Math.Exp(0.003 * (start - Monday).TotalDays);

        var rows = Forecast(History(140, Growing), new() { Days = 182 });
        var week = rows.FindAll(row => row.Start < Monday.AddDays(147));
        var lastWeek = rows.FindAll(row => row.Start >= Monday.AddDays(315));

        // The mean of the last four weeks lies 17.5 days behind, and so would be 5.1% short.
        Assert.InRange(week.Sum(row => row.Calls) / week.Sum(row => Growing(row.Start)), 0.975, 1.025);
        Assert.InRange(lastWeek.Sum(row => row.Calls) / week.Sum(row => row.Calls), 0.95, 1.05);
    }

    [Theory]
    [InlineData(0.0, 0.0, 0.03)]
    [InlineData(0.15, 0.13, 0.18)]
    public void A_known_deviation_is_recovered(double deviation, double least, double most)
    {
        var random = new Random(2);
        double Unsteady(DateTime start) =>
            deviation == 0
                ? Rate(start)
                : Rate(start) * Gamma.Sample(random, 1 / (deviation * deviation), 1 / (deviation * deviation));

        var week = Forecast(History(140, Unsteady));

        Assert.InRange(week.Sum(row => row.CallsStandardDeviation) / week.Sum(row => row.Calls), least, most);
    }

    [Theory]
    [InlineData(41, 0, 24, 0.0)]
    [InlineData(39, 12, 24, 0.0)]
    [InlineData(39, 10, 12, 0.0)]
    [InlineData(39, 0, 24, 0.0)]
    [InlineData(39, 0, 24, 0.1)]
    [InlineData(39, 9, 12, 5.0)]
    public void An_outage_a_part_day_or_a_flood_hardly_moves_the_forecast(int day, int from, int to, double factor)
    {
        bool IsHit(PastInterval row) =>
            new DateTime(row.Start) is var start
            && start.Date == Monday.AddDays(day)
            && start.Hour >= from
            && start.Hour < to;
        var clean = Forecast(History(42)).ToDictionary(row => row.Start, row => row.Calls);

        var spoiled = Forecast(History(42).Select(row => IsHit(row) ? row with { Calls = row.Calls * factor } : row));

        Assert.InRange(Error(spoiled, start => clean[start]), 0, 0.01);
    }

    [Fact]
    public void Nothing_from_the_start_on_is_used()
    {
        DateTime start = Monday.AddDays(37);
        var flooded = History(60)
            .Select(row =>
                row.Start < start.Ticks
                    ? row
                    : row with
                    {
                        Calls = 9000,
                        Queue = "New",
                        Slot = row.Slot with { Ticks = 1 },
                    }
            );
        static object Figures(ForecastInterval row) =>
            (row.Start, row.Queue, row.Calls, row.CallsStandardDeviation, row.HandleTimeSeconds);

        Assert.Equal(Forecast(History(37)).Select(Figures), Forecast(flooded, new() { Start = start }).Select(Figures));
    }

    [Fact]
    public void A_holiday_is_forecast_from_past_ones_and_is_not_learned_as_a_weekday()
    {
        DateTime[] holidays = [Monday.AddDays(16), Monday.AddDays(38), Monday.AddDays(59)];
        double WithHolidays(DateTime start) =>
            holidays.Contains(start.Date) ? Rate(start) * (start.Hour < 14 ? 0.3 : 0) : Rate(start);

        var week = Forecast(History(56, WithHolidays), new() { Calendar = new(holidays, [], []) });

        var holiday = week.Where(row => row.Holiday).ToList();
        Assert.Equal([holidays[2]], holiday.Select(row => row.Start.Date).Distinct());
        Assert.InRange(Error(holiday, WithHolidays), 0, 0.1);
        Expect.All(holiday.Where(row => row.Start.Hour >= 14), row => Assert.Equal(0, row.Calls));
        Assert.InRange(Total(week, Monday.AddDays(58)) / TrueTotal(Monday.AddDays(58)), 0.97, 1.03);
        Assert.Empty(Heard.Warnings);
    }

    [Fact]
    public void The_silence_of_a_single_past_holiday_does_not_close_the_next()
    {
        DateTime[] holidays = [Monday.AddDays(16), Monday.AddDays(30)];
        double Halved(DateTime start) => holidays.Contains(start.Date) ? Rate(start) / 2 : Rate(start);
        double WithOutage(DateTime start) => start.Date == holidays[0] && start.Hour is 10 or 11 ? 0 : Halved(start);

        var week = Forecast(History(28, WithOutage), new() { Calendar = new(holidays, [], []) });

        Assert.InRange(Error(week.Where(row => row.Holiday), Halved), 0, 0.1);
        Assert.Contains("open in all the usual hours", Assert.Single(Heard.Warnings));
    }

    [Fact]
    public void A_holiday_that_was_left_out_of_the_history_is_not_taken_for_one_without_calls()
    {
        DateTime[] holidays = [Monday.AddDays(16), Monday.AddDays(30)];

        var week = Forecast(
            [.. History(28).Where(row => row.Day != holidays[0].Ticks)],
            new() { Calendar = new(holidays, [], []) }
        );

        Assert.InRange(Total(week, holidays[1]) / TrueTotal(holidays[1]), 0.9, 1.1);
        Assert.Contains("-ExcludeDate", Assert.Single(Heard.Warnings));
    }

    [Fact]
    public void A_first_holiday_is_an_ordinary_day_with_a_warning_and_a_closed_day_has_no_calls()
    {
        DateTime holiday = Monday.AddDays(29);
        DateTime closed = Monday.AddDays(32);

        var week = Forecast(History(28), new() { Calendar = new([holiday], [closed], [DayOfWeek.Saturday]) });

        Assert.InRange(Total(week, holiday) / TrueTotal(holiday), 0.95, 1.05);
        Assert.Equal(0, Total(week, closed) + Total(week, closed.AddDays(1)));
        Assert.Contains("no holiday to learn from", Assert.Single(Heard.Warnings));
    }

    [Fact]
    public void A_thin_queue_is_a_share_of_the_whole_and_its_empty_days_count()
    {
        // One call every seventh day that is open, where days with calls alone would suggest one a day.
        var rare = History(84, queue: "Rare")
            .Where((_, i) => i % (48 * 8) == 20 && Rate(Monday.AddMinutes(30 * i)) > 0)
            .Select(row => row with { Calls = 1 })
            .ToList();

        var week = Forecast([.. History(84, queue: "Sales"), .. rare]);

        Assert.InRange(week.Where(row => row.Queue == "Rare").Sum(row => row.Calls) / (rare.Count / 12.0), 0.7, 1.4);
        Assert.InRange(Error(week.Where(row => row.Queue == "Sales"), Rate), 0, 0.02);
    }

    [Theory]
    [InlineData(53)]
    [InlineData(42)]
    public void A_renamed_queue_is_not_counted_twice_or_halved(int renamedOn)
    {
        long renamed = Monday.AddDays(renamedOn).Ticks;

        var week = Forecast(History(56).Select(row => row with { Queue = row.Start < renamed ? "Old" : "New" }));

        Assert.InRange(Error(week.Where(row => row.Queue == "New"), Rate), 0, 0.04);
        Assert.Equal(0, week.Where(row => row.Queue == "Old").Sum(row => row.Calls));
        Assert.Collection(
            Heard.Warnings,
            ended => Assert.StartsWith("'Old'", ended),
            begun => Assert.StartsWith("'New'", begun)
        );
    }

    [Fact]
    public void Stray_calls_at_night_and_on_a_closed_day_get_no_forecast_but_a_tiny_centre_keeps_its_calls()
    {
        var strays = Forecast(History(56, start => Math.Max(Rate(start), 0.02)));
        var tiny = Forecast(History(84, start => Rate(start) / 600));

        Expect.All(strays.Where(row => Rate(row.Start) == 0), row => Assert.Equal(0, row.Calls));
        Assert.InRange(tiny.Sum(row => row.Calls) / tiny.Sum(row => Rate(row.Start) / 600), 0.75, 1.25);
    }

    [Fact]
    public void A_weekday_seen_only_as_a_holiday_is_not_left_without_calls()
    {
        DateTime holiday = Monday.AddDays(2);

        var week = Forecast(
            History(7, start => start.Date == holiday ? 0 : Rate(start)),
            new() { Calendar = new([holiday], [], []) }
        );

        Assert.InRange(Total(week, holiday.AddDays(7)) / TrueTotal(holiday), 0.7, 1.2);
        Assert.Contains(Heard.Warnings, warning => warning.Contains("Wednesday only as a holiday"));
    }

    [Fact]
    public void The_deviation_is_cautious_after_a_short_history_and_grows_past_the_first_week()
    {
        var peaks = Forecast(History(14), new() { Days = 28 })
            .Where(row => row.Start is { DayOfWeek: DayOfWeek.Tuesday, Hour: 10, Minute: 0 });
        double[] shares = [.. peaks.Select(row => row.CallsStandardDeviation / row.Calls)];

        Assert.Equal(0.2, shares[0], 1e-12);
        Assert.True(shares[0] < shares[1] && shares[1] < shares[3]);
        Assert.Contains("history is short", Assert.Single(Heard.Warnings));
    }

    [Theory]
    [InlineData(29, 7, "gap of 30 days")]
    [InlineData(0, 60, "Beyond four weeks")]
    public void A_long_gap_and_a_far_horizon_are_warned_of(int gap, int days, string warning)
    {
        Forecast(History(28), new() { Start = Monday.AddDays(28 + gap), Days = days });

        Assert.Contains(warning, Assert.Single(Heard.Warnings));
    }

    [Theory]
    [InlineData("2026-03-29", 46)]
    [InlineData("2026-10-25", 50)]
    public void A_day_on_which_the_clocks_change_has_its_own_intervals(DateTime day, int intervals)
    {
        var zone = TimeZoneInfo.FindSystemTimeZoneById("Europe/Amsterdam");

        var rows = Forecast(
            History(28, _ => 50),
            new()
            {
                Start = day,
                Days = 1,
                Zone = zone,
            }
        );

        Assert.Equal(intervals, rows.Select(row => (row.Start, row.UtcOffset)).Distinct().Count());
        Assert.InRange(rows.Average(row => row.Calls), 45, 55);
    }

    [Fact]
    public void An_hour_that_came_twice_is_no_overlap_and_no_peak()
    {
        var rows = History(14, _ => 400).ConvertAll(row => OnClock(row, 60));

        var week = Forecast([.. rows, OnClock(rows[6 * 48 + 4], 120)]);

        Assert.InRange(week.Max(row => row.Calls), 400, 440);
    }

    [Fact]
    public void A_history_that_cannot_be_used_is_refused_by_name()
    {
        var rows = History(14);
        var hourly = History(21)
            .Skip(rows.Count)
            .Where((_, i) => i % 2 == 0)
            .Select(row => row with { Slot = row.Slot with { Ticks = TimeSpan.TicksPerHour } });
        Problem Refusal(IEnumerable<PastInterval> history, ForecastOptions options = null) =>
            Assert.Throws<MmnGException>(() => Forecast(history, options)).Problem;

        Assert.Equal(Problem.ShortHistory, Refusal(History(6)));
        Assert.Equal(Problem.ShortHistory, Refusal(History(14, _ => 0)));
        Assert.Equal(Problem.ShortHistory, Refusal(rows, new() { Start = Monday }));
        Assert.Equal(Problem.OverlappingIntervals, Refusal([.. rows, rows[20]]));
        Assert.Equal(
            Problem.OverlappingIntervals,
            Refusal([.. rows, rows[20] with { Slot = rows[20].Slot.Later(TimeSpan.TicksPerMinute) }])
        );
        Assert.Equal(Problem.MixedIntervals, Refusal([.. rows, .. hourly]));
        Assert.Equal(
            Problem.MixedIntervals,
            Refusal(rows.Concat(hourly).Select(row => row with { Slot = row.Slot with { Ticks = 0 } }))
        );
        Assert.Equal(Problem.LimitExceeded, Refusal(rows, new() { Days = 367 }));
    }

    [Theory]
    [InlineData(0.3, 0.2)]
    [InlineData(40, 0)]
    [InlineData(40, 9)]
    [InlineData(1500, 1)]
    [InlineData(1900, 100)]
    [InlineData(5000, 300)]
    public void The_band_is_that_of_the_summed_chances_of_each_count(double mean, double deviation)
    {
        double shape = Math.Pow(mean / deviation, 2);
        double Chance(int count) =>
            deviation == 0 ? Poisson.PMF(mean, count) : NegativeBinomial.PMF(shape, shape / (shape + mean), count);
        foreach (double level in new[] { 0.025, 0.1, 0.9 })
        {
            int count = 0;
            for (double sum = Chance(0); sum < level; sum += Chance(count))
                count++;

            Assert.Equal(count, new CountLaw(mean, deviation).Quantile(level), mean > 2000 ? 1.0 : 0.0);
        }
    }

    [Fact]
    public void The_back_test_scores_each_model_as_its_trials_show()
    {
        var test = new ForecastBackTest(History(70), new([Monday.AddDays(45)], [], []), Heard);

        var scores = test.Accuracies().ToDictionary(score => score.Model);

        Assert.Equal(3, test.Trials().DistinctBy(trial => trial.Model).Count());
        foreach (var trials in test.Trials().GroupBy(trial => trial.Model))
        {
            double error =
                trials.Sum(trial => Math.Abs(trial.ForecastCalls - trial.ActualCalls))
                / trials.Sum(trial => trial.ActualCalls);
            Assert.Equal(error, scores[trials.Key].IntervalError.Value, 1e-12);
            Assert.Equal((6, (6 * 6 - 1) * 48), (scores[trials.Key].Weeks, trials.Count()));
        }

        // The error of one noisy week against another is √2 times that of chance, and of the mean of four √1.25 times.
        double floor = scores["MmnG"].NoiseFloor.Value;
        Assert.InRange(scores["LastWeek"].IntervalError.Value / floor, 1.33, 1.5);
        Assert.InRange(scores["TypicalWeek"].IntervalError.Value / floor, 1.05, 1.19);
        Assert.InRange(scores["MmnG"].Coverage80.Value, 0.76, 0.88);
    }

    private static PastInterval OnClock(PastInterval row, short offset) =>
        row with
        {
            Slot = TimeSlot.At(row.Slot.Start.Clock, row.Slot.Ticks, offset),
        };
}
