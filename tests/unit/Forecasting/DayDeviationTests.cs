using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace MmnG.Tests;

public class DayDeviationTests : Histories
{
    [Fact]
    public void Each_queue_has_its_own_which_counts_calls_and_handle_times()
    {
        double[] luck = [.. LogNormal.Samples(new Random(4), 0, 0.15).Take(140)];
        double LuckOn(DateTime start) => luck[(start - Monday).Days];
        var history = History(140, queue: "steady")
            .Concat(History(140, start => Rate(start) * LuckOn(start), "calls"))
            .Concat(
                History(140, queue: "times")
                    .Select(row => row with { HandleTime = row.HandleTime * LuckOn(new(row.Start)) })
            );

        var tuesday = Forecast(history).Where(row => row.Start == Monday.AddDays(141).AddHours(10));
        var deviations = tuesday.ToDictionary(row => row.Queue, row => row.DayDeviation.Value);

        // Chance alone moves a day of 3,900 calls by 1.6%.
        Assert.InRange(deviations["steady"], 0.01, 0.03);

        // Even a forecast that knew the true mean would be off by the luck of the last 13 weeks' open days.
        var misses = Enumerable.Range(49, 91).Where(day => day % 7 != 6).Select(day => Math.Abs(Math.Log(luck[day])));
        double unavoidable = misses.Percentile(80) / 1.2816;
        Assert.InRange(deviations["calls"] / unavoidable, 0.9, 1.2);
        Assert.InRange(deviations["times"] / unavoidable, 0.9, 1.2);
    }

    [Fact]
    public void It_is_cautious_after_a_short_history_grows_with_distance_and_is_absent_on_a_closed_day()
    {
        var noons = Forecast(History(14), new() { Days = 14 }).FindAll(row => row.Start is { Hour: 12, Minute: 0 });

        Assert.Equal(0.2, noons[0].DayDeviation.Value, 1e-12);
        Assert.InRange(noons[12].DayDeviation.Value, 0.201, 0.21);
        Assert.Null(noons[6].DayDeviation);
    }

    [Fact]
    public void The_errors_of_a_step_do_not_widen_it_once_the_step_is_known()
    {
        var doubled = History(63, start => Rate(start) * (start < Monday.AddDays(42) ? 1 : 2));

        double variance = Math.Pow(Forecast(doubled)[0].DayDeviation.Value, 2);

        // The new level has held for 18 days, and is in doubt itself.
        Assert.InRange(Math.Sqrt(variance - 0.2 * 0.2 / (18 + 2)), 0.005, 0.04);
    }

    [Fact]
    public void A_program_s_closed_day_gets_no_agents_and_its_quiet_night_the_minimum()
    {
        var nights = Forecast(History(14)).Where(row => row.Start.TimeOfDay == TimeSpan.Zero).Select(Demand.Of);

        var staffing = CallCentre.FindStaffing(nights, new() { MinimumAgents = 2 }, new(ParametricPatience.Infinite()));

        Assert.Equal([2.0, 2, 2, 2, 2, 2, 0], staffing.Value.Select(row => row.Agents));
    }
}
