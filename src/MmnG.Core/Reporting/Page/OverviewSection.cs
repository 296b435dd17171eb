using static MmnG.Figure;

namespace MmnG;

/// <summary>The top of the page: all queues in one table with their total, and then the answer for each.</summary>
internal static class OverviewSection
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

    public static Html Of(ReportModel model, int warnings, CancellationToken cancellation)
    {
        if (model.Queues.Length == 0)
            return ForecastSection.Overview(model.Forecasts);
        Html pooling = Pooling.InWords(model, cancellation) is { } saving ? Html.Paragraph(saving) : Html.Empty;
        Html pointer =
            warnings > 0 ? Html.Of($"<p><b>See the {Many(warnings, "warning")} at the end.</b></p>") : Html.Empty;
        Html answers = Html.Join(model.Queues.Select(queue => AnswerSection.Of(queue, cancellation)));
        return Html.Of($"{Table(model)}{TotalInWords(model)}{pooling}{pointer}<div class=\"answers\">{answers}</div>");
    }

    private static Html TotalInWords(ReportModel model)
    {
        if (model.Total is not { } total || model.Staffed.Length < 2)
            return Html.Empty;
        Html hours = Html.Of($"<b>{Count(total.Totals.AgentHours)} agent-hours</b>");
        string rest = total.HasGaps ? " What was not staffed comes on top of that." : "";
        string subject = $"The {Count(model.Staffed.Length)} queues, each with its own agents,";
        return Html.Of($"<p>{subject} come to {hours} on the phones.{rest}</p>");
    }

    private static Html Table(ReportModel model)
    {
        const string Caption = "All queues, busiest first. Agents are on the phones; people include shrinkage.";
        string[][] rows = [.. model.Queues.Where(queue => queue.AddsUp).Select(queue => Cells(queue.Label, queue))];
        if (model.Total is not { } total)
            return rows.Length > 1 ? Html.WideTable(Caption, Headings, rows) : Html.Empty;

        string caption = $"{Caption} The total's peak is that of all queues at one time.";
        string[] sums = Cells(total.HasGaps ? QueueStaffing.PartialTotal : "Total", total);
        return Html.WideTable(caption, Headings, [.. rows, sums], marked: rows.Length);
    }

    private static string[] Cells(string name, QueueStaffing queue)
    {
        if (queue.IsUnstaffed)
            return [name, QueueStaffing.NotStaffed, .. Headings.Skip(2).Select(_ => None)];
        StaffingTotals totals = queue.Totals;
        return
        [
            name,
            Count(Math.Round(totals.Calls)),
            Count(totals.PeakAgents),
            Count(totals.HasPeople ? totals.PeakPeople : null),
            Count(totals.AgentHours),
            Count(totals.HasPeople ? totals.PeopleHours : null),
            Share(totals.ServiceLevel),
            Share(totals.Abandon),
        ];
    }
}
