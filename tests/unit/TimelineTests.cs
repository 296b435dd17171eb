namespace MmnG.Tests;

public class TimelineTests
{
    private static readonly DateTime Sunday = new(2026, 10, 25);

    [Fact]
    public void Runs_end_at_a_gap_and_at_a_closed_row()
    {
        var timeline = new Timeline<Hour>([Dated(12), Dated(8), Dated(9), Dated(13), Dated(14)]);

        Assert.Equal(["8 9", "12", "14"], timeline.Runs(row => row.Place == "13").Select(Places));
    }

    [Fact]
    public void A_typical_day_runs_on_over_midnight_and_is_a_ring_if_it_never_closes()
    {
        var night = new Timeline<Hour>([Daily(0), Daily(12), Daily(23)]).Runs();
        var always = new Timeline<Hour>(Enumerable.Range(0, 24).Select(Daily)).Runs();

        Assert.Equal(["12", "23 0"], night.Select(Places));
        Assert.DoesNotContain(night, run => run.IsRing);
        Assert.True(Assert.Single(always).IsRing);
    }

    [Fact]
    public void Gaps_lie_within_a_day()
    {
        var timeline = new Timeline<Hour>([Dated(8), Dated(11), Dated(32)]);

        Assert.Equal([9, 10], timeline.Gaps().Select(gap => gap.Slot.Start.Clock.Hour));
    }

    [Fact]
    public void A_repeated_hour_overlaps_unless_offsets_tell_the_two_apart()
    {
        var error = Assert.Throws<MmnGException>(() => new Timeline<Hour>([Dated(2), Dated(2)]));
        var apart = new Timeline<Hour>([Dated(2, offset: 60), Dated(2, offset: 120)]);

        Assert.Equal(Problem.InvalidSchedule, error.Problem);
        Assert.Equal(2 * TimeSpan.TicksPerHour, Assert.Single(apart.Runs()).Ticks);
    }

    [Fact]
    public void Queues_differ_by_more_than_case()
    {
        Hour In(string queue, int hour) => Dated(hour) with { Queue = queue };

        var queues = Timeline.ByQueue([In("Sales", 8), In(null, 8), In("SALES", 9), In("", 9)]);

        Assert.Equal([2, 2], queues.Select(queue => queue.Count));
    }

    private static string Places(Run<Hour> run) => string.Join(" ", run.Rows.Select(row => row.Place));

    private static Hour Dated(int hour, short offset = Stamp.NoOffset) =>
        new($"{hour}", null, TimeSlot.At(Sunday.AddHours(hour), TimeSpan.TicksPerHour, offset));

    private static Hour Daily(int hour)
    {
        var start = new IntervalTime(
            IntervalTime.Monday + hour * TimeSpan.TicksPerHour,
            Stamp.NoOffset,
            TimeKind.Daily
        );
        return new($"{hour}", null, new(start, TimeSpan.TicksPerHour));
    }

    private sealed record Hour(string Place, string Queue, TimeSlot Slot) : ITimedRow;
}
