namespace MmnG;

/// <summary>What a run of the staffing job planned and wrote.</summary>
public sealed class StaffingJobSummary
{
    internal StaffingJobSummary(
        List<ForecastInterval> forecast,
        List<PipedRow> plan,
        double agentFactor,
        string[] warnings,
        string[] files
    )
    {
        From = forecast.Min(row => row.Start).Date;
        To = forecast.Max(row => row.Start).Date;
        Calls = forecast.Sum(row => row.Calls);
        AgentHours = plan.Where(row => RowKinds.Stated(row) != RowKind.TeamQueue).Sum(ScheduledHours);
        AgentFactor = agentFactor;
        Warnings = warnings;
        Files = files;
    }

    /// <summary>The first day that was staffed.</summary>
    public DateTime From { get; }

    /// <summary>The last day that was staffed.</summary>
    public DateTime To { get; }

    /// <summary>The calls that are forecast for those days.</summary>
    public double Calls { get; }

    /// <summary>The hours to schedule on those days, with shrinkage.</summary>
    public double AgentHours { get; }

    /// <summary>What one agent counted as: the calibration's factor, the one that was given, or 1.</summary>
    public double AgentFactor { get; }

    /// <summary>The warnings, which the workbook and the report also hold.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The full paths of the files that were written.</summary>
    public IReadOnlyList<string> Files { get; }

    private static double ScheduledHours(PipedRow row) =>
        row.Number(NeedBinder.Scheduled) * row.Number(ColumnNames.IntervalSeconds) / Volume.Hour ?? 0;
}
