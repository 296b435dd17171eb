using ExcelDataReader;

namespace MmnG;

/// <summary>The cells of a workbook as text.</summary>
internal static class WorkbookCells
{
    // No table has a date this near to a workbook's day zero, so such a value is a time or a duration.
    private const int MostDaysOfDuration = 31;

    private static readonly DateTime DayZeroOf1904 = new(1904, 1, 1);

    // Colours, locales and literal text, whose letters are no part of a date.
    private static readonly Regex FormatExtras = new("""\[[^\]]*\]|"[^"]*"|\\.""");

    public static string TextAt(IExcelDataReader reader, int column)
    {
        if (column >= reader.FieldCount)
            return "";

        // A bare #N/A would be read as a blank, and a row that begins with # as a note.
        object? value = reader.GetValue(column);
        if (value is null && reader.GetCellError(column) is { } error)
            return ErrorCell.TextOf(NameOf(error));

        if (value is DateTimeOffset written)
            value = AsWritten(written, reader.GetNumberFormatString(column, CultureInfo.InvariantCulture));

        string text = CellText.Of(Rounded(WithoutDayZero(value)));
        return CellText.Cleaned(text).ToString();
    }

    // Excel keeps adding errors, so one that is not known here is still an error.
    private static string NameOf(CellError error) =>
        error switch
        {
            CellError.NULL => "#NULL!",
            CellError.DIV0 => "#DIV/0!",
            CellError.VALUE => "#VALUE!",
            CellError.REF => "#REF!",
            CellError.NAME => "#NAME?",
            CellError.NUM => "#NUM!",
            CellError.NA => "#N/A",
            _ => "#" + error,
        };

    // A Strict workbook spells its times out. The library gives them the machine's zone, and a bare one today's date.
    private static object AsWritten(DateTimeOffset time, string? format)
    {
        bool showsDate = FormatExtras.Replace(format ?? "", "").IndexOfAny(['d', 'D', 'y', 'Y']) >= 0;

        // The row may have been read just before midnight.
        DateTime now = DateTime.Now;
        bool isToday = time.Date == now.Date || time.Date == now.AddMinutes(-1).Date;
        return isToday && !showsDate ? time.TimeOfDay : time.DateTime;
    }

    // In a workbook that counts from 1904, the library adds that day to a bare time too.
    private static object? WithoutDayZero(object? value)
    {
        if (value is not DateTime time)
            return value;
        TimeSpan sinceDayZero = time - DayZeroOf1904;
        return Math.Abs(sinceDayZero.TotalDays) < MostDaysOfDuration ? sinceDayZero : value;
    }

    // A time is stored as a fraction of a day, which misses whole seconds by a tick or so.
    private static object? Rounded(object? value) =>
        value switch
        {
            TimeSpan span => new TimeSpan(ToMillisecond(span.Ticks)),
            DateTime { Year: < 9999 } time => new DateTime(ToMillisecond(time.Ticks)),
            _ => value,
        };

    private static long ToMillisecond(long ticks) =>
        (long)Math.Round((decimal)ticks / TimeSpan.TicksPerMillisecond) * TimeSpan.TicksPerMillisecond;
}
