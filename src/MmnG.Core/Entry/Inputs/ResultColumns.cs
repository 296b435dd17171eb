using System.Reflection;

namespace MmnG;

/// <summary>What a result's figures may depend on.</summary>
[Flags]
internal enum ResultInputs
{
    None = 0,

    /// <summary>The calls, their handle time and patience, the lines, redials and chats, and the method.</summary>
    Traffic = 1,

    /// <summary>What counts as in time.</summary>
    Thresholds = 2,

    /// <summary>The people on the phones, and their factor.</summary>
    Agents = 4,

    /// <summary>The agents that the row asks for. Shifts bring other people, but leave this as it is.</summary>
    Need = 8,

    /// <summary>The search that found the agents, which a new staffing or a cover replaces.</summary>
    Search = 16,

    /// <summary>Random numbers or other rows, of which one row cannot show that they are the same.</summary>
    Run = 32,
}

/// <summary>
/// Declares what each column of a result depends on. Once that changes, the next result computes the column again or
/// drops it. A column that is not declared is an input or the user's own, and is carried.
/// </summary>
internal static class ResultColumns
{
    private const ResultInputs Queue = ResultInputs.Traffic | ResultInputs.Agents;
    private const ResultInputs Measured = Queue | ResultInputs.Thresholds;

    public static readonly HashSet<string> OfPerformance = DeclaredBy(typeof(Performance));

    private static readonly string[] RepeatedInputs =
    [
        nameof(Performance.Calls),
        nameof(Performance.IntervalSeconds),
        nameof(Performance.HandleTimeSeconds),
        nameof(Performance.Agents),
        nameof(Performance.WithinSeconds),
        nameof(Performance.ShortAbandonSeconds),
        nameof(Performance.ServiceLevelDefinition),
        nameof(Performance.Method),
    ];

    private static readonly Dictionary<string, Rule> Rules = ByColumn(
        new(Measured, IsResult, [.. OfPerformance.Except(RepeatedInputs)]),
        new(Queue, IsResult, nameof(TrafficResult.Beta), nameof(TrafficResult.Gamma)),
        new(
            Queue,
            RuleColumns.AreOurs,
            nameof(TrafficResult.BlockedProbability),
            nameof(TrafficResult.AttemptsPerHour)
        ),
        new(Measured | ResultInputs.Search, IsResult, nameof(Staffing.BindingTarget)),
        new(Queue | ResultInputs.Search, WasStaffed, nameof(Staffing.CostPerHour)),
        new(Measured | ResultInputs.Search, WasStaffed, nameof(Staffing.AgentsLower), nameof(Staffing.AgentsUpper)),
        new(Measured | ResultInputs.Search, WasStaffed, nameof(PlannedInterval.Converged), nameof(Staffing.Assurance)),
        new(ResultInputs.Traffic | ResultInputs.Search, IsResult, nameof(PlannedInterval.SteadyStateAgents)),
        new(ResultInputs.Need, WasStaffed, nameof(Staffing.ScheduledAgents), nameof(Staffing.Targets)),
        new(ResultInputs.Need, RowShrinkage.IsOurs, nameof(Staffing.Shrinkage)),
        new(ResultInputs.Need | ResultInputs.Search, WasStaffed, CoveredRow.Required),
        new(ResultInputs.Run, static _ => true, nameof(Staffing.PeriodServiceLevel)),
        new(
            ResultInputs.Run,
            WasSimulated,
            [.. DeclaredBy(typeof(SimulatedPerformance)).Except(OfPerformance).Except(RepeatedInputs)]
        )
    );

    private static readonly string[] TimeAndLength =
    [
        nameof(TeamRow.Start),
        nameof(TeamRow.DayOfWeek),
        nameof(TeamRow.TimeOfDay),
        nameof(TeamRow.UtcOffset),
        nameof(TeamRow.TimeZone),
        nameof(TeamRow.IntervalSeconds),
    ];

    private static readonly HashSet<string> OfTeam = TeamColumnsBut(
        nameof(TeamRow.Team),
        nameof(TeamRow.Queues),
        nameof(TeamRow.Agents),
        nameof(TeamRow.ScheduledAgents)
    );

    private static readonly HashSet<string> OfTeamQueue = TeamColumnsBut(nameof(TeamRow.Queue));

