namespace MmnG;

/// <summary>
/// Reads durations that carry their own unit: clock text, ISO 8601, and text such as 1m30s. NaN is a failure.
/// </summary>
internal static class DurationText
{
    private const double SecondsPerDay = 86400;

    // More digits than these could overflow.
    private const int MostDigits = 8;

    // Excel counts its days from the turn of this year.
    private const int YearOfExcelDayZero = 1900;

    /// <param name="text">The duration.</param>
    /// <param name="decimalMark">Settles 1,500ms; with 0, such text is refused.</param>
    public static double Seconds(Cell text, char decimalMark)
    {
        if (text.Length is 0 or > CellText.LongestValue)
            return double.NaN;
        if (text[0] == '-')
            return Negated(text.From(1), decimalMark);
        if (text.IndexOf(':') < 0)
            return WithUnits(text.ToString().ToLowerInvariant(), decimalMark);

        double seconds = Clock(text);
        return seconds >= 0 ? seconds : ClockWithDaysOrDate(text);
    }

    /// <summary>The seconds in a unit's name, or NaN.</summary>
    public static double Unit(string name) =>
        name switch
        {
            "ms" or "msec" or "msecs" or "millis" or "millisecond" or "milliseconds" or "millisekunden" => 0.001,
            "s" or "sec" or "secs" or "second" or "seconds" or "sek" or "sekunden" => 1,
            "m" or "min" or "mins" or "minute" or "minutes" or "minuten" => 60,
            "h" or "hr" or "hrs" or "hour" or "hours" => 3600,
            "d" or "day" or "days" => SecondsPerDay,
            _ => double.NaN,
        };

    private static double Negated(Cell afterSign, char decimalMark)
    {
        if (afterSign.Length == 0 || afterSign[0] == '-')
            return double.NaN;
        return -Seconds(afterSign, decimalMark);
    }

    // m:ss, h:mm:ss, d:hh:mm:ss or d.hh:mm:ss, with a fraction.
    private static double Clock(Cell text)
    {
        // The first part may be of any size, as in 90:00, or missing, as in :30.
        int i = 0;
        long total = Math.Max(0, StampText.Digits(text, ref i, MostDigits));
        bool hasDays = i < text.Length && (text[i] == '.' || HasFourParts(text));
        int parts = 1;
        while (i < text.Length)
        {
            bool followsDays = hasDays && parts == 1;
            if (text[i] != ':' && !followsDays)
                break;
            i++;
            int start = i;
            int value = StampText.Digits(text, ref i, MostDigits);
            int radix = followsDays ? 24 : 60;
            if (value < 0 || i - start > 2 || value >= radix)
                return double.NaN;
            total = total * radix + value;
            parts++;
        }

        bool isComplete = hasDays ? parts == 4 : parts is 2 or 3;
        if (!isComplete)
            return double.NaN;
        return i == text.Length ? total : total + Fraction(text.From(i));
    }

    private static bool HasFourParts(Cell text)
    {
        if (text.Length < "d:hh:mm:ss".Length)
            return false;
        int colons = 0;
        foreach (char c in text)
            colons += c == ':' ? 1 : 0;
        return colons == 3;
    }

    private static double Fraction(Cell fromMark)
    {
        if (fromMark[0] is not ('.' or ','))
            return double.NaN;
        double fraction = NumberText.Read("0." + fromMark.From(1).ToString()).Value;
        return fraction < 1 ? fraction : double.NaN;
    }

    // pandas writes "0 days 00:01:30".
    private static double ClockWithDaysOrDate(Cell cell)
    {
        string text = cell.ToString();
        int wordAt = text.IndexOf("day", StringComparison.OrdinalIgnoreCase);
        if (wordAt <= 0)
            return ExcelTimeOfDay(cell);
        double days = NumberText.Read(text[..wordAt].Trim()).Value;
        string clock = text[(wordAt + "day".Length)..].TrimStart('s', ',', ' ');
        return days * SecondsPerDay + Clock(clock);
    }

    // Excel shows a duration as a time of day, "12:01:30 AM", and may put its day zero in front.
    private static double ExcelTimeOfDay(Cell text)
    {
        if (!StampText.TryRead(text, DateOrder.Unknown, out Stamp stamp) || !stamp.HasClock || stamp.HasOffset)
            return double.NaN;
        bool hasRealDate = stamp.HasDate && new DateTime(stamp.Ticks).Year > YearOfExcelDayZero;
        return hasRealDate ? double.NaN : (double)stamp.TimeOfDay / TimeSpan.TicksPerSecond;
    }

    // 1h 30m, or PT1H30M of ISO 8601, in lower case.
    private static double WithUnits(string text, char decimalMark)
    {
        bool isIso = text[0] == 'p';
        bool inIsoDate = isIso;
        double total = 0;
        double previousUnit = double.PositiveInfinity;
        int i = isIso ? 1 : 0;
        while (i < text.Length)
        {
            bool endsIsoDate = inIsoDate && text[i] == 't';
            if (endsIsoDate)
                inIsoDate = false;
            if (endsIsoDate || text[i] == ' ')
            {
                i++;
                continue;
            }

            WrittenNumber number = NextNumber(text, ref i);
            double amount = isIso ? number.Value : Settled(number, decimalMark);
            double unit = NextUnit(text, ref i, mostLetters: isIso ? 1 : text.Length);

            // Units run from large to small, so that one written twice is refused and not added up.
            if (double.IsNaN(unit) || unit >= previousUnit)
                return double.NaN;

            // Before the T of ISO 8601, M is months, which have no fixed length.
            if (inIsoDate && unit != SecondsPerDay)
                return double.NaN;

            // A double cannot hold 0.001 exactly, so milliseconds are divided.
            total += unit < 1 ? amount / 1000 : amount * unit;
            previousUnit = unit;
        }
        return double.IsPositiveInfinity(previousUnit) ? double.NaN : total;
    }

    private static WrittenNumber NextNumber(string text, ref int i)
    {
        int start = i;
        while (i < text.Length && (CellText.IsDigit(text[i]) || text[i] is '.' or ',' or ' '))
            i++;
        return NumberText.Read(text[start..i].Trim());
    }

    private static double NextUnit(string text, ref int i, int mostLetters)
    {
        int start = i;
        while (i < text.Length && i - start < mostLetters && char.IsLetter(text[i]))
            i++;
        return Unit(text[start..i]);
    }

    // With no mark known, 1.500s is read as a script would mean it, but 1,500s is as likely either way.
    private static double Settled(WrittenNumber number, char decimalMark)
    {
        if (decimalMark != '\0')
            return number.With(decimalMark);
        return number.IsAmbiguous && number.Mark == ',' ? double.NaN : number.Value;
    }
}
