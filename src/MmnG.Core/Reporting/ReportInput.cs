namespace MmnG;

/// <summary>All that a report is given.</summary>
internal sealed record ReportInput(
    string Title,
    IReadOnlyList<StaffedRow> Staffed,
    IReadOnlyList<FitRow> Fits,
    IReadOnlyList<FitTotal> FitTotals,
    IReadOnlyList<Patience> Patience
)
{
    public bool IsEmpty => Staffed.Count + Fits.Count + FitTotals.Count + Patience.Count == 0;
}
