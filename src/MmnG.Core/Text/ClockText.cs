namespace MmnG;

/// <summary>Reads the clock of a stamp: h:mm, then perhaps seconds with a fraction, AM or PM, and an offset.</summary>
internal static class ClockText
{
    private const int HoursPerHalfDay = 12;

    /// <summary>Reads from a position, at or after which there is a colon, to the end of the text.</summary>
    [MethodImpl(Compilation.Hot)]
    public static bool TryRead(Cell text, int i, ref Stamp stamp)
    {
        int hour = StampText.Digits(text, ref i, 2);
        if (!TrySkip(text, ref i, ':'))
            return false;
        int minute = StampText.Digits(text, ref i, 2);
        int second = 0;
        long fractionTicks = 0;
        if (TrySkip(text, ref i, ':'))
        {
            second = StampText.Digits(text, ref i, 2);
            fractionTicks = FractionTicks(text, ref i);
        }

        SkipSpace(text, ref i);
        bool hasHalfDay = i + 1 < text.Length && text[i] is 'A' or 'a' or 'P' or 'p';
        if (hasHalfDay && !TryHalfDay(text, ref i, ref hour))
            return false;
        if (!TrySet(hour, minute, second, ref stamp))
            return false;
        stamp.Ticks += fractionTicks;
        return i == text.Length || UtcOffsetText.TryRead(text, i, out stamp.Offset);
    }

    /// <summary>Reads by position a text that is just h:mm:ss or hh:mm:ss, and perhaps a space and AM or PM.</summary>
    [MethodImpl(Compilation.Inline)]
    public static bool TryReadPlain(Cell text, ref Stamp stamp)
    {
        bool hasHalfDay = text.Length > "h:mm:ss ".Length && text[^1] == 'M' && text[^3] == ' ';
        int hourDigits = text.Length - (hasHalfDay ? ":mm:ss PM".Length : ":mm:ss".Length);
        if (hourDigits is not (1 or 2) || text[hourDigits] != ':' || text[hourDigits + 3] != ':')
            return false;

        int hour = hourDigits == 2 ? StampText.TwoDigits(text, 0) : OneDigit(text[0]);
        int minute = StampText.TwoDigits(text, hourDigits + 1);
        int second = StampText.TwoDigits(text, hourDigits + 4);
        return TrySet(hasHalfDay ? HourOfDay(hour, text[^2]) : hour, minute, second, ref stamp);
    }

    /// <summary>Gives a stamp its time of day, if there is such a time. The date is added afterwards.</summary>
    [MethodImpl(Compilation.Inline)]
    public static bool TrySet(int hour, int minute, int second, ref Stamp stamp)
    {
        if (hour is < 0 or >= 24 || minute is < 0 or >= 60 || second is < 0 or >= 60)
            return false;
        stamp.Ticks = (hour * 3600 + minute * 60 + second) * TimeSpan.TicksPerSecond;
        stamp.HasClock = true;
        return true;
    }

    /// <summary>On the 24-hour clock, by the first letter of AM or PM. −1 if there is no such hour.</summary>
    [MethodImpl(Compilation.Inline)]
    private static int HourOfDay(int hour, char half)
    {
        if (hour is < 0 or > HoursPerHalfDay)
            return -1;
        if (half is 'A' or 'a')
            return hour % HoursPerHalfDay;
        return half is 'P' or 'p' ? hour % HoursPerHalfDay + HoursPerHalfDay : -1;
    }

    [MethodImpl(Compilation.Inline)]
    private static int OneDigit(char c) => CellText.IsDigit(c) ? c - '0' : -1;

    [MethodImpl(Compilation.Inline)]
    private static long FractionTicks(Cell text, ref int i)
    {
        if (!TrySkip(text, ref i, '.') && !TrySkip(text, ref i, ','))
            return 0;
        long ticks = 0;
        long place = TimeSpan.TicksPerSecond;
        for (; i < text.Length && CellText.IsDigit(text[i]); i++)
        {
            place /= 10;
            ticks += place * (text[i] - '0');
        }
        return ticks;
    }

    /// <summary>Reads AM, PM, a.m. or p.m., and moves the hour to the 24-hour clock.</summary>
    [MethodImpl(Compilation.Inline)]
    private static bool TryHalfDay(Cell text, ref int i, ref int hour)
    {
        hour = HourOfDay(hour, text[i]);
        if (text[i + 1] is 'M' or 'm')
            i += "PM".Length;
        else if (i + 3 < text.Length && text.Part(i + 1, 3).Is(".m."))
            i += "p.m.".Length;
        else
            return false;
        SkipSpace(text, ref i);
        return true;
    }

    [MethodImpl(Compilation.Inline)]
    private static bool TrySkip(Cell text, ref int i, char expected)
    {
        if (i >= text.Length || text[i] != expected)
            return false;
        i++;
        return true;
    }

    [MethodImpl(Compilation.Inline)]
    private static void SkipSpace(Cell text, ref int i)
    {
        while (i < text.Length && char.IsWhiteSpace(text[i]))
            i++;
    }
}
