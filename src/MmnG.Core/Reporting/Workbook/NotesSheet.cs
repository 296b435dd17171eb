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
            string about = $"{finding.Severity}: {PlainWords.Finding(finding.Id)}";
            yield return [Words("Finding", role), Words(about), Words(finding.Message)];
        }
        foreach (Premise premise in Premise.Of(model))
            yield return [Words(premise.Kind), Words(premise.Queues), Words(premise.Text)];

        // The assumptions are those of the queueing model, which a forecast does not use.
        int modelled = model.Queues.Length + model.Teams.Queues.Length + model.Input.Headcount.Count;
        if (modelled == 0 && !model.Input.RosterService.Any())
            yield break;
        foreach (string assumption in ReportNotes.QueueAssumptions(model))
            yield return [Words("Assumption"), Blank, Words(assumption)];
    }
}
