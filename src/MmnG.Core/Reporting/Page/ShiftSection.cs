using static MmnG.Figure;

namespace MmnG;

/// <summary>What the report says of shifts.</summary>
internal static class ShiftSection
{
    private const int MostShiftsListed = 30;

    public static Html Overview(ShiftOverview shifts)
    {
        QueueShifts[] queues = shifts.Queues;
        if (queues.Length == 0)
            return Html.Empty;
        List<string[]> rows = [.. queues.Select(queue => Cells(queue.Name, queue.Totals))];
        if (shifts.Total is { } total)
            rows.Add(Cells("Total", total));

        string[] headings =
        [
            "Queue",
            "Paid hours",
            "Needed hours",
            "Spare hours",
            "Shifts to fill",
            "Service level",
            "Abandonment",
        ];
        int[] known = [.. Enumerable.Range(0, headings.Length).Where(i => rows.Any(row => row[i] != None))];
        string[] Known(string[] cells) => [.. known.Select(i => cells[i])];
        int totalRow = shifts.Total is null ? -1 : queues.Length;
        const string Caption = "The shifts of each queue. Hours include any shrinkage.";
        return Html.WideTable(Caption, Known(headings), rows.Select(Known), totalRow);
    }

    public static Html Of(QueueShifts queue, bool hasCharts)
    {
        Html words = Html.Of(
            $"<p>The shifts take <b>{Many(queue.Totals.PaidHours, "paid hour")}</b>. {string.Join(" ", Remarks(queue))}</p>"
        );
        if (!hasCharts || queue.Cover.Length == 0)
            return words;
        var charts = new CoverCharts(queue);
        return Html.Join([words, Html.Grid([.. charts.Draw(), .. Listed(queue, charts)])]);
    }

    private static string[] Cells(string name, ShiftTotals totals) =>
        [
            name,
            Count(totals.PaidHours),
            Count(totals.NeededHours),
            Count(totals.SpareHours),
            Count(totals.ShiftsWorked),
            Share(totals.Service?.ServiceLevel),
            Share(totals.Service?.Abandon),
        ];

    private static IEnumerable<string> Remarks(QueueShifts queue)
    {
        int lacking = queue.Cover.Count(row => row.IsShort);
        if (queue.Totals.NeededHours is { } needed)
            yield return $"The intervals alone need {Count(needed)}.";
        if (!queue.HasNeed)
            yield return "To see the need as well, pipe in the one staffing that they were made from.";
        else if (lacking > 0)
            yield return $"They bring too few people in {Many(lacking, "interval")}.";
        else if (queue.Totals.NeededHours is not null)
            yield return "No interval is short of people.";
        if (queue.Service is { } service)
        {
            string method = service.Peak.Method == nameof(Method.Exact) ? "" : $", by the method {service.Peak.Method}";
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
        return [Html.Table(caption, ["Start", "End", "Hours", "People"], shifts.Take(MostShiftsListed).Select(Cells))];
    }

    private static string[] Cells(ShiftRow shift) =>
        [
            Invariant($"{shift.Time.Clock:HH:mm}"),
            Invariant($"{shift.End.Clock:HH:mm}"),
            Invariant($"{shift.Hours:0.##}"),
            Count(shift.People),
        ];
}
