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
    /// <summary>Each interval and queue once.</summary>
    public IReadOnlyList<ForecastRow> Forecast { get; init; } = [];

    public IReadOnlyList<FindingRow> Findings { get; init; } = [];

    public bool IsEmpty =>
        Staffed.Count + Fits.Count + FitTotals.Count + Patience.Count + Forecast.Count + Findings.Count == 0;
}
