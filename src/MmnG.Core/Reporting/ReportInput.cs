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

    /// <summary>Each working day with its team in the place of a queue. They are also among the shifts.</summary>
    public IReadOnlyList<ShiftRow> Roster { get; init; } = [];

    /// <summary>In order of time.</summary>
    public IReadOnlyList<HeadcountRow> Headcount { get; init; } = [];

    /// <summary>Each day and queue once, by date.</summary>
    public IReadOnlyList<Review> Reviews { get; init; } = [];

    public TeamInput Teams { get; init; } = TeamInput.None;

    /// <summary>Warnings of rows that were edited.</summary>
    public IReadOnlyList<string> Edits { get; init; } = [];

    public bool HasShifts => Shifts.Count + Cover.Count > 0;

    public bool IsEmpty =>
        !HasQueueModel
        && !HasShifts
        && Teams.IsEmpty
        && Forecast.Count + Findings.Count + Accuracy.Count + Headcount.Count + Reviews.Count == 0;

    /// <summary>Whether any figure rests on the model of the queue, and so on its assumptions.</summary>
    public bool HasQueueModel =>
        Staffed.Count + Teams.Service.Count + Fits.Count + FitTotals.Count + Patience.Count + Headcount.Count > 0
        || RosterService.Any();

    public IEnumerable<StaffedRow> RosterService =>
        Cover.Select(row => row.Service).OfType<StaffedRow>().Where(row => row.IsOfRoster);
}

/// <summary>One interval of a forecast, whether it came by itself or was carried by a staffed row.</summary>
internal sealed record ForecastRow(string? Queue, IntervalTime Time, double IntervalSeconds, double Calls)
{
    public TimeSlot Slot => TimeSlot.OfSeconds(Time, IntervalSeconds);

    public double Deviation { get; init; }

    public double Lower { get; init; }

    public double Upper { get; init; }

    public double? HandleTime { get; init; }

    public bool IsHoliday { get; init; }

    public string? Adjustment { get; init; }

    public string? DistanceWarning { get; init; }
}

/// <summary>One row of Test-MmnGCallLog.</summary>
internal sealed record FindingRow(string Id, string Severity, double Calls, string Message)
{
    public bool IsCaution => Severity is nameof(MmnG.Severity.Error) or nameof(MmnG.Severity.Warning);
}
