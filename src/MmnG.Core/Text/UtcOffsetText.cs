namespace MmnG;

/// <summary>Reads a stamp's offset from UTC, in minutes.</summary>
internal static class UtcOffsetText
{
    // No zone lies further from UTC.
    private const int MostHours = 14;

    /// <summary>Z, UTC, +01:00, UTC-0500 and the like, from a position to the end of the text.</summary>
    public static bool TryRead(Cell text, int i, out short offset)
    {
        offset = 0;
        int start = i;
        while (i < text.Length && char.IsLetter(text[i]))
            i++;

        // Other names are refused, because one such as CST or IST stands for several zones.
        Cell name = text.Part(start, i - start);
        if (name.Length > 0 && !IsNameOfUtc(name))
            return false;
        if (i == text.Length)
            return name.Length > 0;
        return TrySignedTime(text, i, out offset);
    }

    private static bool IsNameOfUtc(Cell name) => name.Is("Z") || name.Is("UTC") || name.Is("GMT");

    private static bool TrySignedTime(Cell text, int i, out short offset)
    {
        offset = 0;
        if (text[i] is not ('+' or '-'))
            return false;
        int sign = text[i] == '-' ? -1 : 1;
        i++;

        int hours = StampText.Digits(text, ref i, 2);
        if (i < text.Length && text[i] == ':')
            i++;
        int minutes = i < text.Length ? StampText.Digits(text, ref i, 2) : 0;
        offset = (short)(sign * (hours * 60 + minutes));
        return i == text.Length && hours is >= 0 and <= MostHours && minutes is >= 0 and < 60;
    }
}
