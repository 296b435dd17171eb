namespace MmnG;

/// <summary>Collects a report's forecast, from its own rows and from the staffed rows that carry its band.</summary>
internal sealed class ReportForecastBinder(Action<RunWarning> warn)
{
    private const string Lower = nameof(ForecastInterval.CallsLower);
    private const string Upper = nameof(ForecastInterval.CallsUpper);
    private const string Cure = "Keep the columns of Get-MmnGForecast.";

    private readonly RowTimes timed = new(warn);
    private readonly List<(ForecastRow Row, bool IsCarried)> untimed = [];

    public void Add(PipedRow row)
    {
        double calls = Required(row.Number(nameof(ForecastInterval.Calls)), nameof(ForecastInterval.Calls));
        double seconds = Required(row.Interval(ColumnNames.IntervalSeconds), ColumnNames.IntervalSeconds);
        double? handleTime = row.Duration(ColumnNames.HandleTimeSeconds);
        Keep(row, new(row.Queue, default, seconds, calls) { HandleTime = handleTime }, isCarried: false);
    }

    public void AddCarried(PipedRow row, StaffedRow staffed)
    {
        if (!RowKinds.HasBand(row) || staffed.Traffic.Interval is not { } seconds)
            return;
        double calls = row.Number(nameof(ForecastInterval.Calls)) ?? staffed.Calls;
        double? handleTime = row.Duration(ColumnNames.HandleTimeSeconds);
        Keep(row, new(row.Queue, default, seconds, calls) { HandleTime = handleTime }, isCarried: true);
    }

    /// <summary>Each interval once. The forecast's own row outranks a staffed one, which may be a what-if.</summary>
    public List<ForecastRow> ToRows()
    {
        IntervalTime?[] times = timed.Times();
        Dictionary<(QueueName, long), ForecastRow> known = [];
        foreach (int i in Enumerable.Range(0, times.Length).OrderBy(i => untimed[i].IsCarried))
        {
            (ForecastRow row, bool isCarried) = untimed[i];
            if (times[i] is not { Kind: TimeKind.Dated } time)
            {
                if (isCarried)
                    continue;
                throw Problem.InvalidSchedule.Error($"{timed.PlaceOf(i)} has no date and time. {Cure}");
            }

            var key = (new QueueName(row.Queue), time.Instant);
            if (!known.TryGetValue(key, out ForecastRow? earlier))
                known.Add(key, row with { Time = time });
            else if (!isCarried && earlier.Calls != row.Calls)
                throw SecondForecast(timed.PlaceOf(i));
            else if (row.Adjustment is not null) // The staffing may rest on an edit that the forecast's own row lacks.
                known[key] = earlier with { Adjustment = row.Adjustment };
        }
        return [.. known.Values.OrderBy(row => row.Time.Instant)];
    }

    private static MmnGException SecondForecast(string place) =>
        Problem.InvalidSchedule.Error(
            $"{place} forecasts other calls than an earlier row of the same time. Give each queue one row "
                + $"for each time; a Queue column can also tell sites or what-ifs apart."
        );

    private static double Required(double? value, string name) =>
        value ?? throw Problem.MissingColumn.Error($"this row of a forecast has no {name}. {Cure}");

    private void Keep(PipedRow row, ForecastRow read, bool isCarried)
    {
        ForecastRow banded = read with
        {
            Deviation = row.Number(nameof(ForecastInterval.CallsStandardDeviation)) ?? 0,
            Lower = Required(row.Number(Lower), Lower),
            Upper = Required(row.Number(Upper), Upper),
            IsHoliday = row.Flag(nameof(ForecastInterval.Holiday)),
            Adjustment = row.Text(nameof(ForecastInterval.Adjustment)),
            DistanceWarning = row.Text(nameof(ForecastInterval.DistanceWarning)),
        };
        untimed.Add((banded, isCarried));
        timed.Add(row);
    }
}
