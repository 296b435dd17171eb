namespace MmnG;

/// <summary>
/// Decides what a row is. Today's rows say so in RowKind. Those that the releases up to 0.2.0 stored, and selections
/// without that column, are recognised here and nowhere else.
/// </summary>
internal static class RowKinds
{
    public const string Column = nameof(TrafficResult.RowKind);

    private static readonly Dictionary<string, RowKind> ByName = typeof(RowKind)
        .GetEnumNames()
        .ToDictionary(name => name, Choice.Named<RowKind>, StringComparer.OrdinalIgnoreCase);

    public static RowKind Of(PipedRow row)
    {
        RowKind stated = Stated(row);

        // These rows may have come by the columns of another kind, as when Import-MmnGInterval reads a stored result.
        bool isOpen = stated is RowKind.Unknown or RowKind.Interval or RowKind.Forecast or RowKind.WaitDistribution;
        RowKind recognised = isOpen ? Recognise(row) : RowKind.Unknown;
        return recognised == RowKind.Unknown ? stated : recognised;
    }

    /// <summary>What the row says that it is. A user's own word in that column says nothing.</summary>
    public static RowKind Stated(PipedRow row) =>
        row.Text(Column) is { } name && ByName.TryGetValue(name, out RowKind kind) ? kind : RowKind.Unknown;

    /// <summary>The team of a row of its people, its shifts or their cover. On any other row, Team is the user's own.</summary>
    public static string? TeamOf(PipedRow row)
    {
        if (row.Text(nameof(TeamRow.Team)) is not { } team)
            return null;
        bool isOurs = Stated(row) switch
        {
            RowKind.Team => true,
            RowKind.Shift => row.Queue is null,
            RowKind.Cover => row.Queue is null && row.Has(nameof(TeamRow.Queues)),
            _ => false,
        };
        return isOurs ? team : null;
    }

    public static bool IsOfTeamPlan(PipedRow row) => Stated(row) is RowKind.Team or RowKind.TeamQueue;

    /// <summary>Whether the row is a whole result for some traffic and agents, also after a trip through a file.</summary>
    public static bool IsComputed(PipedRow row) =>
        row.Has(nameof(TrafficResult.OfferedLoad)) && row.Has(nameof(TrafficResult.Regime));

    public static bool HasService(PipedRow row) =>
        row.Has(nameof(Performance.ServiceLevel)) && row.Has(nameof(Performance.AbandonProbability));

    public static bool HasBand(PipedRow row) =>
        row.Find(nameof(ForecastInterval.CallsLower)) is not null
        && row.Find(nameof(ForecastInterval.CallsUpper)) is not null;

    /// <summary>Whether the row states its need. A stored cover that was staffed again carries an old one.</summary>
    public static bool HasRequired(PipedRow row) =>
        row.Has(CoveredRow.Required)
        && !row.Has(nameof(Staffing.BindingTarget))
        && !row.Has(nameof(PlannedInterval.Converged));

    public static bool HasCover(PipedRow row) => HasRequired(row) && row.Has(NeedBinder.Scheduled);

    /// <summary>Only a roster's cover has a service of its own. That of a history was observed, and has no Method.</summary>
    public static bool HasRosterService(PipedRow row) =>
        Stated(row) == RowKind.Cover && TeamOf(row) is null && HasService(row) && row.Has(nameof(Performance.Method));

    /// <summary>Whether this is the performance of a roster that was made from calls alone.</summary>
    public static bool CarriesCoverWithoutNeed(PipedRow row) =>
        Stated(row) == RowKind.Performance
        && HasCover(row)
        && row.Find(CoveredRow.Required) is null
        && row.Find(NeedBinder.Scheduled) is not null;

    /// <summary>Whether the row's figures were computed with its AgentFactor.</summary>
    public static bool HasOwnAgentFactor(PipedRow row)
    {
        if (Stated(row) == RowKind.TeamQueue)
            return true;
        if (!IsComputed(row))
            return false;

        // The first release had no factor, and may carry a user's column of that name, ahead of its figures.
        return Stated(row) != RowKind.Unknown || row.IndexOf(nameof(TrafficResult.AgentFactor)) > FirstFigure(row);
    }

    private static RowKind Recognise(PipedRow row)
    {
        bool hasModel = row.Has(nameof(ModelFit.Model));
        if (row.Find(nameof(Patience.Definition)) is not null && row.Find(nameof(Patience.Distribution)) is not null)
            return RowKind.Patience;
        if (hasModel && row.Find(nameof(ModelFit.AgentFactor)) is not null && !IsComputed(row))
            return RowKind.BackTest;

        // The cover of a history keeps the service that was observed, which has no Method and is not that of the shifts.
        if (HasCover(row) && !(HasService(row) && row.Has(nameof(Performance.Method))))
            return RowKind.Cover;
        if (HasService(row))
            return HasOwnGoal(row) ? RowKind.Staffing : RowKind.Performance;
        if (hasModel && row.Has(nameof(ForecastAccuracy.IntervalError)))
            return RowKind.ForecastAccuracy;
        if (hasModel && row.Has(nameof(ForecastTrial.ActualCalls)))
            return RowKind.ForecastTrial;
        if (row.Has(nameof(Review.PlannedCalls)) && row.Has(nameof(Review.VolumeEffect)))
            return RowKind.Review;
        if (HasBand(row))
            return RowKind.Forecast;
        if (row.Has(nameof(CallLogFinding.Severity)) && row.Has(nameof(CallLogFinding.Message)))
            return RowKind.Finding;
        return row.Has(nameof(Shift.People)) && row.Has(nameof(Shift.Hours)) ? RowKind.Shift : RowKind.Unknown;
    }

    private static bool HasOwnGoal(PipedRow row)
    {
        // A user's own column may be named Targets; ours comes with ScheduledAgents.
        int scheduled = row.IndexOf(nameof(Staffing.ScheduledAgents));
        if (scheduled < 0 || Stated(row) != RowKind.Unknown || WasEvaluatedAgain(row))
            return false;

        // A stored staffing and a what-if with its agents have the same columns, and may have the same values. The only
        // trace is that a cmdlet wrote carried columns ahead of all its figures. Any other order is taken at its word.
        int targets = row.IndexOf(nameof(Staffing.Targets));
        return targets < 0 || Math.Max(targets, scheduled) > FirstFigure(row);
    }

    // A staffing is computed and has a BindingTarget, and a plan is simulated and has Converged.
    private static bool WasEvaluatedAgain(PipedRow row)
    {
        bool isOfPlan = row.Has(nameof(PlannedInterval.Converged));
        if (row.Text(ColumnNames.Method) is not { } method || isOfPlan == row.Has(nameof(Staffing.BindingTarget)))
            return false;
        return isOfPlan != (method == SimulatedPerformance.MethodName);
    }

    private static int FirstFigure(PipedRow row) =>
        row.Cells.FindIndex(cell => ResultColumns.OfPerformance.Contains(cell.Key));
}
