namespace MmnG.Tests;

// The expected values are those of a second implementation, in Python with NumPy and SciPy.
public class ForecastUpdateTests : Histories
{
    private static readonly DateTime Opening = Monday.AddHours(6);
    private static readonly DateTime Ten = Monday.AddHours(10);
    private static readonly double[] Means = [0, 10, 40, 60, 80, 70, 50, 20];
    private static readonly double[] Deviations = [0, 2, 6, 8, 10, 9, 7, 4];
    private static readonly double[] AfterBusyMorning = [89.377875, 76.573147, 53.981578, 21.771918];

    [Fact]
    public void Calls_deviations_bands_and_handle_times_equal_a_second_implementation()
    {
        double[] handleTimes = [900, 260, 230, 250];
        List<ForecastInterval> day = Day();

        var rest = Update(day, Came([2, 14, 52, 75]).Select((row, i) => row with { HandleTime = handleTimes[i] }), Ten);

        Near(AfterBusyMorning, rest.Select(row => row.Calls));
        Near([9.050026, 8.686122, 6.983653, 4.11463], rest.Select(row => row.CallsStandardDeviation));
        Near([207.520806, 205.833215, 204.528429, 203.517993], rest.Select(row => row.HandleTimeSeconds.Value));
        Assert.Equal([(73, 106), (61, 93), (41, 67), (14, 30)], rest.Select(row => (row.CallsLower, row.CallsUpper)));
        Assert.Equal(Means[4..], rest.Select(row => row.EarlierCalls.Value));
        Assert.Equal(Means, day.Select(row => row.Calls));
        Assert.Empty(Heard.Warnings);
    }

    [Fact]
    public void Silence_counts_where_few_calls_were_expected_and_is_an_outage_where_many_were()
    {
        Near(
            [68.461681, 61.912553, 45.101159, 17.819874],
            Update(Day(), Came([0, 0, 0, 41]), Ten).Select(row => row.Calls)
        );
        Assert.Contains("08:00, though many were expected", Assert.Single(Heard.Warnings));
    }

    [Fact]
    public void A_fifth_of_the_forecast_always_remains()
    {
        List<ForecastInterval> day = Day();
        day[4].CallsStandardDeviation = 60;

        ForecastInterval next = Update(day, Came([0, 1, 1, 1]), Ten)[0];

        Near([16, 14.944057], [next.Calls, next.CallsStandardDeviation]);
    }

    [Fact]
    public void The_unfinished_interval_other_queues_and_other_days_have_no_effect()
    {
        List<ForecastInterval> tomorrow = Day("Sales");
        tomorrow.ForEach(row => row.Start = row.Start.AddDays(1));
        var yesterday = Came([9, 9], "Old").Select(row => row with { Slot = row.Slot.Later(-TimeSpan.TicksPerDay) });

        var rest = Update(
            [.. Day("Sales"), .. Day("Support"), .. tomorrow],
            [.. yesterday, .. Came([2, 14, 52, 75, 3, 0], "SALES"), .. Came(Means[..4], "Support")],
            asOf: null
        );

        Near([.. AfterBusyMorning, .. Means[4..], .. Means], rest.Select(row => row.Calls));
        Expect.All(rest[8..], row => Assert.Null(row.EarlierCalls));
    }

    [Fact]
    public void A_queue_without_counts_keeps_its_forecast_with_a_warning()
    {
        var rest = Update([.. Day("Sales"), .. Day("Support")], Came([2, 14, 52, 75], "Support"), Ten.AddMinutes(10));

        Near([.. Means[4..], .. AfterBusyMorning], rest.Select(row => row.Calls));
        Near(Deviations[4..], rest[..4].Select(row => row.CallsStandardDeviation));
        Assert.Contains(
            "no count for the interval at 07:00 of queue 'Sales' and 2 more",
            Assert.Single(Heard.Warnings)
        );
    }

    [Fact]
    public void A_morning_far_outside_the_deviation_is_warned_of()
    {
        List<ForecastInterval> day = Day("Sales");
        day.ForEach(row => row.CallsStandardDeviation = 0);

        Update(day, Came([0, 15, 60, 90], "Sales"), Ten);

        Assert.Contains("165 calls came in queue 'Sales', where 110 were expected", Assert.Single(Heard.Warnings));
    }

