namespace MmnG;

/// <summary>Collects what happened in each interval, for a review.</summary>
internal sealed class ActualBinder(Action<RunWarning> warn)
{
    private const string NeedsDates =
        "Each row needs a Start with a date, as Measure-MmnGInterval gives without -AverageBy.";

    private readonly TimedRows<ActualInterval> rows = new(NeedsDates, warn);
    private readonly IntervalColumn lengths = new(warn);
    private readonly HandleTimeColumn handleTimes = new(warn);

    public void Add(PipedRow row)
    {
        ObservationBinder.RefuseComputed(row);
        if (RowKinds.Of(row) == RowKind.Forecast)
            throw Problem.ConflictingValues.Error($"this is a forecast. Give the rows of Measure-MmnGInterval.");

        double calls = row.Calls ?? row.CallsOfBlank ?? throw MissingInput.Error(row, "number of calls", "Calls");
        double? handleTime = HandleTimeColumn.Read(row);
        if (calls > 0 && handleTime > 0)
            handleTimes.CheckUnit(row, handleTime.Value, calls);

        var read = new ActualInterval(row.Place, row.Queue, default, calls)
        {
            HandleTime = handleTime,
            Agents = TrafficBinder.AgentsOf(row),
            ServiceLevel = row.Share(ColumnNames.ObservedServiceLevel, nameof(Performance.ServiceLevel)),
            Within = row.Duration(ColumnNames.Within),
        };
        double? seconds = HistoryBinder.LengthOf(row, lengths);
        rows.Add(row, time => read with { Slot = TimeSlot.OfSeconds(time, seconds) });
    }

    /// <summary>Rows that state no length get the spacing of their starts.</summary>
    public List<ActualInterval> Intervals()
    {
        List<ActualInterval> read = rows.ToList();
        if (read.Count == 0)
            throw Problem.NoInput.Error($"it has no rows. Give the intervals of Measure-MmnGInterval.");
        if (read.Find(row => row.Slot.Start.Kind != TimeKind.Dated) is { } undated)
            throw Problem.InvalidSchedule.Error($"{undated.Place} has no date. {NeedsDates}");
        if (read.Find(row => row.Slot.Ticks == 0) is not { } open)
            return read;

        long[] starts = [.. read.Select(row => row.Slot.Instant).Distinct().OrderBy(start => start)];
        if (starts.Length == 1)
            throw Problem.MissingValue.Error($"{open.Place} has no length. Give it a column IntervalSeconds.");
        long spacing = Timeline.StepsOf(starts).Min(step => step.After - step.Before);
        return read.ConvertAll(row => row.Slot.Ticks > 0 ? row : row with { Slot = row.Slot with { Ticks = spacing } });
    }
}
