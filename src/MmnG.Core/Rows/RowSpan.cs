namespace MmnG;

/// <summary>The length of an interval whose row gives both its ends, in two columns or as 08:00-08:30.</summary>
internal static class RowSpan
{
    private const double Minute = 60;
    private const double Day = 86400;
    private const double FiveMinutes = 5 * Minute;

    /// <summary>The start of a range, and any other text as it is.</summary>
    public static string StartOf(string text) => RangeOf(text)?.Start ?? text;

    public static double? LengthOf(PipedRow row)
    {
        if (row.TimeText is not { } start)
            return null;
        if (RangeOf(start) is { } range)
            return range.Length;
        return row.Text(row.Shape.End) is { } end ? Between(start, end) : null;
    }

    private static (string Start, double Length)? RangeOf(string text)
    {
        (string start, string? end) = IntervalSpelling.Split(text);
        if (end is null || IsIsoWithOffset(text))
            return null;
        return Between(start, end) is { } length ? (start, length) : null;
    }

    // In a piped row, 2026-04-13 04:30-05:00 has always been a time with its offset from UTC.
    private static bool IsIsoWithOffset(string text) =>
        text.Count(c => c == '-') > 1 && StampText.TryRead(text, DateOrder.Unknown, out Stamp stamp) && stamp.HasOffset;

    private static double? Between(string start, string end)
    {
        bool hasStart = StampText.TryRead(start, DateOrder.Unknown, out Stamp from);
        if (!hasStart || !StampText.TryRead(end, DateOrder.Unknown, out Stamp to))
            return null;

        // The clocks alone decide, so that the order of day and month cannot matter.
        long ticks = Stamp.Instant(to.TimeOfDay, to.Offset) - Stamp.Instant(from.TimeOfDay, from.Offset);
        double seconds = ((double)ticks / TimeSpan.TicksPerSecond + Day) % Day;
        bool spansDays = from.HasDate && to.HasDate && from.Day != to.Day && ticks >= 0;

        // More than half a day is rather an offset from UTC, as in 08:00-05:00.
        if (seconds is 0 or > Day / 2 || spansDays)
            return null;

        // Some reports end an interval on its last second or minute: 08:29:59 or 08:29.
        if (seconds % Minute == Minute - 1)
            return seconds + 1;
        return seconds % FiveMinutes == FiveMinutes - Minute ? seconds + Minute : seconds;
    }
}
