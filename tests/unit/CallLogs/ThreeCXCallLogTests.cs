using System.Text.RegularExpressions;

namespace MmnG.Tests;

public class ThreeCXCallLogTests : Logs
{
    private const string Expected = "S7 A71 S33 S26 A18 S12 D120 S5 S14 A44 D300 S9";

    private static readonly string Sample = Case("3cx-v20-call-log.csv");
    private static readonly string[] Lines = File.ReadAllLines(Sample);

    [Fact]
    public void Each_leg_in_a_queue_is_a_call()
    {
        var calls = Calls(Sample);
        AssertWhole(calls);
        Assert.Equal(11, calls.Count(call => call.Queue == "Help (800)"));
        Assert.Equal("1232431", string.Concat(calls.Select(call => call.Agent?[^2..^1])));
    }

    [Theory]
    [InlineData("→", "?")]
    [InlineData("Answered", "ANSWERED.")]
    [InlineData("→", "â†’")]
    [InlineData(@"(T\d\d:\d\d):\d\d", "$1")]
    [InlineData(@"2026-03-16T", "16.03.2026 ")]
    [InlineData(@",00:(\d\d:\d\d)", ",$1")]
    public void A_saved_copy_gives_the_same_calls(string pattern, string replacement) =>
        AssertWhole(Calls(Changed(pattern, replacement)));

    [Fact]
    public void Legs_with_one_time_are_ordered_by_their_details()
    {
        string[] legs = [.. Lines[1..].Select(line => Regex.Replace(line, @"T09:4[67]:\d\d", "T09:46:03"))];
        var random = new Random(1);
        for (int round = 0; round < 10; round++)
        {
            random.Shuffle(legs);
            AssertWhole(Calls(Log(legs)));
        }
    }

    [Fact]
    public void A_call_may_be_split_over_two_files()
    {
        for (int cut = 2; cut < Lines.Length; cut++)
            AssertWhole(Calls(new[] { Log(Lines[cut..]), Log(Lines[1..cut]) }));
    }

    [Fact]
    public void Overlapping_exports_add_no_talk()
    {
        AssertWhole(Calls(new[] { Log(Lines[1..15]), Log(Lines[6..]) }));
        Assert.Contains(Heard.Warnings, warning => warning.StartsWith("RepeatedCalls", StringComparison.Ordinal));
    }

    [Fact]
    public void Durations_without_seconds_are_refused() =>
        Expect.Refusal(Problem.UnreadableFile, () => Calls(Changed(@",(00:\d\d):\d\d", ",$1")), "lost its seconds");

    [Fact]
    public void A_log_without_details_is_not_taken_for_the_older_report() =>
        Expect.Refusal(Problem.MissingColumn, () => Calls(Changed("Call Activity ", "")), "Call Activity Details");

    [Fact]
    public void Talk_under_an_unknown_status_is_refused() =>
        Expect.Refusal(Problem.UnknownOutcome, () => Calls(Changed(",Answered", ",Taken")), "Taken");

    [Fact]
    public void A_log_without_a_queue_says_so() =>
        Expect.Refusal(Problem.NoInput, () => Calls(Changed("Inbound Queue", "Inbound")), "No call entered a queue");

    [Fact]
    public void The_Inbound_Calls_report_is_refused() =>
        Expect.Refusal(Problem.MissingColumn, () => Calls(Case("3cx-v20-inbound.csv")), "Call Log report");

    private static void AssertWhole(List<CallRecord> calls)
    {
        Assert.Equal(Expected, Brief(calls));
        Assert.Equal([180, 240, 150, 150, 60, 200, 140], Handles(calls));
    }

    private static IEnumerable<double> Handles(List<CallRecord> calls) =>
        calls.Select(call => call.HandleTimeSeconds).OfType<double>();

    private string Log(string[] rows) => Save(string.Join("\n", [Lines[0], .. rows]));

    private string Changed(string pattern, string replacement) =>
        Save(Regex.Replace(File.ReadAllText(Sample), pattern, replacement));
}
