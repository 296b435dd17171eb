namespace MmnG;

/// <summary>Reads how many calls come, and how uncertain that is, from the command line and a piped row.</summary>
internal sealed class VolumeBinder
{
    // Reports round their rates, so a count and a rate that differ by no more than this still agree.
    private const double RelativeSlack = 1e-3;
    private const double RoundingSlack = 0.5;

    private readonly TrafficOptions options;
    private readonly Action<RunWarning> warn;
    private readonly CountColumn blanks;

    public VolumeBinder(TrafficOptions options, Action<RunWarning> warn)
    {
        if (options.Calls is not null && options.CallsPerHour is not null)
            throw Problem.ConflictingValues.Error($"-Calls and -CallsPerHour both give the volume. Keep one.");
        this.options = options;
        this.warn = warn;
        blanks = new(warn);
    }

    /// <summary>The row's own count of calls, whatever the command line says.</summary>
    public static double? CallsOf(PipedRow? row)
    {
        if (row is null)
            return null;
        if (row.Number(ColumnNames.Calls) is { } calls)
            return calls;

        // A result that gives its volume by the hour leaves Calls blank, and its carried Offered is not that volume.
        bool isHourlyResult = row.Has(ColumnNames.Calls) && row.Has(ColumnNames.CallsPerHour);
        return isHourlyResult ? null : row.Number(ColumnNames.Count) ?? row.Number(row.Shape.OtherCalls);
    }

    public Volume Read(PipedRow? row, double? interval)
    {
        bool isOnCommandLine = options.Calls is not null || options.CallsPerHour is not null;
        double? count = isOnCommandLine ? options.Calls : CallsOf(row);
        double? perHour = isOnCommandLine ? options.CallsPerHour : row?.Number(ColumnNames.Rate);
        blanks.See(count);
        if (count is null && perHour is null && row is not null)
            count = CallsOfBlank(row);

        if (count is { } calls && interval is { } length)
        {
            if (options.Interval is null && perHour is { } stated)
                WarnIfRateDiffers(row, calls, length, stated);
            return new(calls, null, length);
        }
        if (perHour is not null)
            return new(null, perHour, Volume.Hour);
        if (count is null)
            throw MissingInput.Error(row, "volume", "-Calls with -Interval, or -CallsPerHour");
        throw MissingInput.Error(row, "interval in which the calls come", "-Interval, such as 30m");
    }

    /// <summary>The standard deviation of the calls per second.</summary>
    public double RateDeviation(PipedRow? row, Volume volume, double? interval)
    {
        if (options.CallsStandardDeviation is { } given)
            return given / volume.UnitSeconds;
        if (row?.Number(ColumnNames.Deviation) is not { } own || own == 0)
            return 0;

        // A row's deviation is in the unit of the row's own volume, even when the command line replaces that.
        if (CallsOf(row) is not null)
            return own / (interval ?? volume.UnitSeconds);
        if (row.Find(ColumnNames.Rate) is not null)
            return own / Volume.Hour;
        return own / volume.UnitSeconds;
    }

    // A row with a handle time or answered calls had calls, so its blank is a gap and no 0.
    private double? CallsOfBlank(PipedRow row)
    {
        RowShape shape = row.Shape;
        string? column = ColumnNames.Count.Concat(shape.OtherCalls).FirstOrDefault(row.Has);
        bool showsCalls =
            HandleTimeColumn.Read(row) > 0 || row.Number(shape.Answered) > 0 || row.Number(shape.Abandoned) > 0;
        return column is null || showsCalls ? null : blanks.ValueOfBlank(row, column);
    }

    private void WarnIfRateDiffers(PipedRow? row, double count, double length, double perHour)
    {
        double difference = Math.Abs(count * Volume.Hour / length - perHour);
        if (difference <= RelativeSlack * perHour + RoundingSlack)
            return;
        string message = Invariant(
            $"{row?.Place} has {count} Calls in {length} s, but {perHour} CallsPerHour. "
                + $"Calls was used; drop that column to use the other."
        );
        warn(new("Volume", message));
    }
}
