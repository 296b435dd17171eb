namespace MmnG;

/// <summary>The rows of one file or sheet, whose figures can be settled only when their lengths are.</summary>
internal sealed record IntervalTable(
    string Source,
    List<TableInterval> Rows,
    CountFigures Counts,
    DurationFigures Durations
);
