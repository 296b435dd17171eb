namespace MmnG;

/// <summary>What the first values of a table's columns look like.</summary>
internal sealed class ColumnSample(TableHead head, TableOptions options)
{
    private const double Hour = 3600;

    // A total, a footer or a damaged row must not hide what a column is.
    private const double LeastShare = 0.75;

    public bool IsEmpty(int column) => !head.Values(column).Any();

    public bool HasValuesButZero(int column) => !head.Values(column).All(value => value == "0" || NeverText.Is(value));

    /// <summary>Whether the values are clocks of under an hour, as durations would be.</summary>
    public bool HasOnlyShortClocks(int column) =>
        Stamps(column).All(stamp => !stamp.HasDate && stamp.TimeOfDay < TimeSpan.TicksPerHour);

    public bool HasFlags(int column) => Mostly(column, FlagWords.Has);

    public bool HasStamps(int column) =>
        Mostly(column, value => value == "0" || IsStamp(value) || NeverText.Is(value)) && CanRead(column);

    public bool HasNumbers(int column) => Mostly(column, value => NumberText.Read(value).IsNumber);

    public bool HasCounts(int column) =>
        HasNumbers(column) && head.Values(column).Any(value => NumberText.Read(value).Value > 1);

    // Times of day read as durations too, but then none of them is short.
    public bool HasDurations(int column) =>
        Mostly(column, value => NumberText.Read(value).IsNumber || DurationText.Seconds(value, '.') >= 0)
        && head.Values(column).Any(value => !value.Contains(':') || DurationText.Seconds(value, '.') < Hour);

    public bool HasMeridiems(int column) => Mostly(column, value => CellText.Key(value) is "am" or "pm");

    public bool HasDigitClocks(int column) => DigitClock.Of(head.Values(column)) is not null;

    public bool CanRead(int column) => Stamps(column).Any();

    public bool HasDate(int column) => Stamps(column).Any(stamp => stamp.HasDate);

    public bool HasClock(int column) => Stamps(column).Any(stamp => stamp.HasClock);

    // A database writes a date alone with a clock of midnight.
    public bool HasTimeOfDay(int column) => Stamps(column).Any(stamp => stamp.HasClock && stamp.TimeOfDay > 0);

    private bool IsStamp(string value) => StampCells.TryPeek(value, options, out _);

    private bool Mostly(int column, Func<string, bool> fits)
    {
        int values = 0;
        int fitting = 0;
        string? last = null;
        bool lastFits = false;
        foreach (string value in head.Values(column))
        {
            // A column of dates has the same value again and again.
            if (value != last)
                lastFits = fits(value);
            last = value;
            values++;
            fitting += lastFits ? 1 : 0;
        }
        return values > 0 && fitting >= LeastShare * values;
    }

    private IEnumerable<Stamp> Stamps(int column)
    {
        foreach (string value in head.Values(column).Distinct())
        {
            if (StampCells.TryPeek(value, options, out Stamp stamp) && (stamp.HasDate || stamp.HasClock))
                yield return stamp;
        }
    }
}
