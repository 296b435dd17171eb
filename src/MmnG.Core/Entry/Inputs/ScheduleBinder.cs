namespace MmnG;

/// <summary>Collects the piped rows of a day or week. Each depends on those before it, so a bad row ends all.</summary>
internal sealed class ScheduleBinder(Action<RunWarning> warn)
{
    private readonly List<(Traffic Traffic, double Agents)> traffic = [];
    private readonly TimedRows timed = new(warn);

    public List<PipedRow> Rows => timed.Rows;

    public static SimulationOptions Options(string? service, double? deviation, int? replications, int? seed) =>
        SimulationOptions.Of(Choice.NamedOrNull<ServiceDistribution>(service), deviation, replications, seed);

    public void Add(PipedRow row, Traffic given, double agents)
    {
        given = given with { Interval = given.Interval ?? IntervalColumn.ImpliedLengthOf(row) };
        if (given.Interval is null)
        {
            throw Problem.MissingValue.Error(
                $"the length of the interval is missing. Give -Interval, or an IntervalSeconds column."
            );
        }

        timed.Add(row);
        traffic.Add((given, agents));
    }

    public ScheduledInterval[] Intervals(string cureForNoTime = "")
    {
        if (Rows.Count == 0)
        {
            throw Problem.NoInput.Error(
                $"No interval came in. Pipe in rows with a time, calls and a handle time, "
                    + $"such as those of Measure-MmnGInterval."
            );
        }

        string cure = $"Give each row a Start, or a TimeOfDay with or without a DayOfWeek{cureForNoTime}.";
        IntervalTime[] times = timed.RequiredTimesOrGuess(cure);
        var intervals = new ScheduledInterval[Rows.Count];
        for (int i = 0; i < intervals.Length; i++)
            intervals[i] = new(i, Rows[i].Place, Rows[i].Queue, times[i], traffic[i].Traffic, traffic[i].Agents);
        return intervals;
    }
}
