using static MmnG.Figure;

namespace MmnG;

/// <summary>What the report says of a roster, beyond what it says of all shifts.</summary>
internal static class RosterSection
{
    private const int MostListed = 8;

    private static readonly (string Heading, Func<CoverRow, string> Cell)[] Columns =
    [
        ("Interval", row => row.Time.ToString()),
        ("Needed", row => Count(row.Needed)),
        ("On shift", row => Count(row.OnShift)),
        ("Service level", row => Share(row.Service?.ServiceLevel)),
        ("Hang up", row => Share(row.Service?.Abandon)),
    ];

    public static IEnumerable<string> Remarks(QueueShifts queue)
    {
        int people = queue.Shifts.Select(shift => shift.Person).Distinct().Count();
        double breaks = queue.Shifts.Sum(shift => shift.BreakHours);
        if (people == 0)
            yield return "Those leave out the breaks, which only the roster's own rows tell.";
        else
            yield return people == 1 ? "One person works them." : $"{Count(people)} people work them.";
        if (breaks > 0)
            yield return $"Breaks take {Many(breaks, "hour")} of that, and nobody counts as on shift during theirs.";
        if (queue.IsPool)
            yield return "The queues are one pool. The need is the sum of theirs, and a pool can do with fewer.";
    }

    public static Html[] Shortest(QueueShifts queue)
    {
        CoverRow[] rows = [.. queue.Shortest().Take(MostListed)];
        string caption = queue.HasNeed ? "Where the roster falls shortest" : "Where the most callers hang up";
        var known = Columns.Where(column => rows.Any(row => column.Cell(row) != None));
        return rows.Length == 0 ? [] : [Html.Table(caption, rows, [.. known])];
    }
}
