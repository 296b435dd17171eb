namespace MmnG;

/// <summary>Everything that a night's run is told, whether by a settings file or by a program.</summary>
/// <remarks>The logs are folders or files. They give the traffic its patience, and its agent factor if it has none.</remarks>
internal sealed record JobOptions(
    IReadOnlyList<string> Logs,
    string OutputFolder,
    DateTime Today,
    TrafficOptions Traffic,
    StaffingGoal Goal
)
{
    public LogOptions Reading { get; init; } = new();

    public bool ByQueue { get; init; } = true;

    /// <summary>Its days are counted from tomorrow.</summary>
    public ForecastOptions Forecast { get; init; } = new();

    public IReadOnlyList<ForecastEdit> Adjustments { get; init; } = [];

    public double? Confidence { get; init; }

    public JobTeams? Teams { get; init; }

    public ShiftRules? Shifts { get; init; }

    public StaffTable? Staff { get; init; }

    /// <summary>False for a trial, which does all the work and leaves the output folder alone.</summary>
    public bool Writes { get; init; } = true;
}

/// <summary>The teams to staff. Without a table, they are found in the log.</summary>
internal sealed record JobTeams(TeamTable? Table, SimulationOptions Simulation)
{
    /// <summary>Fixed, so that a night which is run again gives the same plan.</summary>
    public const int UsualSeed = 1;
}
