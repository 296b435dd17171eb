namespace MmnG;

internal enum TimeKind
{
    Dated,
    Weekly,
    Daily,
}

/// <summary>What a row says of its time, as text.</summary>
internal sealed record IntervalTimeText(
    string? Start,
    string? Date,
    string? DayOfWeek,
    string? UtcOffset,
    string? Zone = null
);

/// <summary>When an interval starts. A typical week or day is laid on a week that begins on a Monday.</summary>
internal readonly record struct IntervalTime(long Ticks, short Offset, TimeKind Kind)
{
    /// <summary>Past the 12th, so that a simulated log shows its order of day and month in any culture.</summary>
    public static readonly long Monday = new DateTime(2001, 1, 15).Ticks;

    /// <summary>The id of its clock's zone, where the row names one.</summary>
    public string? Zone { get; init; }

    public long Instant => Stamp.Instant(Ticks, Offset);

    public DateTime Clock => new(Ticks);

    /// <summary>The time after which a typical week or day repeats. 0 for a date.</summary>
    public long CycleTicks =>
        Kind switch
        {
            TimeKind.Weekly => 7 * TimeSpan.TicksPerDay,
            TimeKind.Daily => TimeSpan.TicksPerDay,
            _ => 0,
        };

    /// <summary>Null for a row whose time is missing or unreadable.</summary>
    /// <param name="rows">All the rows, which together settle the order of day and month.</param>
    /// <param name="settle">Gives the order, or throws, for a date that the rows leave open.</param>
    public static IntervalTime?[] Read(IReadOnlyList<IntervalTimeText> rows, Func<string, DateOrder> settle)
    {
        string[] dates = [.. rows.SelectMany(row => new[] { row.Start, row.Date }).OfType<string>()];
        DateOrder order = OrderOf(dates, date => OrderByWeekdays(rows) ?? settle(date));
        return [.. rows.Select(row => Read(row, order))];
    }

    /// <summary>Whether the text is a date as Export-Csv writes it under the current culture.</summary>
    public static bool IsAsExported(string text) => TryReadAsExported(text, out _);

    public override string ToString()
    {
        string format = Kind switch
        {
            TimeKind.Dated => "ddd d MMM yyyy, HH:mm",
            TimeKind.Weekly => "dddd HH:mm",
            TimeKind.Daily => "HH:mm",
            _ => throw new InvalidOperationException($"Unknown kind of time: {Kind}."),
        };
        return Clock.ToString(format, CultureInfo.InvariantCulture);
    }

    private static DateOrder OrderOf(string[] dates, Func<string, DateOrder> settle)
    {
        string? ambiguous = null;
        foreach (string text in dates)
        {
            if (!StampText.TryRead(text, DateOrder.Unknown, out Stamp stamp))
                continue;
            if (stamp.EvidentOrder != DateOrder.Unknown)
                return stamp.EvidentOrder;
            if (stamp.OrderAssumed)
                ambiguous ??= text;
        }
        if (ambiguous is null)
            return DateOrder.Unknown;

        // Countries that write dates with dots put the day before the month.
        return DateText.IsDotted(ambiguous) ? DateOrder.DayFirst : settle(ambiguous);
    }

    /// <summary>The time of one row. With no order, a date that reads both ways has its day first.</summary>
    public static IntervalTime? Read(IntervalTimeText row, DateOrder order)
    {
        if (!TryRead(row.Start, order, out Stamp start))
            return null;
        if (!start.HasOffset && row.UtcOffset is not null && UtcOffsetText.TryRead(row.UtcOffset, 0, out short offset))
            start.Offset = offset;
        if (start.HasDate)
            return new(start.Ticks, start.Offset, TimeKind.Dated) { Zone = row.Zone };
        if (row.Date is not null)
            return OnDate(row.Date, order, start) is { } dated ? dated with { Zone = row.Zone } : null;
        if (row.DayOfWeek is not null)
            return OnWeekday(row.DayOfWeek, start);
        return new(Monday + start.Ticks, Stamp.NoOffset, TimeKind.Daily);
    }

    // A weekday beside the date mostly fits one order alone.
    private static DateOrder? OrderByWeekdays(IReadOnlyList<IntervalTimeText> rows)
    {
        DateOrder[] orders = [DateOrder.DayFirst, DateOrder.MonthFirst];
        DateOrder[] fitting = Array.FindAll(orders, order => rows.All(row => FitsWeekday(row, order)));
        return fitting is [var only] ? only : null;
    }

    private static bool FitsWeekday(IntervalTimeText row, DateOrder order)
    {
        if (row.DayOfWeek is null || Weekdays.Named(row.DayOfWeek) is not { } named)
            return true;
        return Read(row, order) is not { } time || time.Clock.DayOfWeek == named;
    }

    private static IntervalTime? OnDate(string text, DateOrder order, Stamp time)
    {
        if (!TryRead(text, order, out Stamp date) || !date.HasDate)
            return null;
        return new(date.Day + time.Ticks, time.Offset, TimeKind.Dated);
    }

    private static IntervalTime? OnWeekday(string name, Stamp time)
    {
        DayOfWeek? day = Weekdays.Named(name);
        if (day is null)
            return null;
        long midnight = Monday + Weekdays.SinceMonday(day.Value) * TimeSpan.TicksPerDay;
        return new(midnight + time.Ticks, Stamp.NoOffset, TimeKind.Weekly);
    }

    private static bool TryRead(string? text, DateOrder order, out Stamp stamp)
    {
        stamp = default;
        if (text is null)
            return false;
        return StampText.TryRead(text, order, out stamp) || TryReadAsExported(text, out stamp);
    }

    // Export-Csv writes a date in the current culture's general format, whatever its calendar and its marks.
    private static bool TryReadAsExported(string text, out Stamp stamp)
    {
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
