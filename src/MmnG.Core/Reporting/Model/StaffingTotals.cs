namespace MmnG;

/// <summary>The sums of some staffed rows: those of a day, of a queue, or of all queues.</summary>
internal sealed class StaffingTotals(StaffedRow[] rows)
{
    // A lower service level is too near 0 to divide by.
    private const double LeastServiceLevel = 1e-6;

    public StaffedRow[] Rows => rows;

    public double Calls { get; } = rows.Sum(row => row.Calls);

    public double AgentHours => rows.Sum(row => row.Agents * row.Hours);

    public double PeopleHours => rows.Sum(row => row.People * row.Hours);

    public double? ActualHours =>
        AllTell(row => row.ActualAgents) ? rows.Sum(row => row.ActualAgents * row.Hours) : null;

    /// <summary>Whether the rows tell of people to schedule. If not, those are just the agents.</summary>
    public bool HasPeople => AllTell(row => row.ScheduledAgents);

    public double? PeakAgents => Peak(row => row.Agents);

    public double? PeakPeople => Peak(row => row.People);

    public double? Abandon => Mean(row => row.Abandon, row => row.Attempts);

    public double? Blocked => Mean(row => row.Blocked, row => row.Attempts);

    /// <summary>Each interval weighs as much as the calls that it counts. Null if the rows define it differently.</summary>
    public double? ServiceLevel =>
        rows.Select(row => (row.Traffic.Definition, row.Traffic.Thresholds.Within)).Distinct().Count() == 1
            ? Mean(row => row.ServiceLevel, CallsInServiceLevel)
            : null;

    /// <summary>Whether any two of these timed rows are either the same interval or apart.</summary>
    public bool ShareIntervals =>
        rows.All(row => row.Hours == rows[0].Hours)
        && Timeline.AreApart(rows.GroupBy(row => row.Slot.Instant, (_, together) => together.First()));

    private static double CallsInServiceLevel(StaffedRow row)
    {
        bool leavesCallsOut = ServiceLevelDefinitions.LeavesCallsOut(row.Traffic.Definition);
        bool canDivide = row.ServiceLevel > LeastServiceLevel;
        if (!leavesCallsOut || !canDivide)
            return row.Attempts;

        // The service level is the calls answered in time over those counted, so the row implies the latter.
        double? answeredInTime = 1 - row.Abandon - (row.Blocked ?? 0) - row.ServedLate;
        double countedShare = answeredInTime / row.ServiceLevel ?? 1;
        return row.Attempts * countedShare;
    }

    private bool AllTell(Func<StaffedRow, double?> value) =>
        rows.Any(row => value(row) is not null) && rows.All(row => row.Calls == 0 || value(row) is not null);

    // Of all queues at one time. Null if their intervals do not start together.
    private double? Peak(Func<StaffedRow, double?> agents)
    {
        if (rows.All(row => new QueueName(row.Queue) == rows[0].Queue))
            return rows.Max(agents);
        return ShareIntervals ? rows.GroupBy(row => row.Slot.Instant).Max(together => together.Sum(agents)) : null;
    }

    private double? Mean(Func<StaffedRow, double?> measure, Func<StaffedRow, double> weight)
    {
        // A simulation may see no call in a very quiet interval.
        StaffedRow[] counted =
        [
            .. rows.Where(row => row.Calls > 0 && (!row.IsSimulated || row.IsEdited || measure(row) is not null)),
        ];
        double weightedSum = counted.Sum(row => weight(row) * measure(row) ?? double.NaN);
        return Numeric.OrNull(Numeric.Ratio(weightedSum, counted.Sum(weight)));
    }
}
