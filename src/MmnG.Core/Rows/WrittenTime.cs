namespace MmnG;

/// <summary>What a piped row says of its time. Its start and its date are text, or typed values.</summary>
internal readonly record struct WrittenTime(
    object? Start,
    object? Date = null,
    DayOfWeek? Weekday = null,
    string? UtcOffset = null,
    string? Zone = null
)
{
    /// <summary>Whether the row names a day that is no weekday, and so is not of a typical day either.</summary>
    private bool HasUnreadWeekday { get; init; }

    public static WrittenTime Of(PipedRow row)
    {
        object? date = row.Value(ColumnNames.Date);
        string? dayName = row.Text(ColumnNames.DayOfWeek);
        if (row.Value(row.Shape.OtherDay) is { } day)
        {
            if (TryStamp(day, DateOrder.Unknown, out Stamp stamp) && stamp.HasDate)
                date = day;
            else if (day is string name && DayNames.Weekday(name) is not null)
                dayName = name;
        }

        object? start = row.TimeCell is { } cell
            ? IntervalColumn.StartOf(IntervalColumn.InHalfDayOfEnd(cell, row))
            : null;
        DayOfWeek? weekday = dayName is null ? null : DayNames.Weekday(dayName);
        return new(start, date, weekday, row.Text(ColumnNames.UtcOffset), row.Text(ColumnNames.TimeZone))
        {
            HasUnreadWeekday = dayName is not null && weekday is null,
        };
    }

    public static bool TryStamp(object? cell, DateOrder order, out Stamp stamp)
    {
        if (cell is string text)
        {
            return StampText.TryRead(text, order, out stamp)
                || TryAsExported(text, out stamp)
                || TryRespelled(text, order, out stamp);
        }

        stamp = cell switch
        {
            DateTime clock when CellText.IsOnExcelDayZero(clock) => Typed(clock.TimeOfDay.Ticks) with
            {
                HasDate = false,
            },
            DateTime { Kind: DateTimeKind.Utc } time => Typed(time.Ticks, offset: 0),
            DateTime time => Typed(time.Ticks),
            DateTimeOffset time => Typed(time.Ticks, (short)time.Offset.TotalMinutes),
            _ => default,
        };
        return stamp.HasClock;
    }

    public static bool TryAsExported(string text, out Stamp stamp) =>
        FormattedStamps.TryAsExported(text, CultureInfo.CurrentCulture, out stamp);

    /// <summary>Null if it is missing or unreadable. With no order, a date that reads both ways has its day first.</summary>
    public IntervalTime? Read(DateOrder order)
    {
        if (!TryStamp(Start, order, out Stamp start))
            return null;
        if (!start.HasOffset && UtcOffset is not null && UtcOffsetText.TryRead(UtcOffset, 0, out short offset))
            start.Offset = offset;

        if (!start.HasDate && Date is not null)
        {
            if (!TryStamp(Date, order, out Stamp date) || !date.HasDate)
                return null;
            start = start with { Ticks = date.Day + start.Ticks, HasDate = true };
        }
        if (start.HasDate)
            return IntervalTime.Of(start) with { Zone = Zone };
        return HasUnreadWeekday ? null : IntervalTime.Of(start, Weekday);
    }

    private static Stamp Typed(long ticks, short offset = Stamp.NoOffset) =>
        new()
        {
            Ticks = ticks,
            Offset = offset,
            HasDate = true,
            HasClock = true,
        };

    // Such as 8 AM and 8h30. Only a whole column tells whether a number is a clock.
    private static bool TryRespelled(string text, DateOrder order, out Stamp stamp) =>
        StampText.TryRead(IntervalSpelling.Plain(text, null), order, out stamp) && !NumberText.Read(text).IsNumber;
}
