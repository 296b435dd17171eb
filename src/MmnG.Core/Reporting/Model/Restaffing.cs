namespace MmnG;

/// <summary>Staffs a report's rows again, for the same goal but with other traffic.</summary>
internal static class Restaffing
{
    /// <summary>The agents of each row, as one queue. For a goal over a period, the rows must have times.</summary>
    public static double[] Agents(
        StaffingGoal goal,
        IEnumerable<StaffedRow> rows,
        Func<StaffedRow, Traffic> trafficOf,
        CancellationToken cancellation
    )
    {
        if (goal.Period is null)
        {
            var search = new StaffingSearch(goal, cancellation);
            return [.. rows.Select(row => search.Find(trafficOf(row)).Agents)];
        }

        PeriodRow[] timed = [.. rows.Select(row => new PeriodRow(row.Place, null, row.Time!.Value, trafficOf(row)))];
        return [.. new PeriodSearch(goal, cancellation).Find(timed).Select(answer => answer.Agents)];
    }
}
