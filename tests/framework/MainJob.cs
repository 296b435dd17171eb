namespace MmnG.FrameworkHost;

/// <summary>From a log to next week's staffing, by the steps that the cmdlets take.</summary>
internal sealed class MainJob : IRunObserver
{
    private MainJob() { }

    public CancellationToken Cancellation => CancellationToken.None;

    public static void Run(string log, string folder)
    {
        var job = new MainJob();
        int calls = 0;
        job.Read(log, new CallRecordSink(_ => calls++));
        File.WriteAllText(Path.Combine(folder, "calls.txt"), $"{calls}");

        PatienceEstimate patience = job.EstimatePatience(log);
        File.WriteAllText(Path.Combine(folder, "patience.json"), patience.Definition);

        var search = new StaffingSearch(new StaffingGoal([new ServiceLevelTarget(0.8)], shrinkage: 0.3));
        StaffedRow[] week = [.. job.Forecast(log).Select(interval => Staff(interval, patience, search))];
        File.WriteAllLines(Path.Combine(folder, "staffing.csv"), week.Select(CsvLine));

        var input = new ReportInput("Next week", week, [], [], [patience]);
        File.WriteAllText(Path.Combine(folder, "report.html"), ReportPage.Write(input, job));
        using FileStream workbook = File.Create(Path.Combine(folder, "staffing.xlsx"));
        XlsxFile.Write(workbook, StaffingWorkbook.Sheets(input, job), job.Cancellation);
    }

    public void Warn(string message) => Console.WriteLine(message);

    public void Explain(string message) { }

    public void Progress(string activity, double share) { }

    private static string CsvLine(StaffedRow row) => $"{row.Calls:R},{row.Agents},{row.ServiceLevel:R}";

    private static PastInterval Past(IntervalSummary row)
    {
        long length = TimeSpan.FromSeconds(row.IntervalSeconds).Ticks;
        return new(row.Queue, TimeSlot.At(row.Start, length), row.Calls, row.HandleTimeSeconds);
    }

    private static StaffedRow Staff(ForecastInterval interval, Patience patience, StaffingSearch search)
    {
        var traffic = new Traffic(patience)
        {
            ArrivalRate = interval.Calls / interval.IntervalSeconds,
            RateDeviation = interval.CallsStandardDeviation / interval.IntervalSeconds,
            Calls = interval.Calls,
            Interval = interval.IntervalSeconds,
            HandleTime = interval.HandleTimeSeconds,
        };
        Staffing staffing = search.Find(traffic);
        return new($"{interval.Start:s}", traffic, staffing.Agents)
        {
            Time = new(interval.Start.Ticks, Stamp.NoOffset, TimeKind.Dated),
            HasPatience = true,
            ScheduledAgents = staffing.ScheduledAgents,
            ServiceLevel = staffing.ServiceLevel,
            Abandon = staffing.AbandonProbability,
        };
    }

    private PatienceEstimate EstimatePatience(string log)
    {
        var tallies = new PatienceTallies(byQueue: false);
        LogReader reader = Read(log, tallies);
        return PatienceEstimate.From(tallies.Groups.InOrder().Single().Group, null, reader.SkippedRows, new());
    }

    private List<ForecastInterval> Forecast(string log)
    {
        var tallies = new IntervalTallies(new());
        LogReader reader = Read(log, tallies);
        var history = new LogIntervals(tallies, reader.Zone, this, reader.Selection);
        List<PastInterval> past = [.. history.Intervals().Select(Past)];
        return Forecaster.Run(past, new ForecastOptions { Days = 7 }.Checked(), this);
    }

    private LogReader Read(string log, ICallSink sink)
    {
        var reader = new LogReader(new(), sink, this);
        string[] files = [log];
        reader.Read(files);
        reader.Finish();
        reader.RequireCalls();
        return reader;
    }
}
