namespace MmnG.Tests;

/// <summary>
/// A random clean log is spoiled, and must come back as it was. Each seed gives another mix of faults.
/// </summary>
public class SpoiledLogTests : CheckedLogs
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 32)];

    [Theory, MemberData(nameof(Seeds))]
    public void A_spoiled_log_gives_the_clean_logs_results_and_just_its_findings(int seed)
    {
        var random = new Random(seed);
        bool Has(int bit) => (seed >> bit & 1) == 1;
        bool hasIds = Has(0) || Has(4);
        List<Line> clean = CleanLog(random, hasIds);
        List<Line> lines = Has(0) ? [.. clean.SelectMany(call => Legs(call, random))] : [.. clean];
        if (Has(1))
        {
            lines.AddRange(
                Others(clean, random, call => call with { Direction = random.Next(2) == 0 ? "Outbound" : "Internal" })
            );
        }
        if (Has(2))
        {
            lines.AddRange(
                Others(clean, random, call => call with { Queue = "", Wait = 0, Outcome = "Abandoned", Handle = null })
            );
        }
        string[] files = Files(lines, random, overlap: Has(3));

        string[] faults = ["JoinedLegs", "NotInbound", "MenuHangUps", "RepeatedCalls"];
        Assert.Equal(string.Join(" ", faults.Where((_, bit) => Has(bit)).Order()), Ids(files));
        AssertSameResults(clean, files);
    }

    [Theory, MemberData(nameof(Seeds))]
    public void A_clean_log_with_reused_ids_and_twin_callers_loses_no_call(int seed)
    {
        var random = new Random(seed);
        List<Line> clean = CleanLog(random, hasIds: seed % 2 == 0);

        // Either one export cut into pieces, or the exports of two sites for the same days.
        string[] files =
            seed % 4 < 2 ? Files(clean, random, overlap: false) : [.. clean.GroupBy(_ => random.Next(2)).Select(Write)];

        Assert.Equal("", Ids(files));
        AssertSameResults(clean, files);
    }

    // Round the clock, so that legs cross midnight. Ids start again after a few hours, and a caller in 20 has a twin.
    private static List<Line> CleanLog(Random random, bool hasIds)
    {
        List<Line> calls = [];
        for (DateTime time = Monday; time < Monday.AddDays(3); time = time.AddSeconds(random.Next(300)))
        {
            string outcome = random.Next(10) switch
            {
                < 2 => "Abandoned",
                2 => "Diverted",
                _ => "Served",
            };
            int wait = outcome == "Served" && random.Next(2) == 0 ? 0 : random.Next(1, 200);
            int? handle = outcome == "Served" ? random.Next(20, 600) : null;
            string queue = random.Next(3) == 0 ? "Support" : "Sales";
            for (int twins = random.Next(20) == 0 ? 2 : 1; twins > 0; twins--)
                calls.Add(new(hasIds ? $"c{calls.Count % 150}" : "", time, queue, wait, outcome, handle, "Inbound"));
        }
        return calls;
    }

    private static IEnumerable<Line> Legs(Line call, Random random)
    {
        while (call.Wait > 30 && random.Next(3) > 0)
        {
            yield return call with
            {
                Wait = 30,
                Outcome = random.Next(2) == 0 ? "Abandoned" : "Diverted",
                Handle = null,
            };
            call = call with { Arrival = call.Arrival.AddSeconds(30 + random.Next(6)), Wait = call.Wait - 30 };
        }
        yield return call;
    }

    private static IEnumerable<Line> Others(List<Line> clean, Random random, Func<Line, Line> spoil) =>
        clean
            .Where(_ => random.Next(5) == 0)
            .Select(call => spoil(call with { Arrival = call.Arrival.AddSeconds(random.Next(60)) }));

    private string[] Files(List<Line> lines, Random random, bool overlap)
    {
        DateTime[] cuts =
        [
            DateTime.MinValue,
            Monday.AddHours(random.Next(10, 30)),
            Monday.AddHours(random.Next(40, 60)),
            Monday.AddDays(9),
        ];
        string[] files = new string[cuts.Length - 1];
        for (int file = 0; file < files.Length; file++)
        {
            DateTime end = cuts[file + 1].AddHours(overlap ? random.Next(2, 30) : 0);
            Line[] rows = [.. lines.Where(line => line.Arrival >= cuts[file] && line.Arrival < end)];
            random.Shuffle(rows);
            files[file] = Write(rows);
        }
        random.Shuffle(files);
        return files;
    }

    private string Write(IEnumerable<Line> lines) => Save(Header.Replace("\n", ",Direction\n") + string.Concat(lines));

    // The clean log is taken row by row, so nothing that is under test has a part in the expected values.
    private void AssertSameResults(List<Line> clean, string[] files)
    {
        string cleanFile = Write(clean);
        var asItIs = new LogOptions { EveryRow = true };
        static object Summary(IntervalSummary row) =>
            (row.Start, row.Queue, row.Calls, row.Abandoned, row.HandleTimeSeconds, row.ObservedAverageWaitSeconds);
        static object Curve(PatienceEstimate estimate) =>
            (estimate.Calls, estimate.Abandoned, estimate.G0, estimate.MedianSeconds, estimate.TailMeanSeconds);
        var byQueue = new IntervalOptions(ByQueue: true);

        Assert.Equal(
            clean.Select(call => (call.Arrival, call.Queue, (double)call.Wait, call.Outcome)).Order(),
            Calls(files).Select(call => (call.Arrival.Value, call.Queue, call.WaitSeconds.Value, call.Outcome)).Order()
        );
        Assert.Equal(Curve(Estimate(cleanFile, asItIs)), Curve(Estimate(files)));
        Assert.Equal(
            Report(cleanFile, byQueue, asItIs).Intervals().Select(Summary),
            Report(files, byQueue).Intervals().Select(Summary)
        );
    }

    private sealed record Line(
        string Id,
        DateTime Arrival,
        string Queue,
        int Wait,
        string Outcome,
        int? Handle,
        string Direction
    )
    {
        public override string ToString() =>
            FormattableString.Invariant($"{Id},{Arrival:s},{Queue},{Wait},{Outcome},{Handle},{Direction}\n");
    }
}
