using CsCheck;
using static System.FormattableString;

namespace MmnG.Tests;

public class IntervalTests : Logs
{
    private const string Header = "Start,Wait,Outcome,Talk,Agent\n";
    private static readonly TimeZoneInfo Berlin = TimeZoneInfo.FindSystemTimeZoneById("Europe/Berlin");

    [Fact]
    public void Calls_count_where_they_arrive_and_days_with_calls_are_whole()
    {
        IntervalSummary[] rows =
        [
            .. Report(
                    Save(
                        Header
                            + """
                            2024-01-03 09:29:59,20,Served,100,Ann
                            2024-01-03 09:00:00,21,Served,200,Ann
                            2024-01-03 09:10:00,7,Abandoned,,
                            2024-01-03 09:11:00,12,Overflow,,
                            2024-01-01 03:00:00,9,Abandoned,,
                            """
                    )
                )
                .Intervals(),
        ];
        Assert.Equal(96, rows.Length);
        IntervalSummary night = rows[6],
            busy = rows[48 + 18];
        Assert.Equal(
            (1, 150, 0, null),
            (night.Calls, night.HandleTimeSeconds, night.Agents, night.ObservedAverageSpeedOfAnswerSeconds)
        );
        Assert.Equal(
            (new DateTime(2024, 1, 3, 9, 0, 0), 4, 2, 1, 1),
            (busy.Start, busy.Calls, busy.Answered, busy.Abandoned, busy.Diverted)
        );
        Assert.Equal(
            (0.25, 15, 20.5, 0.25),
            (
                busy.ObservedAbandonProbability,
                busy.ObservedAverageWaitSeconds,
                busy.ObservedAverageSpeedOfAnswerSeconds,
                busy.ObservedServiceLevel
            )
        );
        Assert.Equal((0, null, null), (rows[0].Calls, rows[0].HandleTimeSeconds, rows[0].ObservedServiceLevel));
    }

    [Fact]
    public void Agents_are_a_second_by_second_count_of_who_is_on_duty() =>
        Gen.Select(TestCall.AnyLog, Gen.Int[0, 9000])
            .ForAll(40, given =>
            {
                var (calls, gap) = given;
                DateTime zero = new(2024, 3, 11);
                int[] onDuty = new int[5 * 86400];
                foreach (var agent in calls.Where(call => call.Served).GroupBy(call => call.Agent))
                {
                    bool[] on = new bool[onDuty.Length];
                    foreach (
                        var (first, second) in agent.SelectMany(first =>
                            agent
                                .Where(second =>
                                    second.Left >= first.Left && (second.Left - first.End).TotalSeconds <= gap
                                )
                                .Select(second => (first, second))
                        )
                    )
                    {
                        Array.Fill(
                            on,
                            true,
                            (int)(first.Left - zero).TotalSeconds,
                            (int)(second.End - first.Left).TotalSeconds
                        );
                    }

                    for (int i = 0; i < on.Length; i++)
                        onDuty[i] += on[i] ? 1 : 0;
                }
                Expect.All(Report(Save(LogWriter.Plain(calls)), new(IdleGap: gap)).Intervals(), row =>
                    Expect.Near(
                        new ArraySegment<int>(onDuty, (int)(row.Start - zero).TotalSeconds, 1800).Average(),
                        row.Agents,
                        0,
                        1e-9
                    )
                );
            });

    [Theory]
    [InlineData("2024-03-31", 1800, 46, 23)]
    [InlineData("2024-10-27", 1800, 50, 25)]
    [InlineData("2024-10-27", 3600, 25, 25)]
    [InlineData("2024-10-27", 7200, 12, 25)]
    [InlineData("2024-03-31", 86400, 1, 23)]
    public void A_day_on_which_the_clocks_change_keeps_an_even_rate(
        string date,
        double length,
        int intervals,
        int hours
    )
    {
        DateTime midnight = TimeZoneInfo.ConvertTimeToUtc(
            DateTime.Parse(date, System.Globalization.CultureInfo.InvariantCulture),
            Berlin
        );
        string Log(Func<DateTime, string> stamp) =>
            Save(
                Header
                    + string.Concat(
                        Enumerable
                            .Range(0, hours * 12)
                            .Select(i => stamp(midnight.AddMinutes(5 * i)) + ",0,Served,300,Ann\n")
                    )
            );
        LogIntervals converted = Report(Log(utc => Invariant($"{utc:s}Z")), new(length), new() { TimeZone = Berlin });
        LogIntervals asWritten = Report(
            Log(utc => Invariant($"{TimeZoneInfo.ConvertTime(new DateTimeOffset(utc), Berlin):o}")),
            new(length)
        );
        Expect.All([converted, asWritten], report =>
        {
            Assert.Equal(
                (intervals, hours * 3600),
                (report.Intervals().Count(), report.Intervals().Sum(row => row.IntervalSeconds))
            );
            Expect.All(report.Intervals(), row =>
                Assert.Equal((row.IntervalSeconds / 300, 1), (row.Calls, row.Agents))
            );
        });
    }

