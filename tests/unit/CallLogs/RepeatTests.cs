namespace MmnG.Tests;

public class RepeatTests : CheckedLogs
{
    private static readonly DateTime Nine = Monday.AddHours(9);

    [Fact]
    public void Overlapping_exports_count_each_call_once_in_every_cmdlet()
    {
        string[] files = [Case("overlap-a.csv"), Case("overlap-b.csv")];

        Assert.Equal(360, Calls(files).Count);
        Assert.Single(Heard.Warnings, warning => warning.StartsWith("RepeatedCalls", StringComparison.Ordinal));
        Assert.Equal(360, Estimate(files).Calls);
        Assert.Equal(360, Report(files).Intervals().Sum(row => row.Calls));
        Assert.Equal(120, Finding("RepeatedCalls", files).Calls);
        Assert.Equal(480, Calls(files, new() { EveryRow = true }).Count);
    }

    [Fact]
    public void Legs_are_joined_with_their_waits_added()
    {
        var calls = Calls(Case("legs.csv"));

        Assert.Equal(60, calls.Count);
        Assert.Equal(10, calls.Count(call => call.Outcome == "Abandoned"));
        Assert.Equal(1050, calls.Sum(call => call.WaitSeconds));
        Assert.Empty(Heard.Warnings);
        Assert.Equal("JoinedLegs", Ids(Case("legs.csv")));
        Assert.Equal(78, Calls(Case("legs.csv"), new() { EveryRow = true }).Count);
    }

    [Fact]
    public void A_timeout_loop_of_Asterisk_is_one_call()
    {
        var calls = Calls(Case("asterisk-requeue.log"));

        Assert.Equal(6, calls.Count);
        Assert.Equal(
            [25.0, 45, 80],
            calls.Where(call => call.Outcome == "Abandoned").Select(call => call.WaitSeconds.Value).Order()
        );
        Assert.Equal(6, Estimate(Case("asterisk-requeue.log")).Calls);
    }

    [Theory]
    [InlineData(35, "Sales", "Diverted", "S37")]
    [InlineData(29, "sales", "Abandoned", "S37")]
    [InlineData(36, "Sales", "Diverted", "D30 S7")]
    [InlineData(31, "Support", "Diverted", "D30 S7")]
    [InlineData(31, "Sales", "Served", "S30 S7")]
    public void A_leg_follows_an_unanswered_row_within_five_seconds_in_its_queue(
        int later,
        string queue,
        string first,
        string expected
    )
    {
        string log = Header + Row("a1", Nine, 30, first) + Row("a1", Nine.AddSeconds(later), 7, queue: queue);

        Assert.Equal(expected, Brief(Calls(Save(log))));
    }

    [Fact]
    public void Legs_are_joined_over_midnight_and_over_files_in_any_order()
    {
        DateTime start = Monday.AddSeconds(-50);
        string before = Save(
            Header + Row("a1", start, 20, "Diverted") + Row("a1", start.AddSeconds(22), 27, "Diverted")
        );
        string after = Save(Header + Row("a1", start.AddSeconds(53), 4) + Row("b1", Nine, 1));

        var calls = Calls(new[] { after, before }).OrderBy(call => call.Arrival).ToList();

        Assert.Equal("S51 S1", Brief(calls));
        Assert.Equal(start, calls[0].Arrival);
        Assert.Equal(240, calls[0].HandleTimeSeconds);
    }

    [Fact]
    public void A_hang_up_at_the_end_of_the_last_day_is_kept() =>
        Assert.Equal("A30", Brief(Calls(Save(Header + Row("a1", Monday.AddSeconds(-10), 30, "Abandoned")))));

    [Fact]
    public void Of_two_versions_of_a_call_the_finished_one_is_kept()
    {
        string early = Save(Header + Row("a1", Nine, 12, "Abandoned"));
        string late = Save(Header + Row("a1", Nine, 40));

        Assert.Equal("S40", Brief(Calls(new[] { early, late })));
        Assert.Equal("S40", Brief(Calls(new[] { late, early })));
    }

