namespace MmnG;

/// <summary>What a row is. Rows store these names in their column RowKind, so none may be renamed.</summary>
internal enum RowKind
{
    Unknown,
    Interval,
    Forecast,
    Performance,
    Staffing,
    WaitDistribution,
    Shift,
    Cover,
    Finding,
    BackTest,
    ForecastAccuracy,
    ForecastTrial,
    Patience,
    Team,
    TeamQueue,
    Roster,
    Headcount,
    Review,
}
