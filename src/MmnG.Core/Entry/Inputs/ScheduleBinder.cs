namespace MmnG;

/// <summary>Collects the piped rows of a day or week. Each depends on those before it, so a bad row ends all.</summary>
internal sealed class ScheduleBinder(Action<RunWarning> warn, string otherCure = "")
{
    private readonly TimedRows<ScheduledInterval> timed = new(
        $"Give each row a Start, or a TimeOfDay with or without a DayOfWeek{otherCure}.",
        warn
    )
    {
        GuessesDates = true,
    };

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

        int index = Rows.Count;
        timed.Add(row, time => new(index, row.Place, row.Queue, time, given, agents));
    }

    public List<ScheduledInterval> Intervals()
    {
        if (Rows.Count == 0)
        {
            throw Problem.NoInput.Error(
                $"No interval came in. Pipe in rows with a time, calls and a handle time, "
                    + $"such as those of Measure-MmnGInterval."
            );
        }

        return timed.ToList();
    }
}
