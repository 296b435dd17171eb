namespace MmnG.Commands;

/// <summary>Reads the length of piped intervals. A column named Interval may hold their starts or numbers instead.</summary>
internal sealed class IntervalColumn(Action<RunWarning> warn)
{
    private const double LongestUsual = 3600;
    private const string Cure =
        "If the column tells when each interval starts, give the length as -Interval, such as 30m. If it is the length, name it IntervalSeconds.";

    private double? first;

    public double? LengthOf(PipedRow row)
    {
        if (row.Interval("IntervalSeconds") is { } seconds)
        {
            if (
                row.IntervalClock is null
                && row.Text("Interval") is { } other
                && SecondsIn(other) is var stated and > 0
                && stated != seconds
            )
                warn(
                    new(
                        "IntervalTwice",
                        Invariant(
                            $"{row.Place} has Interval {Wording.Quote(other)}, but IntervalSeconds {seconds}, which was used. Drop that column to use the other."
                        )
                    )
                );
            return seconds;
        }

        double? length;
        try
        {
            length = row.Interval("Interval");
        }
        catch (MmnGException error)
        {
            throw error.Problem.Error(
                $"{error.Message} If the column tells when each interval starts, give the length as -Interval."
            );
        }

        bool varies = length is not null && length != (first ??= length),
            isLongClock = row.IntervalClock is not null && length > LongestUsual;
        if (varies && row.IntervalClock is not null && (isLongClock || first is 0 or > LongestUsual))
            throw Problem.InvalidValue.Error(
                $"column 'Interval' has {Wording.Quote(row.IntervalClock)}, unlike the first row, and so looks like times of day. {Cure}"
            );
        if (isLongClock || (varies && row.Text("Interval") is [.., >= '0' and <= '9']))
            warn(
                new(
                    "IntervalColumn",
                    Invariant($"{row.Place}: column 'Interval' was read as a length of {length} s. {Cure}")
                )
            );
        return length;
    }

    private static double SecondsIn(string text) =>
        NumberText.Read(text) is { IsNumber: true } number ? number.Value : DurationText.Seconds(text, '.');
}
