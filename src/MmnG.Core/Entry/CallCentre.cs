namespace MmnG;

/// <summary>
/// The main job for a program: patience and intervals from a call log, a forecast, and the agents that it needs.
/// </summary>
/// <remarks>
/// Whatever is refused, a null included, throws an <see cref="MmnGException"/>. A cancelled call throws an
/// <see cref="OperationCanceledException"/>. Messages name a property as its cmdlet does: -WaitColumn for WaitColumn.
/// </remarks>
public static class CallCentre
{
    /// <summary>Estimates how long callers will wait, from all the calls of a log.</summary>
    /// <param name="log">The files, and how to read them.</param>
    /// <param name="settings">Null for the defaults.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static MmnGResult<PatienceEstimate> EstimatePatience(
        CallLog log,
        PatienceSettings? settings = null,
        CancellationToken cancellationToken = default
    ) => new ProgramRun(cancellationToken).Single(run => Estimates(log, settings, byQueue: false, run).Single());

    /// <summary>
    /// Estimates a patience for each queue with at least 30 hang-ups, and last, one of all calls for the other queues.
    /// </summary>
    /// <param name="log">The files, and how to read them.</param>
    /// <param name="settings">Null for the defaults.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static MmnGResult<IReadOnlyList<PatienceEstimate>> EstimatePatienceByQueue(
        CallLog log,
        PatienceSettings? settings = null,
        CancellationToken cancellationToken = default
    ) => new ProgramRun(cancellationToken).List(run => Estimates(log, settings, byQueue: true, run));

    /// <summary>Estimates how long callers will wait, from waits that the program already has.</summary>
    /// <param name="answered">The wait of each call that was answered, or sent elsewhere, before a hang-up.</param>
    /// <param name="abandoned">The wait of each caller who hung up.</param>
    /// <param name="settings">Null for the defaults.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static MmnGResult<PatienceEstimate> EstimatePatienceFromWaits(
        IEnumerable<TimeSpan> answered,
        IEnumerable<TimeSpan> abandoned,
        PatienceSettings? settings = null,
        CancellationToken cancellationToken = default
    ) =>
        new ProgramRun(cancellationToken).Single(run =>
        {
            var tally = new WaitTally();
            foreach (TimeSpan wait in run.Each(answered))
                tally.Add(Require.WaitTicks(wait, nameof(answered)), Outcome.Served);
            foreach (TimeSpan wait in run.Each(abandoned))
                tally.Add(Require.WaitTicks(wait, nameof(abandoned)), Outcome.Abandoned);
            PatienceEstimate estimate = PatienceEstimate.From(tally, null, 0, (settings ?? new()).ToOptions());
            return PatienceJob.WithWarning(estimate, run);
        });

    /// <summary>Counts the calls of a log in each interval of each day, with what their callers met.</summary>
    /// <param name="log">The files, and how to read them.</param>
    /// <param name="settings">Null for half-hours of all queues together.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static MmnGResult<IReadOnlyList<IntervalSummary>> MeasureIntervals(
        CallLog log,
        IntervalSettings? settings = null,
        CancellationToken cancellationToken = default
    ) =>
        new ProgramRun(cancellationToken).List(run =>
        {
            var job = new IntervalJob((settings ?? new()).ToOptions(), run);
            return job.Dated(run.Read(log, job.Sink), log.TimeZone);
        });

    /// <summary>Forecasts the calls and the handle time of each interval and queue in the days ahead.</summary>
    /// <param name="history">At least a week of intervals, each with its <see cref="Demand.Start"/>.</param>
    /// <param name="settings">Null for the seven days after the history.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static MmnGResult<IReadOnlyList<ForecastInterval>> Forecast(
        IEnumerable<Demand> history,
        ForecastSettings? settings = null,
        CancellationToken cancellationToken = default
    ) =>
        new ProgramRun(cancellationToken).List(run =>
        {
            List<Demand> rows = [.. run.Each(history)];
            if (rows.Count == 0)
                throw Problem.NoInput.Error($"The history is empty. Give at least a week of intervals.");

            TimeZoneInfo? zoneOfLog = rows.Find(row => row.Zone is not null)?.Zone;
            ForecastOptions options = (settings ?? new()).ToOptions(zoneOfLog);
            return Forecaster.Run(rows.ConvertAll(row => row.ToPastInterval()), options, run);
        });

    /// <summary>Computes what callers meet in one interval with these agents.</summary>
    /// <param name="demand">The calls of the interval.</param>
    /// <param name="agents">The agents on the phones. An average over the interval need not be whole.</param>
    /// <param name="model">The callers' patience, and the time of the service level.</param>
    /// <param name="cancellationToken">Prevents the work, which is too short to stop once begun.</param>
    public static MmnGResult<Performance> GetPerformance(
        Demand demand,
        double agents,
        QueueModel model,
        CancellationToken cancellationToken = default
    ) =>
        new ProgramRun(cancellationToken).Single(run =>
        {
            Traffic traffic = Require.Given(model).TrafficOf(Require.Given(demand));
            var performance = new Performance(traffic, Require.Number(agents, nameof(agents)));
            run.WarnAbout(performance, place: null);
            return performance;
        });

    /// <summary>Finds the fewest agents that meet the targets in each interval.</summary>
    /// <param name="demands">The intervals. One that is refused ends the call, and the error names it.</param>
    /// <param name="targets">What every interval must achieve.</param>
    /// <param name="model">The callers' patience, and the time of the service level.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <returns>One staffing for each demand, in the same order.</returns>
    public static MmnGResult<IReadOnlyList<Staffing>> FindStaffing(
        IEnumerable<Demand> demands,
        StaffingTargets targets,
        QueueModel model,
        CancellationToken cancellationToken = default
    ) =>
        new ProgramRun(cancellationToken).List(run =>
        {
            Require.Given(model);
            var job = new StaffingJob(Require.Given(targets).ToGoal(), targets.Confidence, run.Warn, cancellationToken);
            List<Staffing> answers = [];
            foreach (Demand demand in run.Each(demands))
                answers.Add(Staff(demand, demand.Place(answers.Count + 1), model, job, run));
            if (answers.Count == 0)
                run.Warn("No demand came in, so there is no staffing. Check the steps before this one.");
            job.Finish();
            return answers;
        });

    /// <summary>Does a night's work, as Invoke-MmnGStaffingJob does, and replaces all outputs or none.</summary>
    /// <param name="log">The logs, whose paths may be folders.</param>
    /// <param name="outputFolder">Gets the staffing, the report, the kept plans and the review.</param>
    /// <param name="targets">What the staffing must reach.</param>
    /// <param name="settings">The days, teams, shifts and staff.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static MmnGResult<StaffingJobSummary> RunStaffingJob(
        CallLog log,
        string outputFolder,
        StaffingTargets targets,
        StaffingJobSettings? settings = null,
        CancellationToken cancellationToken = default
    ) =>
        new ProgramRun(cancellationToken).Single(run =>
        {
            var notes = new JobNotes(run);
            JobOptions options = (settings ?? new()).ToOptions(
                Require.Given(log),
                Require.Given(outputFolder),
                Require.Given(targets),
                notes
            );
            StaffingJobSummary summary = new NightlyJob(options, notes).Run();
            run.Keep(notes.Findings);
            return summary;
        });

    private static IEnumerable<PatienceEstimate> Estimates(
        CallLog log,
        PatienceSettings? settings,
        bool byQueue,
        ProgramRun run
    )
    {
        var job = new PatienceJob((settings ?? new()).ToOptions(), byQueue, run);
        LogReader reader = run.Read(log, job.Sink);
        return byQueue ? job.Pooled(reader) : job.Separate(reader);
    }

    private static Staffing Staff(Demand demand, string place, QueueModel model, StaffingJob job, ProgramRun run)
    {
        Staffing staffing = MmnGException.Naming(place, () => job.Find(model.TrafficOf(demand), () => place));
        run.WarnAbout(staffing, place);
        return staffing;
    }
}
