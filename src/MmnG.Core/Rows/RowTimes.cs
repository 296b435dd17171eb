namespace MmnG;

/// <summary>
/// Gives each piped row its time, and keeps nothing else of it. Only all the rows together tell the day from the month.
/// </summary>
internal sealed class RowTimes(Action<RunWarning> warn)
{
    private const string Midnight = "00:00";

    private readonly List<Entry> entries = [];
    private bool areOurs = true;

    public void Add(PipedRow row)
    {
        var text = WrittenTime.Of(row);
        bool hasDateAlone =
            text is { Start: null, Date: not null } && row.Shape.Start.Length == 0 && !row.Has(ColumnNames.Interval);
        Add(row, text, hasDateAlone);
    }

    /// <summary>For a row that tells its time in a column of its own.</summary>
    public void Add(PipedRow row, WrittenTime text, bool hasDateAlone)
    {
        entries.Add(new(text, hasDateAlone, row.Whereabouts));
        areOurs &= row.Shape.IsOurs;
    }

    public string PlaceOf(int row) => entries[row].Place.ToString();

    /// <summary>Whether the row has a start, be it readable or not.</summary>
    public bool HasStart(int row) => entries[row].Text.Start is not null;

    /// <summary>The time of each row, or null where it has none. An open order of day and month is guessed.</summary>
    public IntervalTime?[] Times() => Read([.. entries.Select(entry => entry.Text)], Guess);

    /// <summary>The time of each row, which all must have. A user's dates that read both ways are refused.</summary>
    /// <param name="cure">The sentence that tells what a row without a time needs.</param>
    /// <param name="mayGuess">Whether such dates draw a warning instead.</param>
    public IntervalTime[] RequiredTimes(string cure, bool mayGuess = false)
    {
        IntervalTime?[] times = Read([.. entries.Select(TextOrMidnightOf)], mayGuess ? Guess : GuessOnlyForOurRows);
        int untimed = Array.IndexOf(times, null);
        if (untimed >= 0)
            throw Problem.InvalidSchedule.Error($"{PlaceOf(untimed)} has no time that can be read. {cure}");
        return [.. times.OfType<IntervalTime>()];
    }

    private IntervalTime?[] Read(WrittenTime[] rows, Func<string, DateOrder> settle)
    {
        var dates = new DateOrderAmbiguity(null) { Columns = { 0 } };
        foreach (string text in Texts().TakeWhile(_ => !dates.IsSettled))
            dates.Observe(new TextRow([text]));
        dates.AdoptCustom();
        if (!dates.IsSettled && dates.Example.Length > 0)
            dates.Adopt(OrderByWeekdays(rows) ?? settle(dates.Example));

        return Array.ConvertAll(rows, row => row.Read(dates.Order));
    }

    private IEnumerable<string> Texts() =>
        entries.SelectMany(entry => new[] { entry.Text.Start, entry.Text.Date }).OfType<string>().Distinct();

    // A weekday beside the date mostly fits one order alone.
    private static DateOrder? OrderByWeekdays(WrittenTime[] rows)
    {
        static bool Fits(WrittenTime row, DateOrder order) =>
            row.Weekday is not { } named || row.Read(order) is not { } time || time.Clock.DayOfWeek == named;

        DateOrder[] orders = [DateOrder.DayFirst, DateOrder.MonthFirst];
        return Array.FindAll(orders, order => rows.All(row => Fits(row, order))) is [var only] ? only : null;
    }

    private static WrittenTime TextOrMidnightOf(Entry entry) =>
        entry.HasDateAlone ? entry.Text with { Start = Midnight } : entry.Text;

    // Export-Csv writes our rows' dates in the current culture, and most files are read where they were written.
    private DateOrder GuessOnlyForOurRows(string date)
    {
        DateOrder order = DateText.OrderOf(CultureInfo.CurrentCulture);
        if (!areOurs || order == DateOrder.Unknown || !WrittenTime.TryAsExported(date, out _))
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
        (DateOrder order, string reason) = DateOrderGuess.Of([.. Texts()]);
        string first = order == DateOrder.DayFirst ? "day" : "month";
        string message =
            $"No row shows the order of day and month, so {Wording.Quote(date)} was read with the {first} first, "
            + $"{reason}. To settle it, read the table with Import-MmnGInterval and its -Culture or -DateFormat, "
            + $"or write the year first.";
        warn(new("DateOrder", message));
        return order;
    }

    private readonly record struct Entry(WrittenTime Text, bool HasDateAlone, RowPlace Place);
}

/// <summary>Piped rows on their way to typed ones, which can be made only once all have come and have their times.</summary>
/// <param name="needsTime">The sentence that tells what a row without a time needs.</param>
/// <param name="warn">Takes the warnings.</param>
internal sealed class TimedRows<T>(string needsTime, Action<RunWarning> warn)
{
    private readonly RowTimes times = new(warn);
    private readonly List<Func<IntervalTime, T>> makers = [];

    /// <summary>Whether dates that read both ways draw only a warning, for cmdlets that have always taken them.</summary>
    public bool GuessesDates { get; init; }

    /// <summary>Kept for results that carry their columns.</summary>
    public List<PipedRow> Rows { get; } = [];

    public void Add(PipedRow row, Func<IntervalTime, T> atTime)
    {
        times.Add(row);
        makers.Add(atTime);
        Rows.Add(row);
    }

    public List<T> ToList() =>
        [.. makers.Zip(times.RequiredTimes(needsTime, GuessesDates), (make, time) => make(time))];
}
