namespace MmnG;

/// <summary>
/// Reads a stamp that is one number: Unix time in seconds or milliseconds, an Excel serial, or a fraction of a day.
/// For any likely date their ranges lie far apart, so the size of the number tells which it is.
/// </summary>
internal static class NumericStampText
{
    private const long UnixEpochTicks = 621355968000000000;
    private const long ExcelEpochTicks = 599264352000000000;
    private const double SecondsPerDay = 86400;

    // From 1973 to 2191.
    private const double FirstUnixSecond = 1e8;
    private const double EndOfUnixSeconds = 7e9;

    // From 1979 to 2191.
    private const double FirstUnixMillisecond = 3e11;
    private const double EndOfUnixMilliseconds = 7e12;

    // From 1954 to 2064. A larger number is more likely a time without its colons, such as 91500.
    private const double FirstExcelDay = 20_000;
    private const double EndOfExcelDays = 60_000;

    [MethodImpl(Compilation.Inline)]
    public static bool TryRead(Cell text, WrittenNumber number, ref Stamp stamp)
    {
        double value = number.Value;

        // An exponent means that a spreadsheet has rounded the stamp away.
        if (value >= 1 && HasExponent(text))
            return false;

        if (value is >= FirstUnixSecond and < EndOfUnixSeconds)
            SetUnixTime(value * 1000, ref stamp);
        else if (value is >= FirstUnixMillisecond and < EndOfUnixMilliseconds)
            SetUnixTime(value, ref stamp);
        else if (value is >= FirstExcelDay and < EndOfExcelDays && text[0] != '0')
            SetExcelSerial(number, ref stamp);
        else if (value is >= 0 and < 1)
            SetTimeOfDay(number, ref stamp);
        else
            return false;
        return true;
    }

    /// <summary>
    /// Days in ticks, to the second if the written decimals cannot tell it from one, else to the millisecond.
    /// </summary>
    public static long DayFractionTicks(double days, int decimals)
    {
        double seconds = days * SecondsPerDay;
        double wholeSeconds = Math.Round(seconds);
        double roundingError = SecondsPerDay / 2 * Math.Pow(10, -decimals);
        bool isWhole = Math.Abs(seconds - wholeSeconds) <= roundingError;
        double meantSeconds = isWhole ? wholeSeconds : seconds;
        return MillisecondTicks(meantSeconds * 1000);
    }

    [MethodImpl(Compilation.Inline)]
    private static bool HasExponent(Cell text) => text.IndexOf('E') >= 0 || text.IndexOf('e') >= 0;

    [MethodImpl(Compilation.Inline)]
    private static long MillisecondTicks(double milliseconds) =>
        (long)Math.Round(milliseconds) * TimeSpan.TicksPerMillisecond;

    [MethodImpl(Compilation.Inline)]
    private static void SetUnixTime(double milliseconds, ref Stamp stamp)
    {
        stamp.Ticks = UnixEpochTicks + MillisecondTicks(milliseconds);
        stamp.Offset = 0;
        stamp.HasDate = true;
        stamp.HasClock = true;
    }

    private static void SetExcelSerial(WrittenNumber days, ref Stamp stamp)
    {
        stamp.Ticks = ExcelEpochTicks + DayFractionTicks(days.Value, days.Decimals);
        stamp.HasDate = true;

        // A whole serial is how Excel keeps a date alone.
        stamp.HasClock = days.Value != Math.Floor(days.Value);
    }

    private static void SetTimeOfDay(WrittenNumber days, ref Stamp stamp)
    {
        stamp.Ticks = DayFractionTicks(days.Value, days.Decimals);
        stamp.HasClock = true;
    }
}
