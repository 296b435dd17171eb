namespace MmnG;

/// <summary>Collects the piped intervals that a target over a day or a week staffs together.</summary>
internal sealed class PeriodBinder(Action<RunWarning> warn)
{
    private const string NeedsTime =
        "-ServiceLevelOver needs a Start for each row, or a TimeOfDay with or without a DayOfWeek.";

    private readonly TimedRows timed = new(warn);
    private readonly List<Traffic> traffics = [];

    public List<PipedRow> Rows => timed.Rows;

    public List<double?> ActualAgents { get; } = [];

    public void Add(PipedRow row, Traffic traffic)
    {
        ActualAgents.Add(TrafficBinder.AgentsOf(row));
        traffics.Add(traffic);
        timed.Add(row);
    }

    public PeriodRow[] Intervals()
    {
        IntervalTime[] times = timed.RequiredTimes(NeedsTime);
        return [.. Rows.Select((row, i) => new PeriodRow(row.Place, row.Queue, times[i], traffics[i]))];
    }
}