    [Fact]
    public void A_wait_across_a_change_of_the_clocks_is_its_true_length() =>
        Assert.Equal(
            "S30 A30",
            Brief(
                Calls(
                    Save(
                        "Start,Answer,End\n2024-03-31 01:59:50,2024-03-31 03:00:20,\n2024-10-27 02:59:50,,2024-10-27 02:00:20"
                    ),
                    new() { TimeZone = Berlin }
                )
            )
        );

    [Fact]
    public void Stamps_on_different_clocks_ask_for_a_zone()
    {
        string log = Save(Header + "2024-01-01T09:00+01:00,0,Served,9,\n2024-01-01T03:00-05:00,0,Served,9,\n");
        Expect.Refusal(Problem.MixedOffsets, () => Report(log).Intervals(), "-TimeZone");
        IntervalSummary both = Report(log, options: new() { TimeZone = Berlin })
            .Intervals()
            .Single(row => row.Calls > 0);
        Assert.Equal((9, 2, null), (both.Start.Hour, both.Calls, both.Agents));
    }

    [Fact]
    public void A_stray_date_costs_one_day_and_a_warning()
    {
        Assert.Equal(
            96,
            Report(Save(Header + "1900-06-01 10:00,0,Served,9,\n2024-01-01 10:00,0,Served,9,")).Intervals().Count()
        );
        Assert.Contains("1900-06-01", Assert.Single(Heard.Warnings));
    }

    [Fact]
    public void A_typical_week_reports_the_deviation_beyond_Poisson_noise()
    {
        string Calls(int day, int count) =>
            string.Concat(Enumerable.Repeat(Invariant($"2024-01-{day} 10:05,0,Served,60,\n"), count));
        LogIntervals report = Report(Save(Header + Calls(1, 10) + Calls(8, 20) + Calls(15, 30) + Calls(7, 4)));
        TypicalInterval[] week = [.. report.Typical(AverageBy.DayOfWeek).Where(row => row.Calls > 0)];
        Assert.Equal(
            [("Monday", "10:00:00", 3, 20, Math.Sqrt(100 - 20)), ("Sunday", "10:00:00", 1, 4.0, 0.0)],
            week.Select(row => (row.DayOfWeek, row.TimeOfDay, row.Days, row.Calls, row.CallsStandardDeviation))
        );
        Assert.Equal(
            (48, 16),
            (report.Typical(AverageBy.TimeOfDay).Count(), report.Typical(AverageBy.TimeOfDay).Sum(row => row.Calls))
        );
    }

    [Fact]
    public void Intervals_need_a_date_a_time_and_a_length_that_divides_the_day()
    {
        Expect.Refusal(
            Problem.MissingColumn,
            () => Report(Save("Date,Wait,Outcome\n2024-01-01,1,Served")),
            "time of day"
        );
        Expect.Refusal(Problem.MissingColumn, () => Report(Save("Time,Wait,Outcome\n10:00,1,Served")), "date");
        Expect.Refusal(Problem.InvalidValue, () => Report(Save(Header), new(420)), "divide a day");
    }

    [BankFact]
    public void January_s_patience_predicts_February_s_abandonment()
    {
        PatienceEstimate january = Estimate(TestData.Bank(1));
        BackTest Hours(int month) =>
            new(
                [
                    .. Report(TestData.Bank(month), new(3600))
                        .Intervals()
                        .Where(row => row.Calls >= 30)
                        .Select(row => new Observation(
                            new(january) { ArrivalRate = row.Calls / 3600, HandleTime = row.HandleTimeSeconds },
                            row.Calls,
                            row.Agents.Value,
                            new(
                                row.ObservedAbandonProbability.Value,
                                row.ObservedAverageWaitSeconds.Value,
                                row.ObservedServiceLevel.Value
                            )
                        )),
                ],
                default
            );
        BackTest february = Hours(2);
        ModelFit Fit(FitModel model) => new(february.Fit(model, 1));

        Assert.InRange(
            Fit(FitModel.MmnG).AbandonError.Value,
            0,
            Math.Min(0.04, 0.6 * Fit(FitModel.Constant).AbandonError.Value)
        );
        Expect.Near(0.2, (double)Fit(FitModel.ErlangC).Unstable / Fit(FitModel.ErlangC).Intervals, 0, 0.01);
        Expect.Near(0.97, Hours(1).Calibrate(FitModel.MmnG), 0, 0.005);
    }
}
