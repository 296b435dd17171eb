namespace MmnG.Commands;

/// <summary>
/// Collects piped rows and gives each its time. Only all the rows together tell the day from the month.
/// </summary>
internal sealed class TimedRows(Action<RunWarning> warn)
{
    private const string Midnight = "00:00";

    public List<PipedRow> Rows { get; } = [];

    public static IntervalTimeText TextOf(PipedRow row)
    {
        string? date = row.Text(ColumnNames.Date);
        string? weekday = row.Text(ColumnNames.DayOfWeek);
        if (row.Text(row.Shape.OtherDay) is { } day)
        {
            if (Weekdays.Named(day) is not null)
                weekday = day;
            else if (StampText.TryRead(day, DateOrder.Unknown, out Stamp stamp) && stamp.HasDate)
                date = day;
        }
        return new(row.StartText, date, weekday, row.Text(ColumnNames.UtcOffset));
    }

    public void Add(PipedRow row) => Rows.Add(row);

    /// <summary>The time of each row, or null where it has none that can be read.</summary>
    public IntervalTime?[] Times() => IntervalTime.Read([.. Rows.Select(TextOf)], Settle);

    /// <summary>The time of each row, which all must have. A date alone begins at midnight.</summary>
    /// <param name="cure">The sentence that tells what a row without a time needs.</param>
    public IntervalTime[] RequiredTimes(string cure)
    {
        IntervalTime?[] times = IntervalTime.Read([.. Rows.Select(TextOrMidnightOf)], Settle);
        int untimed = Array.IndexOf(times, null);
        if (untimed >= 0)
            throw Problem.InvalidSchedule.Error($"{Rows[untimed].Place} has no time that can be read. {cure}");
        return [.. times.OfType<IntervalTime>()];
    }

    private static IntervalTimeText TextOrMidnightOf(PipedRow row)
    {
        IntervalTimeText text = TextOf(row);
        bool hasDateAlone =
            text is { Start: null, Date: not null } && row.Shape.Start.Length == 0 && !row.Has(ColumnNames.Interval);
        return hasDateAlone ? text with { Start = Midnight } : text;
    }

    // Export-Csv writes our rows' dates in the current culture, and most files are read where they were written.
    private DateOrder Settle(string date)
    {
        DateOrder order = DateText.OrderOf(CultureInfo.CurrentCulture);
        bool areOurs = Rows.TrueForAll(row => row.Shape.IsOurs);
        if (!areOurs || order == DateOrder.Unknown || !IntervalTime.IsAsExported(date))
        {
            throw Problem.AmbiguousDate.Error(
                $"No row shows whether {Wording.Quote(date)} has the day or the month first. "
                    + $"Read the table with Import-MmnGInterval and its -Culture or -DateFormat, "
                    + $"or write the year first."
            );
        }

        string first = order == DateOrder.DayFirst ? "day" : "month";
        string message =
            $"No row shows the order of day and month, so {Wording.Quote(date)} was read with the {first} first, "
            + $"as the current culture writes it. If another wrote the file, use Import-MmnGInterval -Culture.";
        warn(new("DateOrder", message));
        return order;
    }
}
