namespace MmnG.Tests;

public class FindingTests : CheckedLogs
{
    private static readonly LogOptions Amsterdam = new()
    {
        TimeZone = TimeZoneInfo.FindSystemTimeZoneById("Europe/Amsterdam"),
    };

    [Theory]
    [InlineData("direction.csv", "NotInbound", "Warning", 60)]
    [InlineData("menu.csv", "MenuHangUps", "Warning", 40)]
    [InlineData("stuck.csv", "LongCalls", "Warning", 1)]
    [InlineData("holiday.csv", "OddDay", "Warning", 2)]
    public void A_spoiled_log_has_just_its_finding(string file, string id, string severity, int calls)
    {
        CallLogFinding finding = Finding(id, Case(file));

        Assert.Equal(id, Ids(Case(file)));
        Assert.Equal((severity, calls), (finding.Severity, finding.Calls));
        Assert.Empty(Heard.Warnings);

        Report(Case(file));
        Assert.Equal([$"{id}: {finding.Message}"], Heard.Warnings);
    }

    [Fact]
    public void A_stuck_call_counts_without_its_handle_time()
    {
        var calls = Calls(Case("stuck.csv"));

        Assert.Equal(60, calls.Count);
        Assert.Equal(240, calls.Average(call => call.HandleTimeSeconds));
        Assert.Equal("", Ids(Case("stuck.csv"), new() { MaxHandleTime = 7 * 86400 }));
    }

    [Theory]
    [InlineData("-05:00", "Z", "MixedClocks")]
    [InlineData("+01:00", "+02:00", "")]
    public void Clocks_further_apart_than_summer_time_are_an_error(string first, string second, string expected)
    {
        string log =
            $"Arrival,Wait,Outcome\n2026-03-02T09:00:00{first},5,Served\n2026-03-02T09:10:00{first},7,Abandoned\n"
            + $"2026-03-03T14:00:00{second},9,Served\n";

        Assert.Equal(expected, Ids(Save(log)));
        Assert.Equal("", Ids(Save(log), Amsterdam));
    }

    [Fact]
    public void A_log_without_arrivals_is_told_what_it_cannot_give()
    {
        CallLogFinding finding = Finding("NoArrivals", Save("Wait,Outcome\n5,Served\n7,Abandoned\n"));

        Assert.Equal(2, finding.Calls);
        Assert.Contains("-ArrivalColumn", finding.Message);
    }

    [Fact]
    public void Waits_in_minutes_are_two_errors()
    {
        var errors = Findings(Case("waits-in-minutes.csv")).Where(finding => finding.Severity == "Error");

        Assert.Equal(["CoarseWaits", "InstantHangUps"], errors.Select(finding => finding.Id).Order());
    }

    [Theory]
    [InlineData(10, 29, "")]
    [InlineData(10, 30, "CoarseWaits")]
    [InlineData(15, 30, "CoarseWaits")]
    [InlineData(5, 100, "")]
    public void Waits_are_coarse_from_ten_seconds_if_there_are_enough(int step, int count, string ids) =>
        Assert.Equal(ids, Ids(Log(count, i => Row(i + 1, Monday.AddHours(14).AddMinutes(i), step * (1 + i % 4)))));

    [Theory]
    [InlineData(10, "")]
    [InlineData(11, "InstantHangUps")]
    public void Instant_hang_ups_are_a_share_of_those_who_met_a_queue(int instant, string ids)
    {
        string RowOf(int i) =>
            Row(
                i + 1,
                Monday.AddHours(14).AddMinutes(i),
                i >= instant && i < 100 ? i : 0,
                i < instant ? "Abandoned" : "Served"
            );

        Assert.Equal(ids, Ids(Log(300, RowOf)));
    }

    [Theory]
    [InlineData("ends-early.csv", "PartDay")]
    [InlineData("holiday.csv", "OddDay")]
    public void A_day_is_named_with_the_option_that_leaves_it_out(string file, string id)
    {
        CallLogFinding finding = Finding(id, Case(file));

        Assert.Equal(id, Ids(Case(file)));
        Assert.Equal([new DateTime(2026, 3, 23)], finding.Dates);
        Assert.Contains("-ExcludeDate 2026-03-23", finding.Message);
    }

