using System.Globalization;

namespace MmnG.Tests;

public class CallSelectionTests
{
    // 2026-03-02 is a Monday.
    [Theory]
    [InlineData("Mon-Fri 08:00-20:00", "02 08:00:00", true)]
    [InlineData("Mon-Fri: 08:00-20:00", "06 19:59:59", true)]
    [InlineData("Mon-Fri 08:00-20:00", "06 20:00:00", false)]
    [InlineData("Mon-Fri 08:00-20:00", "07 12:00:00", false)]
    [InlineData("saturday - Monday 8:00 \u2013 24:00", "08 23:59:59", true)]
    [InlineData("Sat-Mon 08:00-24:00", "03 12:00:00", false)]
    [InlineData("Mon,Wed 08:00-12:00, 13:00-17:00", "02 13:00:00", true)]
    [InlineData("Mon,Wed 08:00-12:00, 13:00-17:00", "04 12:30:00", false)]
    [InlineData("Mon 08:00-20:00, Sat 09:00-14:00", "07 15:00:00", false)]
    [InlineData("09:00-10:00", "08 09:30:00", true)]
    [InlineData("Sun 22:00-6:00", "02 05:59:00", true)]
    [InlineData("Sun 22:00-06:00", "08 05:59:00", false)]
    public void OpeningHoursHoldTheirTimes(string hours, string time, bool isOpen) =>
        Assert.Equal(isOpen, new CallSelection(hours: new([hours])).Includes(new() { Arrival = At(time) }));

    [Theory]
    [InlineData("Mon-Fri", "does not end with hours")]
    [InlineData("", "does not end with hours")]
    [InlineData("Mo-Fr 08:00-20:00", "'Mo' is not an English day")]
    [InlineData("Mon 08:00", "not a range")]
    [InlineData("Mon 8am-5pm", "'8am' is not a time")]
    [InlineData("08:00-24:30", "'24:30' is not a time")]
    [InlineData("08:00-08:00", "00:00-24:00")]
    [InlineData("9:00-5:00", "17:00")]
    public void UnclearHoursAreRefused(string hours, string mention) =>
        Expect.Refusal(Problem.InvalidValue, () => _ = new OpeningHours([hours]), mention);

    [Fact]
    public void AStretchOrADayIsOpenIfAnyPartIs()
    {
        var selection = new CallSelection(hours: new(["Fri 22:15-02:00"]));
        Assert.False(selection.IsOpenDuring(At("06 22:00:00"), At("06 22:15:00")));
        Assert.True(selection.IsOpenDuring(At("06 22:00:00"), At("06 22:30:00")));
        Assert.True(selection.IncludesDay(At("07 00:00:00")));
        Assert.False(selection.IncludesDay(At("08 00:00:00")));
    }

    [Fact]
    public void BothEndsOfThePeriodCount()
    {
        var days = new DaySelection(new(2026, 3, 3), new(2026, 3, 5), [new(2026, 3, 4)]);
        string[] times = ["02 23:59:59", "03 00:00:00", "04 12:00:00", "05 23:59:59", "06 00:00:00"];
        Assert.Equal([false, true, false, true, false], times.Select(time => days.Includes(At(time))));
    }

    private static long At(string time) => DateTime.Parse($"2026-03-{time}", CultureInfo.InvariantCulture).Ticks;
}
