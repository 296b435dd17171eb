using static MmnG.Figure;

namespace MmnG;

/// <summary>The top of the page: all queues in one table with their total, and then the answer for each.</summary>
internal static class OverviewSection
{
    private static readonly (string, Func<QueueStaffing, string>)[] Columns =
    [
        ("Queue", queue => queue.Label),
        ("Calls", queue => queue.IsUnstaffed ? QueueStaffing.NotStaffed : Count(Math.Round(queue.Totals.Calls))),
        ("Peak agents", IfStaffed(totals => Count(totals.PeakAgents))),
        ("Peak people", IfStaffed(totals => Count(totals.HasPeople ? totals.PeakPeople : null))),
        ("Agent-hours", IfStaffed(totals => Count(totals.AgentHours))),
        ("Scheduled hours", IfStaffed(totals => Count(totals.HasPeople ? totals.PeopleHours : null))),
        ("Service level", IfStaffed(totals => Share(totals.ServiceLevel))),
        ("Abandonment", IfStaffed(totals => Share(totals.Abandon))),
    ];

    public static Html Of(ReportModel model, int warnings, CancellationToken cancellation)
    {
        if (model.Queues.Length == 0)
            return model.Teams.Queues.Length > 0 ? Html.Empty : ForecastSection.Overview(model.Forecasts);
        Html pooling = Pooling.InWords(model, cancellation) is { } saving ? Html.Paragraph(saving) : Html.Empty;
        Html pointer = Pointer(warnings);
        Html answers = Html.Join(model.Queues.Select(queue => AnswerSection.Of(queue, cancellation)));
        return Html.Of($"{Table(model)}{TotalInWords(model)}{pooling}{pointer}<div class=\"answers\">{answers}</div>");
    }

    public static Html Pointer(int warnings) =>
        warnings > 0 ? Html.Of($"<p><b>See the {Many(warnings, "warning")} at the end.</b></p>") : Html.Empty;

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
        QueueStaffing[] rows = [.. model.Queues.Where(queue => queue.AddsUp)];
        if (model.Total is not { } total)
            return rows.Length > 1 ? Html.Table(Caption, rows, Columns).Wide() : Html.Empty;
        string caption = $"{Caption} The total's peak is that of all queues at one time.";
        return Html.Table(caption, [.. rows, total], Columns, marked: rows.Length).Wide();
    }

    private static Func<QueueStaffing, string> IfStaffed(Func<StaffingTotals, string> cell) =>
        queue => queue.IsUnstaffed ? None : cell(queue.Totals);
}
