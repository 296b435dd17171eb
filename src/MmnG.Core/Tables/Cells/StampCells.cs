namespace MmnG;

/// <summary>Reads the stamps of one table.</summary>
internal sealed class StampCells(CellReader cells, TableOptions options)
{
    // Excel and Access put a bare time on a day of 1899 or 1900.
    private const int LastYearOfDayZero = 1900;

    private readonly Dictionary<int, DigitClock?> digitClocks = [];
    private readonly StampReader reader = new();

    public DateOrderAmbiguity Dates { get; } = new(options.Culture);

    /// <summary>Reads a stamp only to learn its kind, so the order of day and month may be wrong.</summary>
    public static bool TryPeek(string text, TableOptions options, out Stamp stamp) =>
        FormattedStamps.TryDateFormat(text, options, out stamp)
        || StampText.TryRead(text, DateOrder.Unknown, out stamp)
        || FormattedStamps.TryCulture(text, options, out stamp)
        || (DigitClock.IsLong(text) && DigitClock.WithSeconds.TryRead(text, out stamp));

    /// <summary>From one column, or from a date and a clock. False when there is none, or a fault.</summary>
    [MethodImpl(Compilation.Inline)]
    public bool TryRead(Row row, int[] columns, out Stamp stamp)
    {
        if (columns.Length == 1)
            return TryRead(row[columns[0]], columns[0], out stamp);

        stamp = default;
        return columns.Length == 2 && TryJoin(row, columns[0], columns[1], out stamp);
    }

    // Databases write these for an event that never came.
    private static bool IsAbsent(string text) => CellText.IsNone(text) || text == "0" || NeverText.Is(text);

    [MethodImpl(Compilation.Hot)]
    private bool TryJoin(Row row, int dateColumn, int clockColumn, out Stamp stamp)
    {
        if (options.DateFormat is not null && TryJoinByFormat(row[dateColumn], row[clockColumn], out stamp))
            return true;

        if (!TryReadClock(row[clockColumn], clockColumn, out stamp))
            return false;
        if (stamp.HasDate && IsPastDayZero(stamp))
            return true;

        if (!TryRead(row[dateColumn], dateColumn, out Stamp date) || !date.HasDate)
        {
            bool neverCame = stamp.TimeOfDay == 0 && NeverText.Is(row[dateColumn].ToString());
            return !neverCame && FailForWantOfDate(row, dateColumn);
        }

        stamp.Ticks = date.Day + stamp.TimeOfDay;
        stamp.HasDate = true;
        stamp.OrderAssumed = date.OrderAssumed;
        return true;
    }

    private static bool IsPastDayZero(in Stamp stamp) => new DateTime(stamp.Ticks).Year > LastYearOfDayZero;

    private bool TryJoinByFormat(Cell date, Cell clock, out Stamp stamp) =>
        FormattedStamps.TryDateFormat(date.ToString() + " " + clock.ToString(), options, out stamp);

    private bool FailForWantOfDate(Row row, int column)
    {
        cells.Fail(column, row[column], "where a date is needed. Correct it.");
        return false;
    }

    [MethodImpl(Compilation.Inline)]
    private bool TryReadClock(Cell text, int column, out Stamp stamp)
    {
        bool hasColon = text.Length > 2 && (text[2] == ':' || text[1] == ':');
        return hasColon ? TryRead(text, column, out stamp) : TryReadBareClock(text, column, out stamp);
    }

    // Beside a date, 41500 is a quarter past four and not one of Excel's days.
    private bool TryReadBareClock(Cell text, int column, out Stamp stamp)
    {
        if (!digitClocks.TryGetValue(column, out DigitClock? clock))
        {
            clock = DigitClock.Of(cells.Head.Values(column));
            digitClocks[column] = clock;
        }
        if (clock is null || text.IsExactly("0"))
            return TryRead(text, column, out stamp);
        if (clock.TryRead(text, out stamp))
            return true;
        if (!DigitClock.WithSeconds.HasShape(text.ToString()))
            return TryRead(text, column, out stamp);

        cells.Fail(column, text, "which is not a time of day like the others in its column. Correct it.");
        return false;
    }

    [MethodImpl(Compilation.Hot)]
    private bool TryRead(Cell text, int column, out Stamp stamp)
    {
        if (options.DateFormat is not null || text.Length < 2 || !reader.TryRead(text, Dates.Order, out stamp))
            return TryUnusual(text.ToString(), column, out stamp);

        Dates.Adopt(stamp.EvidentOrder);
        return true;
    }

    private bool TryUnusual(string text, int column, out Stamp stamp)
    {
        stamp = default;
        if (IsAbsent(text))
            return false;

        bool isRead =
            FormattedStamps.TryDateFormat(text, options, out stamp)
            || TryBesideDateFormat(text, out stamp)
            || FormattedStamps.TryCulture(text, options, out stamp);
        if (!isRead)
            cells.Fail(column, text, ComplaintAbout(text, column));
        return isRead;
    }

    // Beside -DateFormat, only what has one reading: a clock, or a typed value from a workbook.
    private bool TryBesideDateFormat(string text, out Stamp stamp)
    {
        stamp = default;
        if (options.DateFormat is null || !StampText.TryRead(text, DateOrder.Unknown, out stamp))
            return false;

        bool hasYearFirst = text.IndexOf('-') == 4;
        return !stamp.HasDate || hasYearFirst;
    }

    private string ComplaintAbout(string text, int column)
    {
        if (options.DateFormat is not null)
        {
            return $"which does not fit -DateFormat {Wording.List(options.DateFormat)}. "
                + "The format must cover the whole cell, time included.";
        }
        if (SixDigitDates.FormatsOf([text, .. cells.Head.Values(column)]) is [_, ..] formats)
        {
            string choices = string.Join(" or ", formats.Select(format => "-DateFormat " + format));
            return $"which is not a date or time that can be read. If it is a date, give {choices}.";
        }
        if (DigitClock.WithSeconds.HasShape(text))
        {
            return "which is not a date or time that can be read. "
                + "If it is a time without colons, name the column of its date before it, as in Date, Time.";
        }
        if (Dates.IsSettled && StampText.TryRead(text, DateOrder.Unknown, out _))
        {
            string first = Dates.Order == DateOrder.DayFirst ? "day" : "month";
            return $"but the other dates, or -Culture, have the {first} first. Correct it.";
        }
        return "which is not a date or time that can be read. Correct it, or give -DateFormat or -Culture.";
    }
}

/// <summary>The first and the last date of the calendar, which databases write for an event that never came.</summary>
internal static class NeverText
{
    private static readonly Regex Never = new(
        @"^(0000-00-00|0001-01-01|9999-12-31|0?1[-/.]0?1[-/.]0001|(12[-/.]31|31[-/.]12)[-/.]9999)"
    );

    public static bool Is(string text) => Never.IsMatch(text);
}

/// <summary>Dates such as 990615, whose order only the user can confirm.</summary>
internal static class SixDigitDates
{
    private static readonly string[] Formats = ["yyMMdd", "ddMMyy", "MMddyy"];

    /// <summary>The formats that read the first value, and every other that has six digits.</summary>
    public static string[] FormatsOf(string[] values)
    {
        if (!HasShape(values[0]))
            return [];
        return Array.FindAll(Formats, format => values.Where(HasShape).All(value => Fits(value, format)));
    }

    private static bool HasShape(string value) => value.Length == Formats[0].Length && value.All(CellText.IsDigit);

    private static bool Fits(string value, string format) =>
        DateTime.TryParseExact(value, format, CultureInfo.InvariantCulture, DateTimeStyles.None, out _);
}