    // A day whose clock falls back must give what it gives on a steady clock.
    [Theory]
    [InlineData(30, 3, false)]
    [InlineData(30, 4, false)]
    [InlineData(30, 5, false)]
    [InlineData(30, 6, false)]
    [InlineData(30, 3, true)]
    [InlineData(60, 3, true)]
    [InlineData(60, 4, false)]
    public void An_hour_that_the_clocks_repeat_counts_as_two(int minutes, int running, bool hasAsOf)
    {
        ForecastInterval[] Rest(int firstInWinter)
        {
            short Offset(int i) => (short)(i < firstInWinter ? 120 : 60);
            DateTime Start(int i) => Monday.AddMinutes(i * minutes + Offset(i));
            List<ForecastInterval> day = Day();
            for (int i = 0; i < day.Count; i++)
            {
                day[i].Start = Start(i);
                day[i].UtcOffset = Stamp.OffsetText(Offset(i));
                day[i].IntervalSeconds = 60 * minutes;
            }
            var came = Came([2, 14, 52, 75, 90, 80, 60])
                .Take(running + 1)
                .Select(
                    (row, i) => row with { Slot = TimeSlot.At(Start(i), minutes * TimeSpan.TicksPerMinute, Offset(i)) }
                );
            return Update(day, came, hasAsOf ? Start(running) : null);
        }

        ForecastInterval[] rest = Rest(firstInWinter: 4);

        Assert.Equal(Means[running..], rest.Select(row => row.EarlierCalls.Value));
        Near([.. Rest(firstInWinter: Means.Length).Select(row => row.Calls)], rest.Select(row => row.Calls));
    }

    [Fact]
    public void Counts_that_do_not_fit_the_forecast_are_refused()
    {
        const long Half = TimeSpan.TicksPerHour / 2;
        PastInterval[] came = Came([2, 14, 52, 75]);
        void Refused(IEnumerable<PastInterval> actual, string words, DateTime? asOf = null) =>
            Expect.Refusal(Problem.MismatchedActual, () => Update(Day(offset: "UTC+01:00"), actual, asOf), words);

        Refused(Came([2, 14], "Sales"), "-GroupBy");
        Refused(came.Select(row => row with { Slot = row.Slot with { Ticks = Half } }), "lasts 30 minutes");
        Refused(came.Select(row => row with { Slot = row.Slot.Later(Half) }), "06:30");
        Refused(
            new[] { came[0], came[2] }.Select(row => row with { Slot = row.Slot with { Ticks = 0 } }),
            "lasts 120 minutes"
        );
        Refused(came.Select(row => row with { Slot = TimeSlot.At(row.Slot.Start.Clock, 2 * Half, 0) }), "-TimeZone");
        Refused(came.Select(row => row with { Slot = row.Slot.Later(48 * Half) }), "the forecast has no row");
        Refused(came.Select(row => row with { Slot = row.Slot.Later(48 * Half) }), "-Actual has no interval", Ten);
        Expect.Refusal(Problem.OverlappingIntervals, () => Update(Day(), [.. came, came[1]], Ten));
        Expect.Refusal(Problem.OverlappingIntervals, () => Update([.. Day(), .. Day()], came, Ten));
        Expect.Refusal(Problem.NoInput, () => Update(Day(), Came([0, 0]), null), "-AsOf");
    }

    private static void Near(double[] expected, IEnumerable<double> actual) =>
        Assert.Equal(expected, actual, (one, other) => Math.Abs(one - other) < 1e-6);

    private static List<ForecastInterval> Day(string queue = null, string offset = null) =>
        [
            .. Means.Select(
                (calls, hour) =>
                    new ForecastInterval
                    {
                        Start = Opening.AddHours(hour),
                        UtcOffset = offset,
                        Queue = queue,
                        IntervalSeconds = 3600,
                        Calls = calls,
                        CallsStandardDeviation = Deviations[hour],
                        BandConfidence = 0.8,
                        HandleTimeSeconds = calls > 0 ? 200 : null,
                    }
            ),
        ];

    private static PastInterval[] Came(double[] counts, string queue = null) =>
        [
            .. counts.Select(
                (calls, hour) =>
                    new PastInterval(queue, TimeSlot.At(Opening.AddHours(hour), TimeSpan.TicksPerHour), calls, null)
            ),
        ];

    private ForecastInterval[] Update(List<ForecastInterval> rows, IEnumerable<PastInterval> actual, DateTime? asOf) =>
        [.. ForecastUpdate.Run(rows, [.. actual], asOf, Heard).OfType<ForecastInterval>()];
}
