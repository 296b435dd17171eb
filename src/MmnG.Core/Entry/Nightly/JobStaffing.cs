namespace MmnG;

/// <summary>Turns a forecast into agents, and agents into shifts or a roster.</summary>
internal sealed class JobStaffing(JobOptions options, TrafficOptions traffic, JobNotes notes)
{
    private readonly TrafficBinder binder = new(traffic, notes.Warn);
    private readonly ResultRows results = new(notes.Warn);

    public List<PipedRow> ByQueue(List<PipedRow> forecast) =>
        options.Goal.Period is null ? ByInterval(forecast) : ByPeriod(forecast);

    public List<PipedRow> ByTeam(List<PipedRow> forecast, TeamTable teams, SimulationOptions simulation)
    {
        var schedule = new ScheduleBinder(notes.Warn);
        foreach (PipedRow row in forecast)
            schedule.Add(row, TrafficOf(row), agents: 0);
        TeamPlan plan = new TeamPlanner(options.Goal, simulation, notes).Plan(schedule.Intervals(), teams);
        return [.. results.OfAll(plan.Teams), .. schedule.Rows.Zip(plan.Queues, results.Beside)];
    }

    public List<PipedRow> Shifts(List<PipedRow> plan, ShiftRules rules)
    {
        var needs = new NeedBinder(givenInterval: null, notes.Warn);
        plan.ForEach(needs.Add);
        return results.OfAll(new ShiftSchedule(needs.Needs(), rules, notes).Shifts);
    }

    public List<PipedRow> Roster(List<PipedRow> plan, StaffTable staff)
    {
        var demand = new RosterDemandBinder(new() { Patience = traffic.Patience }, shrinkage: null, notes.Warn);
        plan.ForEach(demand.Add);
        return results.OfAll(new RosterJob(demand.Demand(notes), staff.People, new(), notes).Shifts());
    }

    private List<PipedRow> ByInterval(List<PipedRow> forecast)
    {
        var job = new StaffingJob(options.Goal, options.Confidence, notes.Warn, notes.Cancellation);
        List<PipedRow> plan = [];
        foreach (PipedRow row in forecast)
        {
            foreach (Method method in binder.Methods(row))
            {
                Traffic offered = TrafficOf(row) with { Method = method };
                plan.Add(Answer(row, MmnGException.Naming(row.Place, () => job.Find(offered, () => row.Place))));
            }
        }

        job.Finish();
        return plan;
    }

    private List<PipedRow> ByPeriod(List<PipedRow> forecast)
    {
        var rows = new TimedRows<PeriodRow>("A forecast has a Start in each row.", notes.Warn);
        foreach (PipedRow row in forecast)
        {
            Traffic offered = TrafficOf(row);
            rows.Add(row, time => new(row.Place, row.Queue, time, offered));
        }

        Staffing[] answers = new PeriodSearch(options.Goal, notes.Cancellation).Find(rows.ToList());
        return [.. rows.Rows.Zip(answers, Answer)];
    }

    private Traffic TrafficOf(PipedRow row) =>
        MmnGException.Naming(row.Place, () => binder.Traffic(row) with { Method = binder.Methods(row)[0] });

    private PipedRow Answer(PipedRow row, Staffing staffing)
    {
        foreach (RunWarning warning in ResultWarnings.About(staffing))
            notes.Warn(warning with { Message = $"{row.Place}: {warning.Message}" });
        return results.Beside(row, staffing);
    }
}
