namespace MmnG;

/// <summary>Makes a forecast's typed rows of piped ones, live or stored, so that they can be revised.</summary>
internal sealed class ForecastBinder(Action<RunWarning> warn)
{
    private const string Cure = "Pipe in rows of Get-MmnGForecast, and keep their columns.";

    // A column HandleTime is read into HandleTimeSeconds, which it would outrank in the next cmdlet.
    private static readonly HashSet<string> Taken = new(
        [.. typeof(ForecastInterval).GetProperties().Select(own => own.Name), "HandleTime", .. CarriedColumns.Reserved],
        StringComparer.OrdinalIgnoreCase
    );

    private readonly TimedRows<ForecastInterval> timed = new(Cure, warn);

    public void Add(PipedRow row)
    {
        if (ResultColumns.HasFigures(row) || RowKinds.HasService(row) || RowKinds.HasCover(row))
        {
            throw Problem.InvalidRow.Error(
                $"this row is staffed already, and its agents would not fit other calls. Change the forecast first, "
                    + $"and pipe the result into Find-MmnGStaffing."
            );
        }

        ForecastInterval read = Read(row);
        timed.Add(row, time => At(time, read, row));
    }

    public List<ForecastInterval> Intervals()
    {
        List<ForecastInterval> rows = timed.ToList();
        if (rows.Count == 0)
            throw Problem.NoInput.Error($"No forecast came in. Pipe in rows of Get-MmnGForecast.");

        SettleConfidence(rows.FindAll(row => row.BandConfidence == 0));
        return rows;
    }

    /// <summary>The columns of the row at this place that a forecast does not have itself.</summary>
    public IEnumerable<KeyValuePair<string, object?>> OtherColumnsOf(int row) =>
        CarriedColumns.Holding(timed.Rows[row], ResultInputs.None, Taken);

    private static ForecastInterval Read(PipedRow row)
    {
        double Required(string name) => row.Number(name) ?? throw Lacking(name);

        var read = new ForecastInterval
        {
            Queue = row.Queue,
            Calls = Required(nameof(ForecastInterval.Calls)),
            CallsStandardDeviation = Required(nameof(ForecastInterval.CallsStandardDeviation)),
            CallsLower = Required(nameof(ForecastInterval.CallsLower)),
            CallsUpper = Required(nameof(ForecastInterval.CallsUpper)),
            BandConfidence = row.Share(nameof(ForecastInterval.BandConfidence)) ?? 0,
            IntervalSeconds = row.Interval(ColumnNames.IntervalSeconds) ?? throw Lacking(ColumnNames.IntervalSeconds),
            HandleTimeSeconds = HandleTimeColumn.Read(row),
            DayDeviation = row.Number(nameof(ForecastInterval.DayDeviation)),
            Holiday = row.Flag(nameof(ForecastInterval.Holiday)),
            Closed = row.Flag(nameof(ForecastInterval.Closed)),
            EarlierCalls = row.Number(nameof(ForecastInterval.EarlierCalls)),
            Adjustment = row.Text(nameof(ForecastInterval.Adjustment)),
            DistanceWarning = row.Text(nameof(ForecastInterval.DistanceWarning)),
        };
        ForecastRevision.RequireSize(read.Calls, read.CallsStandardDeviation);
        if (read.BandConfidence > CallsBand.MostConfidence)
            throw Problem.InvalidValue.Error($"BandConfidence must be below 100%. {Cure}");
        return read;
    }

    private static MmnGException Lacking(string column) =>
        Problem.MissingColumn.Error($"this row has no {column}. {Cure}");

    private static ForecastInterval At(IntervalTime time, ForecastInterval read, PipedRow row)
    {
        if (time.Kind != TimeKind.Dated)
            throw Problem.InvalidSchedule.Error($"{row.Place} has no date. {Cure}");

        read.Start = time.Clock;
        read.UtcOffset = Stamp.OffsetText(time.Offset);
        read.TimeZone = time.Zone;
        return read;
    }

    // The releases up to 0.2.0 did not store it.
    private void SettleConfidence(List<ForecastInterval> unstated)
    {
        double? shown = CallsBand.ConfidenceOf(unstated);
        unstated.ForEach(row => row.BandConfidence = shown ?? CallsBand.UsualConfidence);
        if (shown is not null)
            return;

        string message =
            "The rows have no BandConfidence, and their bands do not show it, so new bands hold 80% of the "
            + "intervals. Add that column to choose another share.";
        warn(new(nameof(ForecastInterval.BandConfidence), message));
    }
}
