namespace MmnG;

/// <summary>Collects the observed intervals that a back-test predicts, leaving out those with too few calls.</summary>
internal sealed class ObservationBinder(TrafficOptions options, double minimumCalls, Action<RunWarning> warn)
{
    // The back-test applies its own factor, which differs by model.
    private readonly TrafficBinder binder = new(options with { AgentFactor = 1 }, warn);
    private readonly CountColumn hangUps = new();

    public List<Observation> Observations { get; } = [];

    /// <summary>The row behind each observation.</summary>
    public List<PipedRow> Rows { get; } = [];

    public string[] LackOf(PipedRow row) => [.. binder.LackOf(row, needsVolume: true, needsAgents: false)];

    public static void RefuseComputed(PipedRow row)
    {
        if (RowKinds.IsComputed(row) || RowKinds.IsOfTeamPlan(row) || !RuleColumns.Of(row).IsPlain)
        {
            throw Problem.ConflictingValues.Error(
                $"{row.Place} is a computed result, whose agents and traffic need not be those that were "
                    + $"observed. Pipe in the rows of Measure-MmnGInterval directly."
            );
        }
    }

    public void Add(PipedRow row)
    {
        if (row.Calls is { } count && (count == 0 || count < minimumCalls))
            return;

        if (Observations.Count == 0)
            RequireColumns(row);

        Traffic traffic = binder.Traffic(row);
        double calls = traffic.Calls ?? traffic.ArrivalRate * (traffic.Interval ?? Volume.Hour);
        if (calls == 0 && !row.Has(ColumnNames.ObservedAbandon))
            return;
        double abandon = AbandonOf(row, calls);
        double agents = AgentsOf(row);
        double wait = row.Duration(ColumnNames.ObservedWait) ?? ReportedWaitOf(row) ?? double.NaN;
        double serviceLevel = row.Share(ColumnNames.ObservedServiceLevel) ?? double.NaN;
        Observations.Add(new(traffic, calls, agents, new FitMeasures(abandon, wait, serviceLevel)));
        Rows.Add(row);
    }

    private static double? ReportedWaitOf(PipedRow row) =>
        row.Has(ColumnNames.ObservedAbandon) ? null : row.Shape.Wait?.Read(row);

    private void RequireColumns(PipedRow row)
    {
        RowShape shape = row.Shape;
        List<string> lacking = [];
        if (!shape.HasAny([ColumnNames.ObservedAbandon, .. shape.Abandoned, .. shape.Answered]))
            lacking.Add("the hang-ups (name one Abandoned, Answered or ObservedAbandonProbability)");
        if (shape.Agents.Length == 0)
            lacking.Add("the agents (name the log's with -AgentColumn, or add an Agents column from the schedule)");
        if (lacking.Count == 0)
            return;
        IEnumerable<string> ofTraffic = binder.LackOf(row, needsVolume: true, needsAgents: false);
        throw MissingInput.Columns(Problem.MissingColumn, row, [.. ofTraffic, .. lacking]);
    }

    private double AbandonOf(PipedRow row, double calls)
    {
        if (row.Has(ColumnNames.ObservedAbandon))
        {
            return row.Share(ColumnNames.ObservedAbandon)
                ?? throw Problem.MissingColumn.Error(
                    $"{row.Place} has no ObservedAbandonProbability. Pipe in rows of Measure-MmnGInterval."
                );
        }

        double? counted = row.Number(row.Shape.Abandoned);
        hangUps.See(counted);
        double? abandoned = counted ?? calls - row.Number(row.Shape.Answered);
        if (abandoned is null && row.Shape.Abandoned is [var column] && !row.Shape.HasOurFigures)
        {
            abandoned = hangUps.BlankSoFar;
            if (abandoned is not null)
                warn(CountColumn.ReadAsZero(row, column));
        }
        if (abandoned is not { } count)
            throw Problem.MissingValue.Error($"the hang-ups are missing. Give the row Abandoned or Answered.");
        if (count < 0 || count > calls)
            throw CountedIntervalBinder.MoreThan(calls);
        return count / calls;
    }

    private double AgentsOf(PipedRow row)
    {
        if (TrafficBinder.AgentsOf(row) is { } agents)
            return agents;

        // If no row so far had agents, the log has none and the run ends. Later it is a gap in one row.
        Problem problem = Observations.Count == 0 ? Problem.MissingColumn : Problem.MissingValue;
        throw problem.Error(
            $"The interval has no Agents, and a back-test needs them. "
                + $"Name the log's agent column with -AgentColumn, or add an Agents column from the schedule."
        );
    }
}
