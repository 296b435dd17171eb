namespace MmnG;

internal enum TimeKind
{
    Dated,
    Weekly,
    Daily,
}

/// <summary>What a row says of its time, as text.</summary>
internal sealed record IntervalTimeText(string? Start, string? Date, string? DayOfWeek, string? UtcOffset);

/// <summary>When an interval starts. A typical week or day is laid on a week that begins on a Monday.</summary>
internal readonly record struct IntervalTime(long Ticks, short Offset, TimeKind Kind)
{
    /// <summary>Past the 12th, so that a simulated log shows its order of day and month in any culture.</summary>
    public static readonly long Monday = new DateTime(2001, 1, 15).Ticks;

    public long Instant => Stamp.Instant(Ticks, Offset);

    public DateTime Clock => new(Ticks);

    /// <summary>
    /// Null for a row whose time is missing or unreadable. The order of day and month comes from the rows as a whole, or else
    /// from the current culture, in which Export-Csv writes.
    /// </summary>
    public static IntervalTime?[] Read(IReadOnlyList<IntervalTimeText> rows)
    {
        string[] dates = [.. rows.SelectMany(row => new[] { row.Start, row.Date }).OfType<string>()];
        DateOrder order = dates
            .Select(text => StampText.TryRead(text, DateOrder.Unknown, out Stamp stamp) ? stamp.EvidentOrder : default)
            .FirstOrDefault(shown => shown != DateOrder.Unknown);
        if (order == DateOrder.Unknown)
            order = dates.Any(DateText.IsDotted) ? DateOrder.DayFirst : DateText.OrderOf(CultureInfo.CurrentCulture);
        return [.. rows.Select(row => Read(row, order))];
    }

    public override string ToString() =>
        Clock.ToString(
            Kind switch
            {
                TimeKind.Dated => "ddd d MMM yyyy, HH:mm",
                TimeKind.Weekly => "dddd HH:mm",
                _ => "HH:mm",
            },
            CultureInfo.InvariantCulture
        );

    private static IntervalTime? Read(IntervalTimeText row, DateOrder order)
    {
        if (!TryRead(row.Start, order, out Stamp start))
            return null;
        if (!start.HasOffset && row.UtcOffset is { } text && StampText.TryOffset(text, 0, out short offset))
            start.Offset = offset;
        if (start.HasDate)
            return new(start.Ticks, start.Offset, TimeKind.Dated);
        if (row.Date is not null)
            return TryRead(row.Date, order, out Stamp date) && date.HasDate
                ? new(date.Day + start.Ticks, start.Offset, TimeKind.Dated)
                : null;
        if (row.DayOfWeek is null)
            return new(Monday + start.Ticks, Stamp.NoOffset, TimeKind.Daily);
        int day = Array.FindIndex(DateTimeFormatInfo.InvariantInfo.DayNames, name =>
            row.DayOfWeek.Length >= 3 && name.StartsWith(row.DayOfWeek, StringComparison.OrdinalIgnoreCase)
        );
        return day < 0
            ? null
            : new(Monday + (day + 6) % 7 * TimeSpan.TicksPerDay + start.Ticks, Stamp.NoOffset, TimeKind.Weekly);
    }

    private static bool TryRead(string? text, DateOrder order, out Stamp stamp)
    {
        stamp = default;
        if (text is null)
            return false;
        if (StampText.TryRead(text, order, out stamp))
            return true;
        bool parsed = DateTime.TryParseExact(
            text,
            "G",
            CultureInfo.CurrentCulture,
            DateTimeStyles.AllowWhiteSpaces,
            out DateTime local
        );
        stamp = new()
        {
            Ticks = local.Ticks,
            Offset = Stamp.NoOffset,
            HasDate = true,
            HasClock = true,
        };
        return parsed;
    }
}
