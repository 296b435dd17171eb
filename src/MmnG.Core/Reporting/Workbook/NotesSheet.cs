using static MmnG.SheetCell;

namespace MmnG;

/// <summary>The warnings, adjustments, findings, targets and assumptions behind the figures.</summary>
internal static class NotesSheet
{
    private static readonly string[] Headings = ["Kind", "About", "Note"];

    public static XlsxSheet Draw(ReportModel model, IEnumerable<string> warnings) =>
        new("Notes", [14, 28, 100], Rows(model, warnings));

    private static IEnumerable<SheetCell[]> Rows(ReportModel model, IEnumerable<string> warnings)
    {
        yield return [.. Headings.Select(text => Words(text, CellRole.Heading))];
        foreach (string warning in warnings)
            yield return [Words("Warning", CellRole.Alert), Blank, Words(warning)];
        foreach (ForecastAdjustment edit in model.Adjustments)
            yield return [Words("Adjustment"), Words(edit.Queues), Words($"{edit.Days}. {edit.Change}")];
        foreach (FindingRow finding in model.Input.Findings)
        {
            CellRole role = finding.IsCaution ? CellRole.Alert : CellRole.Body;
            yield return [Words("Finding", role), Words($"{finding.Severity}: {finding.Id}"), Words(finding.Message)];
        }
        foreach (StaffedSeries series in model.Staffed.Concat(model.Teams.Series))
        {
            SheetCell queue = Name(Figure.NameOf(series.Name));
            foreach (string target in Targets(series))
                yield return [Words("Target"), queue, Words(target)];
            if (series.Peak.Patience is { } patience)
                yield return [Words("Patience"), queue, Words(patience)];
            foreach (string note in RuleNotes.Of(series.Totals))
                yield return [Words("Assumption"), queue, Words(note)];
        }

        // The assumptions are those of the queueing model, which a forecast does not use.
        int modelled = model.Queues.Length + model.Teams.Queues.Length + model.Input.Headcount.Count;
        if (modelled == 0 && !model.Input.RosterService.Any())
            yield break;
        foreach (string assumption in ReportNotes.QueueAssumptions(model))
            yield return [Words("Assumption"), Blank, Words(assumption)];
    }

    private static IEnumerable<string> Targets(StaffedSeries series)
    {
        if (series.Goal is not { } goal)
            yield break;
        if (goal.Period is { } period)
            yield return $"The staffing aims for: {period.InWords(series.Peak.Traffic)}.";
        foreach (Target target in goal.IntervalTargets)
            yield return $"The staffing aims for: {target.InWords(series.Peak.Traffic)}.";
        if (goal.MinimumAgents > 0 || goal.Costs is not null)
            yield return $"The goal in full is {goal.Description}.";
        if (goal.Shrinkage > 0)
            yield return $"The schedule allows for {Figure.Share(goal.Shrinkage)} of paid time off the phones.";
    }
}