    [Fact]
    public void One_call_under_two_offsets_is_a_repeat()
    {
        string log =
            Header + "a1,2026-03-02T00:30:00+01:00,Sales,3,Served,9\na1,2026-03-01T23:30:00Z,Sales,3,Served,9\n";

        Assert.Single(Calls(Save(log)));
    }

    [Fact]
    public void A_column_that_many_callers_share_is_no_id()
    {
        var rows = Enumerable
            .Range(0, 200)
            .Select(i => Row("7", Nine.AddSeconds(i / 2 * 11), 9, i % 3 == 0 ? "Abandoned" : "Served"));

        Assert.Equal(200, Calls(Save(Header + string.Concat(rows))).Count);
    }

    [Theory]
    [InlineData("")]
    [InlineData("0")]
    [InlineData("1.77E+09")]
    public void A_blank_or_rounded_id_joins_nothing(string id) =>
        Assert.Equal(2, Calls(Save(Header + Row(id, Nine, 5) + Row(id, Nine, 5))).Count);

    [Fact]
    public void Two_busy_sites_without_ids_lose_no_call_but_a_copy_of_one_is_found()
    {
        string Site(int seed)
        {
            var random = new Random(seed);
            var rows = Enumerable.Range(0, 3000).Select(_ => Row("", Nine.AddMinutes(random.Next(30)), 0));
            return Save(Header + string.Concat(rows));
        }

        Assert.Equal(6000, Calls(new[] { Site(1), Site(2) }).Count);
        Assert.Equal(3000, Calls(new[] { Site(1), Site(1) }).Count);
    }

    [Fact]
    public void Piped_exports_that_overlap_are_found_without_ids()
    {
        string Rows(int first, int count) =>
            string.Concat(Enumerable.Range(first, count).Select(i => Row("", Nine.AddSeconds(40 * i), i % 7)));

        Assert.Equal(90, Calls(Records(Header + Rows(0, 60) + Rows(30, 60))).Count);
    }

    [Fact]
    public void Calls_are_listed_in_the_order_of_their_rows_with_their_ids()
    {
        string[] ids = ["b", "é𝄞", "a", "d", "c"];
        int[] hours = [50, 3, 26, 49, 2];
        string log = Header + string.Concat(ids.Zip(hours, (id, hour) => Row(id, Monday.AddHours(hour), 1)));

        Assert.Equal(ids, Calls(Save(log)).Select(call => call.CallId));
    }

    [Theory]
    [InlineData("yyyy-MM-dd HH:mm:ss", "0", 16)]
    [InlineData("yyyy-MM-dd HH:mm:ss.fff", "0.0000", 21)]
    [InlineData("yyyy-MM-dd HH:mm:ss.fffffff", "0.0000000", 24)]
    public void A_held_call_takes_few_bytes(string stampFormat, string durationFormat, int mostBytes)
    {
        const int Count = 30_000;
        var random = new Random(1);
        var culture = System.Globalization.CultureInfo.InvariantCulture;
        int decimals = Math.Max(0, stampFormat.Length - 20);
        string Duration(double mean) =>
            Math.Round(-mean * Math.Log(random.NextDouble()), decimals).ToString(durationFormat, culture);
        string Stamp() => Monday.AddDays(3 * random.NextDouble()).ToString(stampFormat, culture);
        var rows = Enumerable
            .Range(1, Count)
            .Select(i => $"{i},{Stamp()},Q{i % 20},{Duration(30)},Served,{Duration(240)},A{i % 100}\n");
        var reader = new LogReader(new(), new FindingsSink(), Heard);

        reader.Read([Save(Header.Replace("\n", ",Agent\n") + string.Concat(rows))]);

        Assert.InRange(reader.HeldBytes, Count, Count * mostBytes);
    }
}
