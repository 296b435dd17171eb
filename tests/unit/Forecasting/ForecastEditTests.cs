namespace MmnG.Tests;

// The bands are quantiles of SciPy's negative binomial law.
public class ForecastEditTests : Histories
{
    [Theory]
    [InlineData(0.8, 130, 191)]
    [InlineData(0.95, 117, 209)]
    public void A_factor_scales_the_deviation_and_gives_the_band_of_the_count_law(double level, int lower, int upper)
    {
        List<ForecastInterval> week = Week(level);
        DateTime tuesday = Monday.AddDays(1);

        var edited = new ForecastEdit
        {
            From = tuesday,
            To = tuesday,
            Queues = [Named("sales")],
            CallsFactor = 2,
        }.Apply(week, Heard);

        ForecastInterval row = Assert.Single(edited, row => row.Adjustment is not null);
        Assert.Equal((tuesday.AddHours(9), "Sales", 200), (row.Start, row.Queue, row.HandleTimeSeconds));
        Assert.Equal((160, 20, lower, upper), (row.Calls, row.CallsStandardDeviation, row.CallsLower, row.CallsUpper));
        Assert.Equal(5 * 80 + 160, edited.Sum(row => row.Calls));
        Expect.All(week, given => Assert.Equal((80, null), (given.Calls, given.Adjustment)));
        Assert.Empty(Heard.Warnings);
    }

    [Fact]
    public void Edits_compose_and_each_keeps_its_reason()
    {
        var first = new ForecastEdit
        {
            Queues = [Named("Sales")],
            CallsFactor = 3,
            Reason = "TV | radio",
        };
        var second = new ForecastEdit
        {
            To = Monday,
            TotalCalls = 160,
            HandleTimeFactor = 1.5,
            Reason = "=1+1",
        };

        var edited = second.Apply(first.Apply(Week(), Heard), Heard);

        Assert.Equal([120, 40, 240, 80, 240, 80], edited.Select(row => row.Calls));
        Assert.Equal([300, 300, 200, 200, 200, 200], edited.Select(row => row.HandleTimeSeconds.Value));
        Assert.Equal(
            ["Calls times 3: TV | radio", "Calls set to 160 in all (times 0.5), handle time times 1.5: =1+1"],
            AdjustmentText.Split(edited[0].Adjustment)
        );
    }

    [Fact]
    public void An_edit_that_misses_warns()
    {
        List<ForecastInterval> closed = new ForecastEdit { CallsFactor = 0 }.Apply(Week(), Heard);
        (ForecastEdit Edit, List<ForecastInterval> Rows, string Words)[] cases =
        [
            (new() { CallsFactor = 2, From = Monday.AddDays(3) }, Week(), "from 2026-01-05 to 2026-01-07"),
            (new() { CallsFactor = 2, Queues = [Named("Sails")] }, Week(), "'Sails' of -Queue, so nothing"),
            (new() { TotalCalls = 480, To = Monday.AddDays(9) }, Week(), "all of -TotalCalls"),
            (new() { CallsFactor = 2 }, closed, "have no calls"),
            (new() { HandleTimeFactor = 2 }, closed, "have no handle times"),
        ];

        Expect.All(cases, (one, earlier) =>
        {
            Assert.Equal(one.Rows.Select(row => row.Calls), one.Edit.Apply(one.Rows, Heard).Select(row => row.Calls));
            Assert.Contains(one.Words, Assert.Single(Heard.Warnings.Skip(earlier)));
        });
    }

    [Fact]
    public void An_edit_that_means_nothing_is_refused()
    {
        List<ForecastInterval> closed = new ForecastEdit { CallsFactor = 0 }.Apply(Week(), Heard);

        Expect.Refusal(
            Problem.InvalidValue,
            () => new ForecastEdit { TotalCalls = 5 }.Apply(closed, Heard),
            "no calls"
        );
        Expect.Refusal(Problem.MissingValue, () => new ForecastEdit().Apply(Week(), Heard));
        Expect.Refusal(Problem.InvalidValue, () => new ForecastEdit { HandleTimeFactor = 0 }.Apply(Week(), Heard));
        Expect.Refusal(Problem.LimitExceeded, () => new ForecastEdit { CallsFactor = 1e300 }.Apply(Week(), Heard));
        Expect.Refusal(Problem.ConflictingValues, () =>
            new ForecastEdit { CallsFactor = 2, TotalCalls = 5 }.Apply(Week(), Heard)
        );
    }

    private static QueuePattern Named(string queue) => new(queue, _ => false);

    private static List<ForecastInterval> Week(double confidence = 0.8) =>
        [
            .. Enumerable
                .Range(0, 6)
                .Select(i => new ForecastInterval
                {
                    Start = Monday.AddDays(i / 2).AddHours(9),
                    Queue = i % 2 == 0 ? "Sales" : "Support",
                    IntervalSeconds = 3600,
                    Calls = 80,
                    CallsStandardDeviation = 10,
                    BandConfidence = confidence,
                    HandleTimeSeconds = 200,
                }),
        ];
}