    /// <summary>The columns of a team plan's row that hold beside no other result. Null for any other row.</summary>
    public static HashSet<string>? OfTeamPlan(PipedRow row) =>
        RowKinds.Stated(row) switch
        {
            RowKind.Team => OfTeam,
            RowKind.TeamQueue => OfTeamQueue,
            _ => null,
        };

    /// <summary>Whether any column of the row can depend on its inputs.</summary>
    public static bool HasFigures(PipedRow row) => IsResult(row) || WasStaffed(row);

    public static bool Holds(PipedRow row, string column, ResultInputs changed) =>
        !Rules.TryGetValue(column, out Rule? rule) || (rule.DependsOn & changed) == 0 || !rule.IsOurs(row);

    /// <summary>The inputs in which a new result differs from the row that it was made of.</summary>
    public static ResultInputs Changed(PipedRow row, TrafficResult result)
    {
        Traffic traffic = result.Traffic;
        ResultInputs changed = new RowEvidence(row, traffic, result.Agents).Contradicted();
        if (result.Kind == RowKind.Staffing)
            changed |= ResultInputs.Search;
        if (TrafficBinder.AgentsOf(row) != result.Agents || (AgentFactorBinder.OwnOf(row) ?? 1) != result.AgentFactor)
            changed |= ResultInputs.Agents;
        if (changed.HasFlag(ResultInputs.Agents))
            changed |= ResultInputs.Need;

        bool hasOtherTraffic =
            Differs(row, nameof(result.CallsPerHour), result.CallsPerHour)
            || Differs(row, nameof(result.CallsStandardDeviation), result.CallsStandardDeviation)
            || Differs(row, nameof(result.HandleTimeSeconds), result.HandleTimeSeconds)
            || Differs(row, nameof(result.Patience), result.Patience)
            || Differs(row, nameof(result.Method), result.Method)
            || RuleColumns.Of(row) != traffic.Rules
            || (row.Source is TrafficResult earlier && !AreAlike(earlier.Traffic.Patience, traffic.Patience));
        if (hasOtherTraffic)
            changed |= ResultInputs.Traffic;

        bool hasOtherThresholds =
            Differs(row, nameof(Performance.WithinSeconds), traffic.Thresholds.Within)
            || Differs(row, nameof(Performance.ShortAbandonSeconds), traffic.Thresholds.ShortAbandon)
            || Differs(row, nameof(Performance.ServiceLevelDefinition), traffic.Definition.ToString());
        return hasOtherThresholds ? changed | ResultInputs.Thresholds : changed;
    }

    private static bool AreAlike(Patience one, Patience other) => one == other || one.Definition == other.Definition;

    private static bool Differs(PipedRow row, string column, double? value) =>
        Rounded.Of(row, column) is { } stored && value is { } used && !stored.IsExactly(used);

    private static bool Differs(PipedRow row, string column, string value) =>
        row.Text(column) is { } stored && stored != value;

    private static bool IsResult(PipedRow row) => RowKinds.IsComputed(row) || row.Has(nameof(Staffing.BindingTarget));

    private static bool WasStaffed(PipedRow row) =>
        row.Has(NeedBinder.Scheduled)
        && (row.Has(nameof(Staffing.Targets)) || row.Has(nameof(Staffing.BindingTarget)) || RowShrinkage.IsOurs(row));

    private static bool WasSimulated(PipedRow row) => row.Has(nameof(SimulatedPerformance.SimulatedCalls));

    private static HashSet<string> TeamColumnsBut(params string[] kept) =>
        new(DeclaredBy(typeof(TeamRow)).Except([.. TimeAndLength, .. kept]), StringComparer.OrdinalIgnoreCase);

    private static HashSet<string> DeclaredBy(Type result)
    {
        const BindingFlags Declared = BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly;
        return new(result.GetProperties(Declared).Select(property => property.Name), StringComparer.OrdinalIgnoreCase);
    }

    private static Dictionary<string, Rule> ByColumn(params Rule[] rules) =>
        rules
            .SelectMany(rule => rule.Columns, (rule, column) => (rule, column))
            .ToDictionary(pair => pair.column, pair => pair.rule, StringComparer.OrdinalIgnoreCase);

    /// <param name="DependsOn">The inputs.</param>
    /// <param name="IsOurs">Tells these columns from a user's own of the same name.</param>
    /// <param name="Columns">The columns.</param>
    private sealed record Rule(ResultInputs DependsOn, Func<PipedRow, bool> IsOurs, params string[] Columns);
}