    [Theory]
    [InlineData(21, 9, 0, 0, "MissingDay")]
    [InlineData(5, 2, 0, 0, "MissingDay")]
    [InlineData(21, 9, 12, 17, "PartDay")]
    [InlineData(5, 4, 9, 12, "PartDay")]
    [InlineData(21, 9, 9, 17, "")]
    public void A_working_day_is_compared_with_like_days(int days, int odd, int opens, int closes, string ids)
    {
        bool IsOpen(DateTime time)
        {
            if ((time - Monday).Days == odd)
                return time.Hour >= opens && time.Hour < closes;
            return time.DayOfWeek is not (DayOfWeek.Saturday or DayOfWeek.Sunday) && time.Hour is >= 9 and < 17;
        }
        DateTime[] times = [.. Enumerable.Range(0, days * 288).Select(i => Monday.AddMinutes(5 * i)).Where(IsOpen)];
        string log = Log(times.Length, i => Row(i + 1, times[i], i % 13));

        Assert.Equal(ids, Ids(log));
        if (ids != "")
            Assert.Equal([Monday.AddDays(odd)], Findings(log).Single(finding => finding.Id == ids).Dates);
    }

    [Theory]
    [InlineData(9, 17, false, "TwelveHourClock")]
    [InlineData(9, 17, true, "TwelveHourClock")]
    [InlineData(0, 24, false, "TwelveHourClock")]
    [InlineData(1, 13, false, "")]
    [InlineData(1, 13, true, "")]
    [InlineData(8, 13, true, "")]
    public void A_clock_that_starts_again_after_twelve_is_an_error(int opens, int closes, bool isShuffled, string ids)
    {
        DateTime[] times =
        [
            .. Enumerable.Range(30 * opens, 30 * (closes - opens)).Select(i => Monday.AddMinutes(2 * i)),
        ];
        if (isShuffled)
            new Random(1).Shuffle(times);

        Assert.Equal(
            ids,
            Ids(Log(times.Length, i => $"{i + 1},{times[i]:yyyy-MM-dd hh':'mm':'ss},Sales,{i % 13},Served,240\n"))
        );
    }

    [Fact]
    public void Stamps_in_UTC_are_reported_where_times_of_day_matter()
    {
        Assert.Equal("UtcStamps", Ids(Case("utc.csv")));
        Assert.Equal("", Ids(Case("utc.csv"), Amsterdam));

        Estimate(Case("utc.csv"));
        Assert.Empty(Heard.Warnings);
        Report(Case("utc.csv"));
        Assert.StartsWith("UtcStamps", Assert.Single(Heard.Warnings));
    }

    [Fact]
    public void Stamps_in_the_hour_that_came_twice_are_warned_of()
    {
        Report(Case("dst.csv"), options: Amsterdam);

        Assert.Contains("12 calls cannot tell", Assert.Single(Heard.Warnings));
    }

    [Fact]
    public void Redials_follow_a_known_callers_hang_up_within_an_hour()
    {
        const string Log = """
            Caller,Arrival,Wait,Outcome
            555,2026-03-02 23:30:00,10,Abandoned
            555,2026-03-03 00:30:10,1,Served
            555,2026-03-03 00:31:00,1,Served
            556,2026-03-03 09:00:00,10,Abandoned
            556,2026-03-03 10:00:11,1,Served
            Anonymous,2026-03-03 11:00:00,10,Abandoned
            Anonymous,2026-03-03 11:01:00,1,Served
            0,2026-03-03 12:00:00,10,Abandoned
            0,2026-03-03 12:01:00,1,Served
            """;

        CallLogFinding redials = Finding("Redials", Save(Log));
        Assert.Equal(1, redials.Calls);
        Assert.Contains("50.0% of the 2 hang-ups", redials.Message);
        Assert.Equal("Redials", Ids(Case("redial.csv")));
    }

    [Fact]
    public void Thin_queues_and_missing_agents_name_their_options()
    {
        string RowOf(int i) =>
            Row(
                i + 1,
                Monday.AddHours(14).AddMinutes(i),
                1 + i,
                i % 2 == 0 ? "Abandoned" : "Served",
                i < 4 ? "Rare" : "Sales"
            );
        string log = Log(100, RowOf);

        Assert.Matches("1 queue: 'Rare'.*-Pool", Finding("FewHangUps", log).Message);
        Assert.Contains("-AgentColumn", Finding("NoAgents", log).Message);
    }

    private string Log(int count, Func<int, string> rowOf) =>
        Save(Header + string.Concat(Enumerable.Range(0, count).Select(rowOf)));
}
