using static MmnG.Figure;

namespace MmnG;

/// <summary>All queues in one table with their total, and then the answer for each unless they are many.</summary>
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

    public static Html Of(ReportModel model, QuietQueues quiet, bool areMany, CancellationToken cancellation)
    {
        if (model.Queues.Length == 0)
            return model.Teams.Queues.Length > 0 ? Html.Empty : ForecastSection.Overview(model.Forecasts, quiet);
        Html pooling = Pooling.InWords(model, cancellation) is { } saving ? Html.Paragraph(saving) : Html.Empty;

        // A queue that does not add up has no line in the table.
        var inWords = model.Queues.ToLookup(queue => !queue.AddsUp || !(areMany || quiet.Contains(queue.Name)));
        Html answers = Html.Join(inWords[true].Select(queue => AnswerSection.Of(queue, cancellation)));
        Html others = AnswerSection.Premises([
            .. inWords[false].Where(queue => !queue.IsUnstaffed).Select(queue => queue.Series!),
        ]);
        return Html.Of(
            $"{Table(model, quiet)}{TotalInWords(model)}{pooling}<div class=\"answers\">{answers}</div>{others}"
        );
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

    private static Html Table(ReportModel model, QuietQueues quiet)
    {
        const string Caption = "All queues, busiest first. Agents are on the phones; people include shrinkage.";
        QueueStaffing[] rows = quiet.Fold(
            model.Queues.Where(queue => queue.AddsUp),
            queue => queue.Name,
            QuietQueues.Together
        );
        if (model.Total is not { } total)
            return rows.Length > 1 ? Html.Table(Caption, rows, Columns).Wide() : Html.Empty;
        string caption = $"{Caption} The total's peak is that of all queues at one time.";
        return Html.Table(caption, [.. rows, total], Columns, marked: rows.Length).Wide();
    }

    private static Func<QueueStaffing, string> IfStaffed(Func<StaffingTotals, string> cell) =>
        queue => queue.IsUnstaffed ? None : cell(queue.Totals);
}
