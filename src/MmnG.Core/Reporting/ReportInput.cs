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

    public IReadOnlyList<ForecastAccuracy> Accuracy { get; init; } = [];

    public IReadOnlyList<ShiftRow> Shifts { get; init; } = [];

    public IReadOnlyList<CoverRow> Cover { get; init; } = [];

    public bool HasShifts => Shifts.Count + Cover.Count > 0;

    public bool IsEmpty => !HasQueueModel && !HasShifts && Forecast.Count + Findings.Count + Accuracy.Count == 0;

    /// <summary>Whether any figure rests on the model of the queue, and so on its assumptions.</summary>
    public bool HasQueueModel => Staffed.Count + Fits.Count + FitTotals.Count + Patience.Count > 0;
}
