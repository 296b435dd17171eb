namespace MmnG.Tests;

public class TargetsFormatTests
{
    // Stored rows hold this text, so it may never change.
    private const string Stored =
        "ServiceLevel 80%; MaxAbandon 2.5%; MaxAverageWait 12.5s; MaxAverageSpeedOfAnswer 30s; "
        + "MaxDelayProbability 40%; MaxOccupancy 85%; MinimumAgents 2; AgentCostPerHour 30; AbandonCost 5; "
        + "WaitCostPerHour 0.25; Shrinkage 33.3%";

    [Fact]
    public void Every_setting_is_read_and_written_again()
    {
        StaffingGoal goal = TargetsFormat.Read(Stored, fractional: false);

        Assert.Equal([0.8, 0.025, 12.5, 30, 0.4, 0.85], goal.Targets.Select(target => target.Limit));
        Assert.Equal(0.333, goal.Shrinkage, 12);
        Assert.Equal(Stored, TargetsFormat.Write(goal));
    }

    [Theory]
    [InlineData("ServiceLevel 80%; Shrinkage 30%", 0.3)]
    [InlineData("ServiceLevel 80%", 0.0)]
    [InlineData("80/20 before Shrinkage", null)]
    public void Only_text_of_this_form_tells_a_shrinkage(string text, double? expected) =>
        Assert.Equal(expected, TargetsFormat.ShrinkageOf(text));
}
