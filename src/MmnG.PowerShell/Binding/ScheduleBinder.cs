namespace MmnG.Commands;

/// <summary>Collects the piped rows of a day or week. Each depends on those before it, so a bad row ends all.</summary>
internal sealed class ScheduleBinder
{
    private readonly List<(Traffic Traffic, double Agents)> traffic = [];

    public List<PipedRow> Rows { get; } = [];

    public static IntervalTimeText TimeOf(PipedRow row) =>
        new(
            row.Text(ColumnNames.Start) ?? row.IntervalClock,
            row.Text(ColumnNames.Date),
            row.Text(ColumnNames.DayOfWeek),
            row.Text(ColumnNames.UtcOffset)
        );

    public static SimulationOptions Options(string? service, double? deviation, int? replications, int? seed) =>
        SimulationOptions.Of(Choice.NamedOrNull<ServiceDistribution>(service), deviation, replications, seed);

    public void Add(PipedRow row, Traffic given, double agents)
    {
        if (given.Interval is null)
        {
            throw Problem.MissingValue.Error(
                $"the length of the interval is missing. Give -Interval, or an IntervalSeconds column."
            );
        }

        Rows.Add(row);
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

        IntervalTime?[] times = IntervalTime.Read([.. Rows.Select(TimeOf)]);
        var intervals = new ScheduledInterval[Rows.Count];
        for (int i = 0; i < intervals.Length; i++)
        {
            PipedRow row = Rows[i];
            if (times[i] is not { } time)
            {
                throw Problem.InvalidSchedule.Error(
                    $"{row.Place} has no time that can be read. "
                        + $"Give each row a Start, or a TimeOfDay with or without a DayOfWeek{cureForNoTime}."
                );
            }

            intervals[i] = new(i, row.Place, row.Queue, time, traffic[i].Traffic, traffic[i].Agents);
        }
        return intervals;
    }
}
