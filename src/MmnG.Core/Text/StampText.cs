namespace MmnG;

/// <summary>
/// Reads the usual spellings of a stamp. DateTime.Parse would guess the order of day and month, and use the machine's
/// zone.
/// </summary>
internal static class StampText
{
    private const string PlainIsoShape = "yyyy-MM-dd HH:mm:ss";

    public static bool TryRead(Cell text, DateOrder order, out Stamp stamp)
    {
        stamp = new() { Offset = Stamp.NoOffset };

        return TryReadPlainIso(text, ref stamp) || TryAnyForm(text, order, ref stamp);
    }

    /// <summary>Most logs write this one shape, which can be read by position.</summary>
    [MethodImpl(Compilation.Inline)]
    public static bool TryReadPlainIso(Cell text, ref Stamp stamp)
    {
        if (!HasPlainIsoShape(text))
            return false;

        int century = TwoDigits(text, 0);
        int year = TwoDigits(text, 2);
        int hour = TwoDigits(text, 11);
        int minute = TwoDigits(text, 14);
        int second = TwoDigits(text, 17);
        return century >= 0
            && year >= 0
            && ClockText.TrySet(hour, minute, second, ref stamp)
            && DateText.TryAdd(century * 100 + year, TwoDigits(text, 5), TwoDigits(text, 8), ref stamp);
    }

    /// <summary>The clock begins with the digits before the first colon. −1 if there is no colon.</summary>
    [MethodImpl(Compilation.Inline)]
    public static int ClockAt(Cell text)
    {
        int clockAt = text.IndexOf(':');
        while (clockAt > 0 && CellText.IsDigit(text[clockAt - 1]))
            clockAt--;
        return clockAt;
    }

    /// <summary>The number that up to so many digits spell, or −1 if there is none.</summary>
    [MethodImpl(Compilation.Inline)]
    public static int Digits(Cell text, ref int i, int most)
    {
        int start = i;
        int value = 0;
        for (; i < text.Length && i - start < most && CellText.IsDigit(text[i]); i++)
            value = value * 10 + (text[i] - '0');
        return i > start ? value : -1;
    }

    /// <summary>The number that exactly two digits spell, or −1.</summary>
    [MethodImpl(Compilation.Inline)]
    public static int TwoDigits(Cell text, int at)
    {
        if (CellText.IsDigit(text[at]) && CellText.IsDigit(text[at + 1]))
            return (text[at] - '0') * 10 + (text[at + 1] - '0');
        return -1;
    }

    [MethodImpl(Compilation.Inline)]
    private static bool HasPlainIsoShape(Cell text) =>
        text.Length == PlainIsoShape.Length
        && text[4] == '-'
        && text[7] == '-'
        && text[10] is ' ' or 'T'
        && text[13] == ':'
        && text[16] == ':';

    [MethodImpl(Compilation.Hot)]
    private static bool TryAnyForm(Cell text, DateOrder order, ref Stamp stamp)
    {
        if (text.Length is 0 or > CellText.LongestValue)
            return false;

        int clockAt = ClockAt(text);
        if (clockAt < 0)
            return TryWithoutColon(text, order, ref stamp);
        if (!ClockText.TryRead(text, clockAt, ref stamp))
            return false;
        return clockAt == 0 || DateText.TryRead(text.Part(0, clockAt), order, ref stamp);
    }

    [MethodImpl(Compilation.Hot)]
    private static bool TryWithoutColon(Cell text, DateOrder order, ref Stamp stamp)
    {
        if (CompactStampText.HasShape(text))
            return CompactStampText.TryRead(text, ref stamp);

        WrittenNumber number = NumberText.Read(text);
        if (number.IsNumber)
            return NumericStampText.TryRead(text, number, ref stamp);
        return DateText.TryRead(text, order, ref stamp);
    }
}

/// <summary>Reads stamps without separators: yyyyMMdd, and then perhaps HHmmss after a T, a space or nothing.</summary>
internal static class CompactStampText
{
    private const int DateLength = 8;
    private const int ClockLength = 6;

    /// <summary>No Unix time or Excel serial that we accept has 8 or 14 digits, so these cannot be mistaken.</summary>
    [MethodImpl(Compilation.Inline)]
    public static bool HasShape(Cell text)
    {
        int digits = 0;
        while (digits < text.Length && CellText.IsDigit(text[digits]))
            digits++;
        if (digits == text.Length)
            return digits is DateLength or DateLength + ClockLength;
        return digits == DateLength && text.Length > DateLength + ClockLength && text[DateLength] is 'T' or ' ';
    }

    /// <summary>Reads text that <see cref="HasShape"/>.</summary>
    public static bool TryRead(Cell text, ref Stamp stamp)
    {
        if (text.Length > DateLength && !ClockText.TryRead(ClockWithColons(text), 0, ref stamp))
            return false;
        int year = StampText.TwoDigits(text, 0) * 100 + StampText.TwoDigits(text, 2);
        int month = StampText.TwoDigits(text, 4);
        int day = StampText.TwoDigits(text, 6);
        return DateText.TryAdd(year, month, day, ref stamp);
    }

    // With colons, the usual reader of clocks can take the fraction and the offset that may follow.
    private static string ClockWithColons(Cell text)
    {
        int hourAt = CellText.IsDigit(text[DateLength]) ? DateLength : DateLength + 1;
        int hour = StampText.TwoDigits(text, hourAt);
        int minute = StampText.TwoDigits(text, hourAt + 2);
        string fromSeconds = text.From(hourAt + 4).ToString();
        return Invariant($"{hour}:{minute}:{fromSeconds}");
    }
}
