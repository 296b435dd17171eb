using static MmnG.SheetCell;

namespace MmnG;

/// <summary>The warnings, findings, targets and assumptions behind the figures.</summary>
internal sealed class NotesSheet(
    ReportInput input,
    IReadOnlyList<WorkbookQueue> queues,
    IReadOnlyList<string> warnings,
    IReadOnlyList<Patience> patiences
) : ISheet
{
    public string Name => "Notes";

    public SheetLayout Layout => new([14, 28, 100], FrozenRows: 1);

    public IEnumerable<SheetCell[]> Rows()
    {
        yield return
        [
            Words("Kind", CellRole.Heading),
            Words("About", CellRole.Heading),
            Words("Note", CellRole.Heading),
        ];
        foreach (string warning in warnings)
            yield return [Words("Warning", CellRole.Alert), Blank, Words(warning)];
        foreach (FindingRow finding in input.Findings)
        {
            CellRole role = IsCaution(finding) ? CellRole.Alert : CellRole.Body;
            yield return [Words("Finding", role), Words($"{finding.Severity}: {finding.Id}"), Words(finding.Message)];
        }
        foreach (WorkbookQueue queue in queues.Where(queue => queue.Staffed is not null))
        {
            foreach (string target in Targets(queue.Staffed!))
                yield return [Words("Target"), SheetCell.Name(queue.Name), Words(target)];
            if (queue.Staffed!.Peak.Patience is { } patience)
                yield return [Words("Patience"), SheetCell.Name(queue.Name), Words(patience)];
        }

        // The assumptions are those of the queueing model, which a forecast does not use.
        if (input.Staffed.Count == 0)
            yield break;
        foreach (string assumption in ReportNotes.Assumptions(input.Staffed, patiences))
            yield return [Words("Assumption"), Blank, Words(assumption)];
    }

    public static bool IsCaution(FindingRow finding) =>
        CellText.Is(finding.Severity, "Error") || CellText.Is(finding.Severity, "Warning");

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
