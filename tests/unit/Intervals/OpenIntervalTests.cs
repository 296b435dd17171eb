namespace MmnG.Tests;

public class OpenIntervalTests : Logs
{
    private const string Header = "Start,Wait,Outcome,Talk\n";

    [Fact]
    public void Closed_intervals_get_no_row()
    {
        LogIntervals report = Report(Case("after-hours.csv"), options: OpenAt("Mon 09:00-11:00"));
        Assert.Equal((4, 120), (report.Intervals().Count(), report.Intervals().Sum(row => row.Calls)));
        Assert.Equal(4, report.Typical(AverageBy.DayOfWeek).Count());
    }

    [Fact]
    public void A_typical_interval_averages_the_days_on_which_it_is_open()
    {
        string log = Save(
            Header + "2026-03-02 09:05,0,Served,60\n2026-03-02 10:05,0,Served,60\n2026-03-03 09:05,0,Served,60\n"
        );
        LogIntervals report = Report(log, new(3600), OpenAt("Mon 09:00-11:00", "Tue 09:00-10:00"));
        Assert.Equal([(2, 1.0), (1, 1.0)], report.Typical(AverageBy.TimeOfDay).Select(row => (row.Days, row.Calls)));
    }

    [Fact]
    public void An_hour_that_repeats_is_still_of_one_day()
    {
        string log = Save(Header + "2024-10-27T00:10Z,0,Served,60\n2024-10-27T01:10Z,0,Served,60\n");
        var options = new LogOptions { TimeZone = TimeZoneInfo.FindSystemTimeZoneById("Europe/Berlin") };
        TypicalInterval row = Report(log, new(3600), options).Typical(AverageBy.TimeOfDay).Single(row => row.Calls > 0);
        Assert.Equal(("02:00:00", 1, 1), (row.TimeOfDay, row.Days, row.Calls));
    }

    private static LogOptions OpenAt(params string[] hours) => new() { Selection = new(hours: new(hours)) };
}
