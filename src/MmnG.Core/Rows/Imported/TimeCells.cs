namespace MmnG;

/// <summary>Reads when the interval of a row starts, and the length that the row states.</summary>
internal sealed class TimeCells
{
    // Under a name without a unit, 30 could be seconds or minutes.
    private const double LeastBareSeconds = 300;

    private readonly CellReader cells;
    private readonly TimeColumns columns;
    private readonly DigitClock? startDigits;
    private readonly DigitClock? endDigits;
    private readonly int[] startColumns;
    private readonly double lengthUnit;
    private readonly Ambiguity dateOrder;

    public TimeCells(CellReader cells, TimeColumns columns, bool canDoWithoutDates)
    {
        this.cells = cells;
        this.columns = columns;
        startDigits = columns.DigitsOf(columns.Clock);
        endDigits = columns.End < 0 ? startDigits : columns.DigitsOf(columns.End);
        startColumns = [.. new[] { columns.Date, columns.Clock }.Where(column => column >= 0)];
        lengthUnit = columns.Length < 0 ? double.NaN : IntervalVocabulary.UnitOf(cells.Head.Names[columns.Length]);
        cells.Stamps.Dates.Columns.AddRange(startColumns);
        if (canDoWithoutDates)
            dateOrder = new OptionalDateOrder(cells.Stamps.Dates);
        else if (OwnExportDates.Fits(cells.Head))
            dateOrder = new OwnExportDates(cells.Stamps.Dates, cells.Head);
        else
            dateOrder = cells.Stamps.Dates;
    }

    /// <summary>Whether nothing settled the order of day and month, so that the dates only keep the days apart.</summary>
    public bool HasGuessedDates { get; private set; }

    /// <summary>The time is null in a table without times, and after a fault.</summary>
    public (IntervalTime? Time, double? Seconds) Read(string[] row)
    {
        double? stated = StatedLength(row);
        if (startColumns.Length == 0)
            return (columns.Weekday < 0 ? null : OnWeekday(row, new() { Offset = Stamp.NoOffset }), stated);

        string[] plain = [.. row];
        string? end = null;
        if (columns.Clock >= 0)
        {
            (string from, end) = IntervalSpelling.Split(row[columns.Clock]);
            plain[columns.Clock] = IntervalSpelling.Plain(from, startDigits);
            if (columns.End >= 0)
                plain[columns.Clock] = IntervalSpelling.JustBefore(row[columns.End], plain[columns.Clock]);
        }
        if (columns.End >= 0 && !CellText.IsNone(row[columns.End]))
            end = IntervalSpelling.Split(row[columns.End]).End ?? row[columns.End];

        bool endsDay =
            columns.HasOnlyEnds && IntervalSpelling.TryEndOfDay(plain[columns.Clock], out plain[columns.Clock]);
        if (!TryStamp(plain, startColumns, out Stamp start))
            return default;
        if (columns.HasOnlyEnds)
            start.Ticks = start.Day + TicksUntil(start, endsDay);
        if (end is not null)
            stated ??= SecondsUntil(end, start, plain);
        return (TimeOf(row, start), stated);
    }

    /// <summary>A time of day, moved to the day that heads a column of a grid.</summary>
    public IntervalTime? OnDayOf(int column, IntervalTime time)
    {
        long timeOfDay = time.Clock.TimeOfDay.Ticks;
        if (DayNames.Weekday(cells.Head.Names[column]) is { } weekday)
            return IntervalTime.Of(new() { Ticks = timeOfDay }, weekday);
        return TryStamp(cells.Head.Names, [column], out Stamp date)
            ? new(date.Day + timeOfDay, time.Offset, TimeKind.Dated)
            : null;
    }

    /// <summary>A day, moved to the time that heads a column of a grid.</summary>
    public IntervalTime AtTimeOf(int column, IntervalTime day) =>
        new(day.Ticks + GridTimes.TicksOf(cells.Head.Names[column])!.Value, day.Offset, day.Kind);

    // From midnight, so that 08:29 and 24:00 are read as they are beside a start.
    private static long TicksUntil(Stamp end, bool endsDay)
    {
        double seconds = IntervalLengths.Between(new() { Offset = Stamp.NoOffset }, end, endsDay);
        return (long)Math.Round(seconds * TimeSpan.TicksPerSecond);
    }

    private IntervalTime? TimeOf(string[] row, Stamp start)
    {
        if (!start.HasDate && columns.Weekday >= 0)
            return OnWeekday(row, start);

        if (!start.HasOffset && columns.Offset >= 0 && UtcOffsetText.TryRead(row[columns.Offset], 0, out short offset))
            start.Offset = offset;
        return IntervalTime.Of(start);
    }

    private IntervalTime? OnWeekday(string[] row, Stamp start)
    {
        if (DayNames.Weekday(row[columns.Weekday]) is { } day)
            return IntervalTime.Of(start, day);
        cells.Fail(columns.Weekday, row[columns.Weekday], "where the name of a weekday is needed. Correct it.");
        return null;
    }

    private bool TryStamp(string[] row, int[] parts, out Stamp stamp)
    {
        if (!cells.Stamps.TryRead(new TextRow(row), parts, out stamp))
        {
            int last = parts[parts.Length - 1];
            cells.Fail(last, row[last], "where the time of the interval is needed. Fill it in.");
            return false;
        }
        if (stamp.OrderAssumed && !dateOrder.IsSettled)
        {
            cells.WaitFor(dateOrder);
            return false;
        }

        HasGuessedDates |= stamp.OrderAssumed;
        return true;
    }

    private double? SecondsUntil(string text, Stamp start, string[] row)
    {
        int column = columns.End < 0 ? columns.Clock : columns.End;
        bool endsDay = IntervalSpelling.TryEndOfDay(IntervalSpelling.Plain(text, endDigits), out row[column]);
        return TryStamp(row, [column], out Stamp end) ? IntervalLengths.Between(start, end, endsDay) : null;
    }

    private double? StatedLength(string[] row)
    {
        if (columns.Length < 0 || CellText.IsNone(row[columns.Length]))
            return null;

        string text = row[columns.Length];
        if (NumberText.Read(text).IsNumber)
        {
            double? number = cells.Number(columns.Length, text);
            if (!double.IsNaN(lengthUnit))
                return number * lengthUnit;
            return number >= LeastBareSeconds ? number : null;
        }

        // As a length, 00:30 is half an hour, but 30:00 is too.
        double seconds = DurationText.Seconds(text, cells.DecimalMark.Mark);
        if (double.IsNaN(seconds))
            cells.Fail(columns.Length, text, "which is not the length of an interval. Write it as in 30m.");
        bool isHoursAndMinutes = text.Count(c => c == ':') == 1 && seconds < LeastBareSeconds;
        return isHoursAndMinutes ? seconds * 60 : seconds;
    }
}
