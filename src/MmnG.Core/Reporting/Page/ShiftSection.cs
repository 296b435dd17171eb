using static MmnG.Figure;

namespace MmnG;

/// <summary>What the report says of shifts.</summary>
internal static class ShiftSection
{
    private const int MostShiftsListed = 30;

    private static readonly (string Heading, Func<ShiftTotals, string> Cell)[] TotalColumns =
    [
        ("Paid hours", totals => Count(totals.PaidHours)),
        ("Needed hours", totals => Count(totals.NeededHours)),
        ("Spare hours", totals => Count(totals.SpareHours)),
        ("Shifts to fill", totals => Count(totals.ShiftsWorked)),
        ("Service level", totals => Share(totals.Service?.ServiceLevel)),
        ("Abandonment", totals => Share(totals.Service?.Abandon)),
    ];

    private static readonly (string, Func<ShiftRow, string>)[] ShiftColumns =
    [
        ("Start", shift => Invariant($"{shift.Time.Clock:HH:mm}")),
        ("End", shift => Invariant($"{shift.End.Clock:HH:mm}")),
        ("Hours", shift => Invariant($"{shift.Hours:0.##}")),
        ("People", shift => Count(shift.People)),
    ];

    public static string Heading(bool isRoster) => isRoster ? "Roster" : "Shifts";

    public static Html Overview(ShiftOverview shifts, QuietQueues? quiet = null)
    {
        string caption = $"The shifts of each {shifts.Owner.ToLowerInvariant()}. Hours include any shrinkage.";
        ShiftTotals[] lines = [.. shifts.Queues.Select(queue => queue.Totals)];
        if (quiet is not null && shifts.Total is not null)
            lines = quiet.Fold(lines, line => line.Name, Together);
        ShiftTotals[] rows = [.. lines.Append(shifts.Total).OfType<ShiftTotals>()];
        var known = TotalColumns.Where(column => rows.Any(row => column.Cell(row) != None));
        (string, Func<ShiftTotals, string>)[] columns = [(shifts.Owner, totals => totals.Name), .. known];
        return rows.Length == 0 ? Html.Empty : Html.Table(caption, rows, columns, marked: lines.Length).Wide();
    }

    public static Html Of(QueueShifts queue)
    {
        Html words = Html.Of(
            $"<p>The shifts take <b>{Many(queue.Totals.PaidHours, "paid hour")}</b>. {string.Join(" ", Remarks(queue))}</p>"
        );
        if (queue.Cover.Length == 0)
            return words;
        var charts = new CoverCharts(queue);
        Html[] table = queue.IsRoster ? RosterSection.Shortest(queue) : Listed(queue, charts);
        return Html.Join([words, Html.Grid([.. charts.Draw(), .. table])]);
    }

    private static ShiftTotals Together(string label, ShiftTotals[] lines) =>
        lines.Aggregate((sum, next) => sum.Plus(next)) with
        {
            Name = label,
        };

    private static IEnumerable<string> Remarks(QueueShifts queue)
    {
        foreach (string remark in queue.IsRoster ? RosterSection.Remarks(queue) : [])
            yield return remark;
        int lacking = queue.Cover.Count(row => row.IsShort);
        if (queue.Totals.NeededHours is { } needed)
            yield return $"The intervals alone need {Count(needed)}.";
        if (!queue.HasNeed)
            yield return "To see the need as well, pipe in the one staffing that they were made from.";
        else if (lacking > 0)
            yield return $"They bring too few people in {Many(lacking, "interval")}.";
        else if (queue.Totals.NeededHours is not null)
            yield return "No interval is short of people.";
        if (queue.Service is { Totals: not { ServiceLevel: null, Abandon: null } } service)
        {
            bool isExact = service.Peak.Method == nameof(Method.Exact);
            string method = isExact ? "" : $", by {PlainWords.Method(service.Peak.Method)}";
            yield return $"They give a service level of {Share(service.Totals.ServiceLevel)}, "
                + $"and {Share(service.Totals.Abandon)} of callers hang up{method}.";
        }
    }

    private static Html[] Listed(QueueShifts queue, CoverCharts charts)
    {
        ShiftRow[] shifts = [.. queue.Shifts.Where(shift => shift.Slot.Day == charts.BusiestDay)];
        if (shifts.Length == 0)
            return [];
        string caption = $"Shifts that start {charts.OnBusiestDay}";
        if (shifts.Length > MostShiftsListed)
            caption += Invariant($": the first {MostShiftsListed} of {shifts.Length}");
        return [Html.Table(caption, shifts.Take(MostShiftsListed), ShiftColumns)];
    }
}
