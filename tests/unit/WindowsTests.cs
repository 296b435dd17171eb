namespace MmnG.Tests;

/// <summary>What Windows does by Microsoft's pages is acted out here.</summary>
public class WindowsTests : Logs
{
    [Fact]
    public void A_replacement_leaves_only_the_new_file()
    {
        string path = Save("old");

        Files.WriteAtomically(path, "new", overwrite: true);

        Assert.Equal(["new"], ContentsBeside(path));
    }

    [Fact]
    public void The_old_file_comes_back_if_only_its_rename_succeeded()
    {
        string path = Save("old");

        Assert.Throws<IOException>(() => FailHalfWay(path, backup => FileReplacement.MoveBack(backup, path)));

        Assert.True(File.Exists(path));
        Assert.Equal(["old"], ContentsBeside(path));
    }

    [Fact]
    public void An_old_file_that_cannot_come_back_is_kept_and_named()
    {
        string path = Save("old");

        var error = Assert.Throws<MmnGException>(() => FailHalfWay(path, _ => throw new IOException()));

        Assert.Equal(["old"], ContentsBeside(path));
        Assert.Contains(Directory.GetFiles(Path.GetDirectoryName(path)).Single(), error.Message);
    }

    [Fact]
    public void Writing_in_place_leaves_nothing_of_a_longer_content()
    {
        string path = Save("a long old text");

        FileReplacement.InPlace(path, "new"u8.ToArray());

        Assert.Equal(["new"], ContentsBeside(path));
    }

    [Fact]
    public void A_host_with_only_Windows_names_finds_an_IANA_name_and_keeps_it()
    {
        static TimeZoneInfo.TransitionTime LastSunday(int month, int hour) =>
            TimeZoneInfo.TransitionTime.CreateFloatingDateRule(new(1, 1, 1, hour, 0, 0), month, 5, DayOfWeek.Sunday);

        const string Name = "W. Europe Standard Time";
        var hour = TimeSpan.FromHours(1);
        var summer = TimeZoneInfo.AdjustmentRule.CreateAdjustmentRule(
            DateTime.MinValue,
            DateTime.MaxValue.Date,
            hour,
            LastSunday(3, 2),
            LastSunday(10, 3)
        );
        var windows = TimeZoneInfo.CreateCustomTimeZone(Name, hour, Name, Name, Name, [summer]);

        TimeZoneInfo zone = Zones.ByWindowsName("Europe/Amsterdam", name => name == Name ? windows : null);

        var change = new DateTime(2026, 3, 29, 1, 0, 0, DateTimeKind.Utc);
        Assert.Equal("Europe/Amsterdam", zone.Id);
        Assert.Equal(hour, zone.GetUtcOffset(change.AddSeconds(-1)));
        Assert.Equal(2 * hour, zone.GetUtcOffset(change));
    }

    [Fact]
    public void A_zone_is_found_by_its_Windows_name_on_this_system_too()
    {
        TimeZoneInfo zone = Zones.ByWindowsName("Europe/Amsterdam", TimeZoneInfo.FindSystemTimeZoneById);

        Assert.Equal(TimeSpan.FromHours(2), zone.GetUtcOffset(new DateTime(2026, 7, 1)));
    }

    [Theory]
    [InlineData("Eastern", "America/New_York")]
    [InlineData("central", "America/Chicago")]
    [InlineData("Mountain Time", "America/Denver")]
    [InlineData("US Pacific", "America/Los_Angeles")]
    public void An_American_region_is_answered_with_its_city(string name, string id) =>
        Assert.Equal($"Did you mean -TimeZone '{id}'?", Zones.Suggestion(name));

    // ERROR_UNABLE_TO_MOVE_REPLACEMENT_2 leaves the old file under the name of the backup.
    private static void FailHalfWay(string path, Action<string> restore) =>
        FileReplacement.WithBackup(
            path,
            backup =>
            {
                File.Move(path, backup);
                throw new IOException("The replacement could not be moved.");
            },
            restore
        );

    private static IEnumerable<string> ContentsBeside(string path) =>
        Directory.GetFiles(Path.GetDirectoryName(path)).Select(File.ReadAllText);
}
