namespace MmnG;

/// <summary>Reads how many calls come, and how uncertain that is, from the command line and a piped row.</summary>
internal sealed class VolumeBinder
{
    // Reports round their rates, so a count and a rate that differ by no more than this still agree.
    private const double RelativeSlack = 1e-3;
    private const double RoundingSlack = 0.5;

    private readonly TrafficOptions options;
    private readonly Action<RunWarning> warn;

    public VolumeBinder(TrafficOptions options, Action<RunWarning> warn)
    {
        if (options.Calls is not null && options.CallsPerHour is not null)
            throw Problem.ConflictingValues.Error($"-Calls and -CallsPerHour both give the volume. Keep one.");
        this.options = options;
        this.warn = warn;
    }

    public Volume Read(PipedRow? row, double? interval)
    {
        bool isOnCommandLine = options.Calls is not null || options.CallsPerHour is not null;
        double? count = isOnCommandLine ? options.Calls : row?.Calls;
        double? perHour = isOnCommandLine ? options.CallsPerHour : row?.Number(ColumnNames.Rate);
        if (count is null && perHour is null && row?.CallsOfBlank is { } none)
        {
            count = none;
            warn(CountColumn.ReadAsZero(row, row.Shape.Count.First(row.Has)));
        }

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
        if (row.Calls is not null)
            return own / (interval ?? volume.UnitSeconds);
        if (row.Find(ColumnNames.Rate) is not null)
            return own / Volume.Hour;
        return own / volume.UnitSeconds;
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

/// <summary>The calls of a row: a count in its interval or a rate per hour, or neither when they are sought.</summary>
/// <param name="Count">The calls in the interval.</param>
/// <param name="PerHour">The calls in an hour.</param>
/// <param name="UnitSeconds">The time that the volume, and its standard deviation, refer to.</param>
internal readonly record struct Volume(double? Count, double? PerHour, double UnitSeconds)
{
    public const double Hour = 3600;

    public double PerSecond => (Count ?? PerHour ?? 0) / UnitSeconds;

    public static Volume Sought(double? interval) => new(null, null, interval ?? Hour);
}
