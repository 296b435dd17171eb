namespace MmnG;

/// <summary>
/// One pass over the logs. The forecast learns from a year. The patience, the calibration and the findings come
/// from the ordinary days of the last four weeks.
/// </summary>
internal sealed class JobLog : ICallSink, ILoginSink
{
    private const int YearDays = 365;
    private const int RecentDays = 28;

    private readonly JobOptions options;
    private readonly JobNotes notes;
    private readonly DaySelection recentDays;
    private readonly IntervalJob history;
    private readonly PatienceJob patience;
    private readonly IntervalJob? hours;
    private readonly IntervalJob? centre;
    private readonly TeamJob? teams;
    private readonly ICallSink[] ofYear;
    private readonly ICallSink[] ofRecentDays;
    private readonly LogReader reader;
    private long recentCalls;

    public JobLog(JobOptions options, JobNotes notes)
    {
        this.options = options;
        this.notes = notes;
        DateTime yesterday = options.Today.AddDays(-1);
        IEnumerable<DateTime> holidays = DaysBack(RecentDays).Where(options.Forecast.Calendar.IsHoliday);
        recentDays = new(options.Today.AddDays(-RecentDays), yesterday, holidays);

        // What is amiss in old intervals would be told again every night for a year.
        var intervals = new IntervalOptions(ByQueue: options.ByQueue);
        var quiet = new SilentObserver(notes.Cancellation);
        IntervalOptions observed = intervals with { Within = options.Traffic.Within ?? intervals.Within };
        history = new(observed, quiet);
        if (options.Teams is not null)
            centre = new(observed with { ByQueue = false }, quiet);
        patience = new(new(), options.ByQueue, notes);
        // Teams share their agents, so a queue's own hours cannot calibrate them.
        if (options.Traffic.AgentFactor is null && options.Teams is null)
            hours = new(intervals with { Length = Volume.Hour }, notes);
        if (options.Teams is { Table: null })
            teams = new(new(), intervals, notes);

        ofYear = [.. new[] { history.Sink, centre?.Sink, teams?.Sink }.OfType<ICallSink>()];
        ofRecentDays = hours is null ? [patience.Sink] : [patience.Sink, hours.Sink];
        var year = new DaySelection(options.Today.AddDays(-YearDays), yesterday, []);
        LogOptions reading = options.Reading with
        {
            Selection = options.Reading.Selection.Within(year),
            RecentDays = recentDays,
        };
        reader = new(reading, this, notes);
    }

    public CallFields Needs => Sinks.Aggregate((CallFields)0, (fields, sink) => fields | sink.Needs);

    public CallFields Wants => Sinks.Aggregate(new FindingsSink().Wants, (fields, sink) => fields | sink.Wants);

    public List<IntervalSummary> History { get; private set; } = [];

    private IEnumerable<ICallSink> Sinks => ofYear.Concat(ofRecentDays);

    /// <summary>Reads the logs, and refuses them if they are stale or faulty.</summary>
    public void Read()
    {
        reader.Read([.. options.Logs.SelectMany(new LogFolders(options.OutputFolder).LogsIn).Distinct()]);
        reader.Finish();
        reader.Selection.ReportUnmatched(notes);
        History = [.. history.Dated(reader, options.Reading.TimeZone)];
        RequireLastOpenDay();
        RequireNoFault();

        bool IsAnswered(CallLogFinding finding) => options.Teams is not null && finding.Id == "SharedAgents";
        foreach (CallLogFinding finding in reader.RecentFindings.Where(finding => !IsAnswered(finding)))
            notes.Add(finding);
    }

    public Patience[] Patience()
    {
        if (recentCalls == 0)
        {
            throw Problem.NoInput.Error(
                $"The last {RecentDays} days have no calls outside holidays, so there is no patience to estimate. "
                    + $"Check the export."
            );
        }

        return [.. options.ByQueue ? patience.Pooled(reader) : patience.Separate(reader)];
    }

    /// <summary>The hours of the recent days, or null if they are not to calibrate the staffing.</summary>
    public IEnumerable<IntervalSummary>? RecentHours() =>
        reader.RecentFindings.Exists(finding => finding.Id == "NoAgents") ? null : hours?.Dated(reader, zone: null);

    /// <summary>What a plan is reviewed against. Only the whole centre's rows count shared agents once.</summary>
    public List<IntervalSummary> Actual() => [.. History, .. centre?.Dated(reader, options.Reading.TimeZone) ?? []];

    public TeamTable Teams() => teams!.Teams(reader).Table;

    [MethodImpl(Compilation.Hot)]
    public void Add(in LoggedCall call)
    {
        foreach (ICallSink sink in ofYear)
            sink.Add(call);
        if (!recentDays.Includes(call.Arrival))
            return;
        recentCalls++;
        foreach (ICallSink sink in ofRecentDays)
            sink.Add(call);
    }

    public void AddLogin(string agent, string? queue, long from, long to)
    {
        foreach (ILoginSink sink in Sinks.OfType<ILoginSink>())
            sink.AddLogin(agent, queue, from, to);
    }

    private IEnumerable<DateTime> DaysBack(int count) =>
        Enumerable.Range(1, count).Select(back => options.Today.AddDays(-back));

    private void RequireLastOpenDay()
    {
        bool IsOpen(DateTime day) =>
            options.Forecast.Calendar.IsOrdinary(day) && reader.Selection.IncludesDay(day.Ticks);
        DateTime last = DaysBack(YearDays).FirstOrDefault(IsOpen);
        if (last == default)
        {
            throw Problem.InvalidValue.Error(
                $"-ClosedOn leaves no open day. Name only the days on which you are closed."
            );
        }
        if (History.Exists(row => row.Calls > 0 && row.Start.Date == last))
            return;
        throw Problem.NoInput.Error(
            $"There are no calls of {last:yyyy-MM-dd}, the last open day, in '{string.Join("', '", options.Logs)}'. "
                + $"Check the export. If you were closed, give -ClosedOn or list the day as a Holiday."
        );
    }

    private void RequireNoFault()
    {
        string[] faults =
        [
            .. reader
                .RecentFindings.Concat(reader.Findings)
                .Where(finding => finding.Level == Severity.Error)
                .GroupBy(finding => finding.Id, (id, same) => $"{id}: {same.First().Message}"),
        ];
        if (faults.Length > 0)
            throw Problem.FaultyLog.Error($"{string.Join("\n", faults)}");
    }
}
