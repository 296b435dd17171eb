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

    /// <summary>The time of each row, or null where it has none. An open order of day and month is guessed.</summary>
    public IntervalTime?[] Times() => IntervalTime.Read([.. Rows.Select(TextOf)], Guess);

    /// <summary>The time of each row, which all must have. A user's dates that read both ways are refused.</summary>
    /// <param name="cure">The sentence that tells what a row without a time needs.</param>
    public IntervalTime[] RequiredTimes(string cure) => AllTimes(cure, GuessOnlyForOurRows);

    /// <summary>The same, but such dates draw a warning, for cmdlets that have always taken them.</summary>
    public IntervalTime[] RequiredTimesOrGuess(string cure) => AllTimes(cure, Guess);

    private IntervalTime[] AllTimes(string cure, Func<string, DateOrder> settle)
    {
        IntervalTime?[] times = IntervalTime.Read([.. Rows.Select(TextOrMidnightOf)], settle);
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
    private DateOrder GuessOnlyForOurRows(string date)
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
        return Guess(date);
    }

    private DateOrder Guess(string date)
    {
        IEnumerable<string?> texts = Rows.Select(TextOf).SelectMany(text => new[] { text.Start, text.Date });
        (DateOrder order, string reason) = DateOrderGuess.Of([.. texts.OfType<string>().Distinct()]);
        string first = order == DateOrder.DayFirst ? "day" : "month";
        string message =
            $"No row shows the order of day and month, so {Wording.Quote(date)} was read with the {first} first, "
            + $"{reason}. To settle it, read the table with Import-MmnGInterval and its -Culture or -DateFormat, "
            + $"or write the year first.";
        warn(new("DateOrder", message));
        return order;
    }
}
