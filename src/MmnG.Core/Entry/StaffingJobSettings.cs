namespace MmnG;

/// <summary>How <see cref="CallCentre.RunStaffingJob"/> plans. Every setting may be left out.</summary>
public sealed record StaffingJobSettings
{
    /// <summary>Calls from this day on are ignored, and the days after it are staffed.</summary>
    public DateTime Today { get; init; } = DateTime.Today;

    /// <summary>The number of days, the holidays and the closed days. The job sets the start itself.</summary>
    public ForecastSettings Forecast { get; init; } = new();

    /// <summary>Staffs each queue apart, which is the default. Turn it off if all agents take all calls.</summary>
    public bool GroupByQueue { get; init; } = true;

    /// <summary>The time within which a call counts for the service level. The default is 20 seconds.</summary>
    public TimeSpan? Within { get; init; }

    /// <summary>What one agent counts as. Without it, the job calibrates on the last four weeks.</summary>
    public double? AgentFactor { get; init; }

    /// <summary>With these lengths, the workbook and the report also get shifts.</summary>
    public IReadOnlyList<TimeSpan>? ShiftLength { get; init; }

    /// <summary>Staffs the teams that the log shows.</summary>
    public bool TeamsFromLog { get; init; }

    /// <summary>Staffs the teams of this file.</summary>
    public string? TeamsFile { get; init; }

    /// <summary>Makes a roster for the people of this file.</summary>
    public string? StaffFile { get; init; }

    internal JobOptions ToOptions(CallLog log, string outputFolder, StaffingTargets targets, JobNotes notes)
    {
        if (log.To is not null || Require.Given(Forecast).Start is not null)
            throw Problem.ConflictingValues.Error($"The job takes its days from Today. Leave out To and Start.");

        var traffic = new TrafficOptions
        {
            Within = Require.Seconds(Within, nameof(Within)),
            AgentFactor = AgentFactor,
        };
        double[]? lengths = ShiftLength?.Select(length => Require.Seconds(length, nameof(ShiftLength))).ToArray();
        return new(log.FullPaths(), CallLog.FullPath(outputFolder), Today.Date, traffic, targets.ToGoal())
        {
            Reading = log.ToOptions(),
            ByQueue = GroupByQueue,
            Forecast = Forecast.ToOptions(log.TimeZone),
            Confidence = targets.Confidence,
            Teams = Teams(notes),
            Shifts = lengths is { Length: > 0 } ? new(lengths, null, null, null) : null,
            Staff = Staff(notes),
        };
    }

    private JobTeams? Teams(JobNotes notes)
    {
        if (TeamsFromLog && TeamsFile is not null)
            throw Problem.ConflictingValues.Error($"TeamsFromLog and TeamsFile both give the teams. Keep one of them.");
        if (!TeamsFromLog && TeamsFile is null)
            return null;
        TeamTable? table = TeamsFile is null ? null : TeamBinder.FromFile(CallLog.FullPath(TeamsFile), notes.Warn);
        return new(table, SimulationOptions.Of(null, null, null, JobTeams.UsualSeed));
    }

    private StaffTable? Staff(JobNotes notes)
    {
        if (StaffFile is null)
            return null;
        var binder = new StaffBinder(notes.Warn);
        binder.AddFile(CallLog.FullPath(StaffFile), notes);
        return binder.Finish();
    }
}
