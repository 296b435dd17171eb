using System.Runtime.CompilerServices;

namespace MmnG;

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
