using static MmnG.Figure;

namespace MmnG;

/// <summary>All queues in one table, with their total where they can be added up.</summary>
internal static class QueueTable
{
    private static readonly string[] Headings =
    [
        "Queue",
        "Calls",
        "Peak agents",
        "Peak people",
        "Agent-hours",
        "Scheduled hours",
        "Service level",
        "Abandonment",
    ];

    /// <param name="staffed">The series that have figures, busiest first.</param>
    /// <param name="gaps">What was not staffed.</param>
    public static Html Of(IReadOnlyList<StaffedSeries> staffed, StaffingGaps gaps)
    {
        string Name(StaffedSeries series) => gaps.Of(series.Name) is null ? series.Name : $"{series.Name} (in part)";
        List<string[]> rows = [.. staffed.Where(series => series.AddsUp).Select(one => Cells(Name(one), [one]))];
        rows.AddRange(gaps.All.Where(gap => gap.IsWholeQueue).Select(Unstaffed));
        if (rows.Count < 2)
            return Html.Empty;

        string caption = "All queues, busiest first. Agents are on the phones; people include shrinkage.";
        int totalRow = -1;
        if (StaffedSeries.AddUp(staffed))
        {
            caption += " The total's peak is that of all queues at one time.";
            totalRow = rows.Count;
            rows.Add(Cells(gaps.All.Any() ? "Total of what was staffed" : "Total", staffed));
        }
        return Html.WideTable(caption, Headings, rows, totalRow);
    }

    private static string[] Unstaffed(StaffingGap gap) =>
        [gap.Queue, StaffingGap.Label, .. Headings.Skip(2).Select(_ => None)];

    private static string[] Cells(string name, IReadOnlyList<StaffedSeries> queues)
    {
        StaffedRow[] rows = [.. queues.SelectMany(series => series.Rows)];
        double?[] scheduled = [.. queues.Select(series => series.Hours(row => row.ScheduledAgents))];
        bool hasPeople = scheduled.All(hours => hours is not null);
        bool hasOneMeaning =
            rows.Select(row => (row.Traffic.Definition, row.Traffic.Thresholds.Within)).Distinct().Count() == 1;
        return
        [
            name,
            Count(Math.Round(rows.Sum(row => row.Calls))),
            Count(Peak(rows, row => row.Agents)),
            Count(hasPeople ? Peak(rows, row => row.ScheduledAgents ?? 0) : null),
            Count(queues.Sum(series => series.AgentHours)),
            Count(hasPeople ? scheduled.Sum() : null),
            Share(hasOneMeaning ? StaffedSeries.ServiceLevelOf(rows) : null),
            Share(StaffedSeries.AbandonOf(rows)),
        ];
    }

    // Null for intervals of several lengths, which do not start together.
    private static double? Peak(StaffedRow[] rows, Func<StaffedRow, double> agents)
    {
        bool hasManyQueues = rows.Any(row => !CellText.Is(row.Queue ?? "", rows[0].Queue ?? ""));
        if (hasManyQueues && !StaffedSeries.ShareIntervals(rows))
            return null;
        return rows.GroupBy(row => row.Time?.Instant).Max(together => together.Sum(agents));
    }
}
