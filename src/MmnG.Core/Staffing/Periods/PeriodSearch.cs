namespace MmnG;

/// <summary>Finds the fewest agent-hours at which each day or week of each queue meets the service level.</summary>
internal sealed class PeriodSearch
{
    private readonly StaffingGoal goal;
    private readonly PeriodTarget target;
    private readonly StaffingGoal floorGoal;
    private readonly StaffingSearch floors;
    private readonly CancellationToken cancellation;

    public PeriodSearch(StaffingGoal goal, CancellationToken cancellation = default)
    {
        this.goal = goal;
        this.cancellation = cancellation;
        target = goal.Period ?? throw new ArgumentException("The goal has no period.", nameof(goal));

        List<Target> eachInterval = [.. goal.IntervalTargets];
        if (target.Floor > 0)
            eachInterval.Insert(0, new ServiceLevelTarget(target.Floor));
        floorGoal = new(eachInterval, AgentRange.LeastFor(goal));
        floors = new(floorGoal, cancellation);
    }

    /// <summary>A staffing for each row, in their order. A row that fails ends the search.</summary>
    public Staffing[] Find(IReadOnlyList<PeriodRow> rows)
    {
        Dictionary<(QueueName, long), Staffing> answers = [];
        foreach (PeriodRow[] period in Periods(rows))
        {
            Staffing[] staffed = StaffPeriod(period);
            for (int i = 0; i < period.Length; i++)
                answers[(period[i].Queue, period[i].Slot.Instant)] = staffed[i];
        }

        return [.. rows.Select(row => answers[(row.Queue, row.Slot.Instant)])];
    }

    private static long SecondsOf(PeriodRow row) => Math.Max(1, (long)Math.Round(row.Traffic.Interval ?? 0));

    private List<PeriodRow[]> Periods(IReadOnlyList<PeriodRow> rows)
    {
        foreach (PeriodRow row in rows)
            row.RequireFitFor(target);

        List<PeriodRow[]> periods = [];
        foreach (Timeline<PeriodRow> queue in Timeline.ByQueue(rows))
        {
            Timeline.RequireOneKind(queue);
            periods.AddRange(queue.GroupBy(row => target.StartOf(row.Slot), (_, same) => same.ToArray()));
        }

        return periods;
    }

    private Staffing[] StaffPeriod(PeriodRow[] rows)
    {
        long unit = MathNet.Numerics.Euclid.GreatestCommonDivisor([.. rows.Select(SecondsOf)]);
        BusyInterval[] busy = [.. rows.Where(HasCalls).Select(row => AtFloor(row, SecondsOf(row) / unit))];
        int[] extras = Allocate(busy, rows[0].Place);

        Traffic[] forecasts = [.. rows.Where(HasCalls).Select(row => row.Traffic)];
        QueueMeasures[] measures = [.. busy.Select((interval, i) => MeasuresOf(forecasts[i], interval, extras[i]))];
        ServiceCount service = default;
        for (int i = 0; i < busy.Length; i++)
            service = service.Plus(busy[i].SharesOf(measures[i]).Times(CallsOf(forecasts[i])));
        double? level = Numeric.OrNull(Numeric.Probability(service.Level));

        var answers = new Queue<Staffing>(
            busy.Select((one, i) => WithCalls(forecasts[i], one.Floor, extras[i], measures[i], level))
        );
        return [.. rows.Select(row => HasCalls(row) ? answers.Dequeue() : WithoutCalls(row, level))];
    }

    private int[] Allocate(BusyInterval[] busy, string firstPlace)
    {
        int? fewestLines = busy.Min(interval => interval.Floor.Traffic.Rules.Lines);
        try
        {
            return PeriodAllocation.Find([.. busy.Select(interval => interval.Curve)], target.Level, cancellation);
        }
        catch (MmnGException error) when (error.Problem == Problem.UnreachableTarget && fewestLines is not null)
        {
            throw Problem.UnreachableTarget.Error(
                $"No number of agents meets -ServiceLevel over the period of {firstPlace} with -Lines {fewestLines}, "
                    + $"because too many callers get a busy tone. Add lines, or ease the target."
            );
        }
    }

    private static bool HasCalls(PeriodRow row) => row.Traffic.ArrivalRate > 0;

    private static double CallsOf(Traffic traffic) => traffic.Calls ?? traffic.ArrivalRate * traffic.Interval ?? 0;

    private BusyInterval AtFloor(PeriodRow row, long length) =>
        MmnGException.Naming(row.Place, () =>
            new BusyInterval(floors.Find(ToStaffFor(row)), floorGoal, length, cancellation)
        );

    private Traffic ToStaffFor(PeriodRow row) => target.Assurance?.BusyDay(row.Traffic) ?? row.Traffic;

    // With an assurance the agents are those of a busier day, but the measures stay those of the forecast.
    private QueueMeasures MeasuresOf(Traffic forecast, BusyInterval staffed, int extra)
    {
        if (target.Assurance is null)
            return staffed.MeasuresWith(extra);

        cancellation.ThrowIfCancellationRequested();
        return forecast.Solver().Measures(forecast.With(staffed.Floor.Agents + extra), forecast.Thresholds);
    }

    private PeriodStaffing WithCalls(Traffic forecast, Staffing floor, int extra, QueueMeasures measures, double? level)
    {
        string? binding = extra > 0 ? ServiceLevelTarget.Parameter : BindingAtFloor(floor);
        return new(forecast, goal, floor.Agents + extra, binding, measures, level);
    }

    private string? BindingAtFloor(Staffing floor)
    {
        string ofFloor = target.Floor > 0 ? PeriodTarget.FloorParameter : ServiceLevelTarget.Parameter;
        return floor.BindingTarget switch
        {
            ServiceLevelTarget.Parameter => ofFloor,
            nameof(StaffingGoal.MinimumAgents) when goal.MinimumAgents == 0 => ofFloor,
            var other => other,
        };
    }

    private PeriodStaffing WithoutCalls(PeriodRow row, double? level)
    {
        double agents = goal.IdleAgents(row.Traffic);
        string? binding = agents > 0 ? nameof(StaffingGoal.MinimumAgents) : null;
        return new(row.Traffic, goal, agents, binding, measures: null, level);
    }
}

/// <summary>A staffing for a target over a period. Its type selects the table that shows the period's level.</summary>
internal sealed class PeriodStaffing : Staffing
{
    public PeriodStaffing(
        Traffic traffic,
        StaffingGoal goal,
        double agents,
        string? bindingTarget,
        QueueMeasures? measures,
        double? periodServiceLevel
    )
        : base(traffic, goal, agents, bindingTarget, measures) => PeriodServiceLevel = periodServiceLevel;
}
