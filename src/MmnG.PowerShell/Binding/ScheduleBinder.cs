namespace MmnG.Commands;

/// <summary>Collects the piped rows of a day or week. Each depends on those before it, so one bad row spoils the whole.</summary>
internal sealed class ScheduleBinder
{
    private readonly List<(Traffic Traffic, double Agents)> traffic = [];

    public List<PipedRow> Rows { get; } = [];

    public static IntervalTimeText TimeOf(PipedRow row) =>
        new(
            row.Text("Start", "TimeOfDay", "Time") ?? row.IntervalClock,
            row.Text("Date"),
            row.Text("DayOfWeek"),
            row.Text("UtcOffset")
        );

    public static SimulationOptions Options(string? service, double? deviation, int? replications, int? seed) =>
        SimulationOptions.Of(
            service is null ? null : TrafficBinder.Named<ServiceDistribution>(service),
            deviation,
            replications,
            seed
        );

    public void Add(PipedRow row, Traffic given, double agents)
    {
        if (given.Interval is null)
            throw Problem.MissingValue.Error(
                $"the length of the interval is missing. Give -Interval, or an IntervalSeconds column."
            );
        Rows.Add(row);
        traffic.Add((given, agents));
    }

    public ScheduledInterval[] Intervals(string cureForNoTime = "")
    {
        if (Rows.Count == 0)
            throw Problem.NoInput.Error(
                $"No interval came in. Pipe in rows with a time, calls and a handle time, such as those of Measure-MmnGInterval."
            );
        IntervalTime?[] times = IntervalTime.Read([.. Rows.Select(TimeOf)]);
        return
        [
            .. Rows.Select(
                (row, i) =>
                    new ScheduledInterval(
                        i,
                        row.Place,
                        row.Queue,
                        times[i]
                            ?? throw Problem.InvalidSchedule.Error(
                                $"{row.Place} has no time that can be read. Give each row a Start, or a TimeOfDay with or without a DayOfWeek{cureForNoTime}."
                            ),
                        traffic[i].Traffic,
                        traffic[i].Agents
                    )
            ),
        ];
    }
}
