namespace MmnG;

/// <summary>Makes a forecast's history of piped intervals.</summary>
internal sealed class HistoryBinder(Action<RunWarning> warn)
{
    public const string BlankCalls = nameof(BlankCalls);

    private const string NeedsDates =
        "A forecast needs a Start with a date in each row, as Measure-MmnGInterval gives without -AverageBy, "
        + "and as Import-MmnGInterval does.";

    private readonly RowTimes timed = new(warn);
    private readonly IntervalColumn lengths = new(warn);
    private readonly HandleTimeColumn handleTimes = new(warn);
    private readonly List<PastInterval> undated = [];
    private TimeZoneInfo? zoneOfLog;

    public bool IsEmpty => undated.Count == 0;

    public void Add(PipedRow row)
    {
        TeamCells.RefuseAsTraffic(row);
        if (!row.Shape.HasAny(row.Shape.Count))
        {
            string cure = row.Shape.CureFor(IntervalRole.Calls, "Calls", "name one Calls");
            throw MissingInput.Columns(Problem.MissingColumn, row, [$"the volume ({cure})"]);
        }

        double? handleTime = HandleTimeColumn.Read(row);
        double? calls = row.Calls ?? row.CallsOfBlank;
        if (calls > 0 && handleTime > 0)
            handleTimes.CheckUnit(row, handleTime.Value, calls.Value);

        undated.Add(new(row.Queue, TimeSlot.OfSeconds(default, LengthOf(row, lengths)), calls, handleTime));
        timed.Add(row);
        zoneOfLog ??= (row.Source as IntervalSummary)?.Zone;
        if (calls is not null)
            return;

        if (handleTime > 0)
            throw MissingInput.Error(row, "number of calls", "Calls");
        string message =
            $"{row.Place} has no number of calls. Such intervals count as missing, and are filled in from like days. "
            + "If no calls came, write 0.";
        warn(new(BlankCalls, message));
    }

    public List<PastInterval> Intervals()
    {
        if (IsEmpty)
        {
            throw Problem.NoInput.Error(
                $"No history came in. Pipe in rows of Measure-MmnGInterval or Import-MmnGInterval."
            );
        }

        IntervalTime[] times = DatedTimes();
        return [.. undated.Zip(times, (row, time) => row with { Slot = row.Slot with { Start = time } })];
    }

    /// <summary>The zone that the intervals name, if they name one that is known.</summary>
    public TimeZoneInfo? ZoneOf(List<PastInterval> intervals)
    {
        string[] names = [.. intervals.Select(row => row.Slot.Start.Zone).OfType<string>().Distinct()];
        if (zoneOfLog is not null || names.Length == 0)
            return zoneOfLog;

        if (names is [var name] && Zones.Find(name) is { } zone)
            return zone;

        string message =
            $"The history's TimeZone, {Wording.List(names)}, is not one zone that this machine knows, so the "
            + $"forecast ignores changes of the clocks. {Zones.Suggestion(names[0])}";
        warn(new(ColumnNames.TimeZone, message));
        return null;
    }

    // Under the name Interval a clock is a start, and the spacing of the starts then gives the length.
    public static double? LengthOf(PipedRow row, IntervalColumn lengths)
    {
        bool hasOnlyStarts = row.IntervalClock is not null && !row.Has(ColumnNames.IntervalSeconds);
        return (hasOnlyStarts ? null : lengths.LengthOf(row)) ?? IntervalColumn.ImpliedLengthOf(row);
    }

    private IntervalTime[] DatedTimes()
    {
        IntervalTime[] times;
        try
        {
            times = timed.RequiredTimes(NeedsDates);
        }
        catch (MmnGException error) when (error.Problem == Problem.InvalidSchedule)
        {
            throw Problem.UndatedHistory.Error($"{error.Message}", error);
        }

        int firstUndated = Array.FindIndex(times, time => time.Kind != TimeKind.Dated);
        if (firstUndated >= 0)
            throw Problem.UndatedHistory.Error($"{timed.PlaceOf(firstUndated)} has no date. {NeedsDates}");
        return times;
    }
}
