namespace MmnG.Commands;

/// <summary>Collects the observed intervals that a back-test predicts, leaving out those with too few calls.</summary>
internal sealed class ObservationBinder(TrafficOptions options, double minimumCalls, Action<RunWarning> warn)
{
    private readonly TrafficBinder binder = new(options, warn);

    public List<Observation> Observations { get; } = [];

    /// <summary>The row behind each observation.</summary>
    public List<PipedRow> Rows { get; } = [];

    public static void RefuseComputed(PipedRow row)
    {
        if (row.Has(nameof(Performance.OfferedLoad)) && row.Has(nameof(Performance.Regime)))
        {
            throw Problem.ConflictingValues.Error(
                $"{row.Place} is a computed result, whose agents and traffic need not be those that were "
                    + $"observed. Pipe in the rows of Measure-MmnGInterval directly."
            );
        }
    }

    public void Add(PipedRow row)
    {
        if (VolumeBinder.CallsOf(row) is { } count && (count == 0 || count < minimumCalls))
            return;

        Traffic traffic = binder.Traffic(row);
        double abandon = AbandonOf(row);
        double agents = AgentsOf(row);
        double wait = row.Duration(ColumnNames.ObservedWait) ?? double.NaN;
        double serviceLevel = row.Share(ColumnNames.ObservedServiceLevel) ?? double.NaN;
        double calls = traffic.Calls ?? traffic.ArrivalRate * (traffic.Interval ?? Volume.Hour);
        Observations.Add(new(traffic, calls, agents, new FitMeasures(abandon, wait, serviceLevel)));
        Rows.Add(row);
    }

    private static double AbandonOf(PipedRow row) =>
        row.Share(ColumnNames.ObservedAbandon)
        ?? throw Problem.MissingColumn.Error(
            $"{row.Place} has no ObservedAbandonProbability. Pipe in rows of Measure-MmnGInterval."
        );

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
