namespace MmnG;

/// <summary>Reads the length of piped intervals. A column named Interval may hold starts or numbers instead.</summary>
internal sealed class IntervalColumn(Action<RunWarning> warn)
{
    private const double LongestUsual = 3600;
    private const double HalfDay = 12 * 3600;
    private const string Cure =
        "If the column tells when each interval starts, give the length as -Interval, such as 30m. "
        + "If it is the length, name it IntervalSeconds.";

    private double? firstLength;

    /// <summary>The length by a column of another name, or by the row's start and end.</summary>
    public static double? ImpliedLengthOf(PipedRow row)
    {
        // Under a name such as "Interval Time", a clock is a start.
        if (row.Shape.Length is { } column && row.Text(column.Name)?.Contains(':') == false)
            return column.Read(row);
        if (row.TimeCell is not { } start)
            return null;
        return RangeOf(start)?.Length ?? Between(InHalfDayOfEnd(start, row), row.Value(row.Shape.End));
    }

    /// <summary>The start of a range such as 08:00-08:30, and any other cell as it is.</summary>
    public static object StartOf(object cell) => RangeOf(cell)?.Start ?? cell;

    /// <inheritdoc cref="IntervalSpelling.JustBefore"/>
    public static object InHalfDayOfEnd(object start, PipedRow row) =>
        start is string clock && row.Value(row.Shape.End) is string end
            ? IntervalSpelling.JustBefore(end, clock)
            : start;

    public double? LengthOf(PipedRow row)
    {
        if (row.Interval(ColumnNames.IntervalSeconds) is { } seconds)
        {
            WarnIfStatedTwice(row, seconds);
            return seconds;
        }
        if (row.IntervalClock is { } clock && clock.Equals(row.TimeCell) && ImpliedLengthOf(row) is { } implied)
            return implied;
        if (ReadInterval(row) is not { } length)
            return null;
        CheckIsLength(row, length);
        return length;
    }

    private static (string Start, double Length)? RangeOf(object cell)
    {
        // In a piped row, 2026-04-13 04:30-05:00 has always been a time with its offset from UTC.
        if (cell is not string text || IsWholeStamp(text) || IntervalSpelling.Split(text) is not (var start, { } end))
            return null;
        return Between(start, end) is { } length ? (start, length) : null;
    }

    private static bool IsWholeStamp(string text) =>
        text.IndexOf('-') != text.LastIndexOf('-')
        && StampText.TryRead(text, DateOrder.Unknown, out Stamp stamp)
        && stamp.HasDate;

    private static double? Between(object start, object? end)
    {
        string midnight = "";
        bool endsDay = end is string text && IntervalSpelling.TryEndOfDay(text, out midnight);
        bool hasEnd = WrittenTime.TryStamp(endsDay ? midnight : end, DateOrder.Unknown, out Stamp to);
        if (!hasEnd || !WrittenTime.TryStamp(start, DateOrder.Unknown, out Stamp from))
            return null;

        // The clocks alone decide, so that the order of day and month cannot matter.
        double seconds = IntervalLengths.Between(from, to with { HasDate = false }, endsDay);
        bool spansDays = from.HasDate && to.HasDate && from.Day != to.Day && to.TimeOfDay >= from.TimeOfDay;

        // More than half a day is rather an offset from UTC, as in 08:00-05:00.
        return seconds is <= 0 or > HalfDay || spansDays ? null : seconds;
    }

    private static double? ReadInterval(PipedRow row)
    {
        try
        {
            return row.Interval(ColumnNames.Interval);
        }
        catch (MmnGException error)
        {
            throw error.Problem.Error(
                $"{error.Message} If the column tells when each interval starts, give the length as -Interval."
            );
        }
    }

    private void WarnIfStatedTwice(PipedRow row, double seconds)
    {
        if (row.IntervalClock is not null || row.Text(ColumnNames.Interval) is not { } other)
            return;
        double stated = NumberText.Read(other) is { IsNumber: true } bare
            ? bare.Value
            : DurationText.Seconds(other, '.');
        if (stated > 0 && stated != seconds)
        {
            string message = Invariant(
                $"{row.Place} has Interval {Wording.Quote(other)}, but IntervalSeconds {seconds}, "
                    + $"which was used. Drop that column to use the other."
            );
            warn(new("IntervalTwice", message));
        }
    }

    private void CheckIsLength(PipedRow row, double length)
    {
        firstLength ??= length;
        bool varies = length != firstLength;
        string? clock = row.IntervalClock;
        bool isLongClock = clock is not null && length > LongestUsual;

        // Lengths seldom change from row to row or exceed an hour, and are never 0. Times of day do all three.
        bool beganLikeTimeOfDay = firstLength is 0 or > LongestUsual;
        if (varies && clock is not null && (isLongClock || beganLikeTimeOfDay))
        {
            throw Problem.InvalidValue.Error(
                $"column 'Interval' has {Wording.Quote(clock)}, unlike the first row, "
                    + $"and so looks like times of day. {Cure}"
            );
        }

        // Changing values without a unit may be the intervals' numbers: 1, 2, 3.
        bool mayBeNumbering = varies && row.Text(ColumnNames.Interval) is [.., >= '0' and <= '9'];
        if (isLongClock || mayBeNumbering)
        {
            string message = Invariant($"{row.Place}: column 'Interval' was read as a length of {length} s. {Cure}");
            warn(new("IntervalColumn", message));
        }
    }
}
