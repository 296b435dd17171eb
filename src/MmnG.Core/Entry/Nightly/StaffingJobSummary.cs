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
        PipedRow[] staffed = [.. plan.Where(row => RowKinds.Stated(row) != RowKind.TeamQueue)];
        AgentHours = staffed.Sum(row => HoursOf(row, nameof(Staffing.Agents)));
        ScheduledHours = staffed.Sum(row => HoursOf(row, NeedBinder.Scheduled));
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

    /// <summary>The hours on the phones on those days.</summary>
    public double AgentHours { get; }

    /// <summary>The hours to schedule, with shrinkage.</summary>
    public double ScheduledHours { get; }

    /// <summary>What one agent counted as: the calibration's factor, the one that was given, or 1.</summary>
    public double AgentFactor { get; }

    /// <summary>The warnings, which the workbook and the report also hold.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The full paths of the files that were written.</summary>
    public IReadOnlyList<string> Files { get; }

    private static double HoursOf(PipedRow row, string people) =>
        row.Number(people) * row.Number(ColumnNames.IntervalSeconds) / Volume.Hour ?? 0;
}
