namespace MmnG;

/// <summary>A night's steps in their order: read, check, estimate, forecast, staff, review and write.</summary>
internal sealed class NightlyJob(JobOptions options, JobNotes notes)
{
    public StaffingJobSummary Run()
    {
        RequireSoundOptions();
        var log = new JobLog(options, notes);
        log.Read();
        Patience[] patience = log.Patience();
        double factor = log.RecentHours() is { } hours
            ? JobCalibration.Factor(hours, patience, notes)
            : options.Traffic.AgentFactor ?? 1;

        List<ForecastInterval> forecast = JobForecast.Of(log.History, options, notes);
        List<PipedRow> demand = Rows(forecast);
        var staffing = new JobStaffing(
            options,
            options.Traffic with
            {
                Patience = patience,
                AgentFactor = factor,
            },
            notes
        );
        List<PipedRow> plan = options.Teams is { } teams
            ? staffing.ByTeam(demand, teams.Table ?? log.Teams(), teams.Simulation)
            : staffing.ByQueue(demand);
        List<PipedRow> shifts = options.Shifts is { } rules ? staffing.Shifts(plan, rules) : [];
        List<PipedRow> roster = options.Staff is { } staff ? staffing.Roster(plan, staff) : [];

        // The folder is locked first, so that no other run changes the kept plans during the review.
        using OutputSet? outputs = options.Writes ? OutputSet.Open(options.OutputFolder, notes) : null;
        List<PipedRow> review = Review(log.Actual(), patience);
        ReportInput report = Report([.. plan, .. shifts, .. roster, .. review], options.Teams is null ? [] : patience);
        string[] files = outputs is null ? [] : Write(outputs, plan, review, report);
        notes.SayWhereOptionsGo();
        return new(forecast, plan, factor, notes.Warnings, files);
    }

    private void RequireSoundOptions()
    {
        if (options.Today.Year is < 1900 or > 9000)
            throw Problem.InvalidValue.Error($"-Today is {options.Today:yyyy-MM-dd}. Give a day such as 2026-03-09.");
        if (options.Teams is not null && !options.ByQueue)
        {
            throw Problem.ConflictingValues.Error(
                $"Teams serve queues, but GroupBy takes all calls together. Leave out one of the two settings."
            );
        }
    }

    private List<PipedRow> Rows(IEnumerable<object> results) => new ResultRows(notes.Warn).OfAll(results);

    // The coming days need their people even if the past ones cannot be reviewed.
    private List<PipedRow> Review(List<IntervalSummary> history, Patience[] patience)
    {
        try
        {
            List<PipedRow> planned = KeptPlans.InForce(options.OutputFolder, options.Today, notes.Warn);
            return planned.Count == 0 ? [] : Rows(PlanReview.Compare(planned, history, patience, notes));
        }
        catch (MmnGException error)
        {
            notes.Warn($"The past days were not reviewed. {error.Message}");
            return [];
        }
    }

    private ReportInput Report(List<PipedRow> rows, Patience[] patience)
    {
        var binder = new ReportBinder(patience, notes.Warn);
        rows.ForEach(binder.Add);
        Rows(notes.Findings).ForEach(binder.Add);
        return binder.ToInput(Invariant($"Staffing from {options.Today.AddDays(1):yyyy-MM-dd}"));
    }

    private string[] Write(OutputSet outputs, List<PipedRow> plan, List<PipedRow> review, ReportInput report)
    {
        // The workbook and the report each hold their own warnings.
        var quiet = new SilentObserver(notes.Cancellation);
        List<XlsxSheet> sheets = StaffingWorkbook.Sheets(report, quiet);
        outputs.Add(OutputSet.Workbook, stream => XlsxFile.Write(stream, sheets, notes.Cancellation));
        outputs.Add(OutputSet.Report, Files.WriterOf(ReportPage.Write(report, quiet)));
        outputs.Add(OutputSet.Staffing, JobCsv.Staffing(plan));
        outputs.Add(KeptPlans.NameOf(options.Today), KeptPlans.Write(plan));
        if (review.Count > 0)
            outputs.Add(OutputSet.Review, JobCsv.Review(review));
        outputs.Commit();
        return outputs.Paths;
    }
}
