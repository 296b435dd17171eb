namespace MmnG;

/// <summary>Reads the length of piped intervals. A column named Interval may hold starts or numbers instead.</summary>
internal sealed class IntervalColumn(Action<RunWarning> warn)
{
    private const double LongestUsual = 3600;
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
        return RowSpan.LengthOf(row);
    }

    public double? LengthOf(PipedRow row)
    {
        if (row.Interval(ColumnNames.IntervalSeconds) is { } seconds)
        {
            WarnIfStatedTwice(row, seconds);
            return seconds;
        }
        if (row.IntervalClock is not null && row.IntervalClock == row.TimeText && ImpliedLengthOf(row) is { } implied)
            return implied;
        if (ReadInterval(row) is not { } length)
            return null;
        CheckIsLength(row, length);
        return length;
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

    private static double SecondsIn(string text) =>
        NumberText.Read(text) is { IsNumber: true } number ? number.Value : DurationText.Seconds(text, '.');

    private void WarnIfStatedTwice(PipedRow row, double seconds)
    {
        if (row.IntervalClock is not null || row.Text(ColumnNames.Interval) is not { } other)
            return;
        double stated = SecondsIn(other);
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
