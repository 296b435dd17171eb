using System.Runtime.CompilerServices;

namespace MmnG;

/// <summary>Reads the usual spellings of a stamp. DateTime.Parse would guess the order of day and month, and use the machine's zone.</summary>
internal static class StampText
{
    private const long UnixEpoch = 621355968000000000;
    private const long ExcelEpoch = 599264352000000000;

    [MethodImpl(Compilation.Hot)]
    public static bool TryRead(Cell text, DateOrder order, out Stamp stamp)
    {
        stamp = new() { Offset = Stamp.NoOffset };
        if (
            text.Length >= 19
            && text[4] == '-'
            && text[7] == '-'
            && text[10] is ' ' or 'T'
            && text[13] == ':'
            && text[16] == ':'
        )
        {
            int century = Pair(text, 0),
                year = Pair(text, 2),
                hour = Pair(text, 11),
                minute = Pair(text, 14),
                second = Pair(text, 17);
            if (
                text.Length == 19
                && (century | year | hour | minute | second) >= 0
                && hour < 24
                && minute < 60
                && second < 60
            )
            {
                (stamp.Ticks, stamp.HasClock) = ((hour * 3600 + minute * 60 + second) * TimeSpan.TicksPerSecond, true);
                return DateText.TryAdd(century * 100 + year, Pair(text, 5), Pair(text, 8), ref stamp);
            }
        }
        if (text.Length is 0 or > 64)
            return false;

        int clockAt = text.IndexOf(':');
        if (clockAt < 0)
            return WithoutColon(text, order, ref stamp);
        while (clockAt > 0 && CellText.IsDigit(text[clockAt - 1]))
            clockAt--;
        return TryClock(text, clockAt, ref stamp)
            && (clockAt == 0 || DateText.TryRead(text.Part(0, clockAt), order, ref stamp));
    }

    /// <summary>Z, UTC, +01:00, UTC-0500 and the like, from a position to the end of the text.</summary>
    public static bool TryOffset(Cell text, int i, out short offset)
    {
        offset = 0;
        int start = i;
        while (i < text.Length && char.IsLetter(text[i]))
            i++;
        Cell name = text.Part(start, i - start);
        if (name.Length > 0 && !name.Is("Z") && !name.Is("UTC") && !name.Is("GMT"))
            return false;
        if (i == text.Length)
            return name.Length > 0;
        if (text[i] is not ('+' or '-'))
            return false;

        int sign = text[i++] == '-' ? -1 : 1,
            hours = Digits(text, ref i, 2);
        i += i < text.Length && text[i] == ':' ? 1 : 0;
        int minutes = i < text.Length ? Digits(text, ref i, 2) : 0;
        offset = (short)(sign * (hours * 60 + minutes));
        return i == text.Length && hours is >= 0 and <= 14 && minutes is >= 0 and < 60;
    }

    /// <summary>The number that up to so many digits spell, or −1 if there is none.</summary>
    public static int Digits(Cell text, ref int i, int most)
    {
        int start = i,
            value = 0;
        for (; i < text.Length && i - start < most && CellText.IsDigit(text[i]); i++)
            value = value * 10 + (text[i] - '0');
        return i > start ? value : -1;
    }

    [MethodImpl(Compilation.Inline)]
    private static int Pair(Cell text, int at) =>
        CellText.IsDigit(text[at]) && CellText.IsDigit(text[at + 1])
            ? (text[at] - '0') * 10 + (text[at + 1] - '0')
            : -1;

    private static bool TryClock(Cell text, int i, ref Stamp stamp)
    {
        int hour = Digits(text, ref i, 2),
            second = 0;
        if (text[i++] != ':')
            return false;
        int minute = Digits(text, ref i, 2);
        long fraction = 0;
        if (i < text.Length && text[i] == ':')
        {
            i++;
            second = Digits(text, ref i, 2);
            if (i < text.Length && text[i] is '.' or ',')
            {
                long place = TimeSpan.TicksPerSecond;
                for (i++; i < text.Length && CellText.IsDigit(text[i]); i++)
                    fraction += (place /= 10) * (text[i] - '0');
            }
        }

        SkipSpace(text, ref i);
        if (i + 1 < text.Length && text[i] is 'A' or 'a' or 'P' or 'p')
        {
            int length =
                text[i + 1] is 'M' or 'm' ? 2
                : i + 3 < text.Length && text.Part(i + 1, 3).Is(".m.") ? 4
                : 0;
            if (length == 0 || hour is < 0 or > 12)
                return false;
            hour = hour % 12 + (text[i] is 'P' or 'p' ? 12 : 0);
            i += length;
            SkipSpace(text, ref i);
        }
        (stamp.Ticks, stamp.HasClock) = (
            (hour * 3600 + minute * 60 + second) * TimeSpan.TicksPerSecond + fraction,
            true
        );
        return hour is >= 0 and < 24
            && minute is >= 0 and < 60
            && second is >= 0 and < 60
            && (i == text.Length || TryOffset(text, i, out stamp.Offset));
    }

    private static void SkipSpace(Cell text, ref int i)
    {
        while (i < text.Length && char.IsWhiteSpace(text[i]))
            i++;
    }

    // Unix time, an Excel serial, yyyyMMdd with or without HHmmss, or a date alone.
    private static bool WithoutColon(Cell text, DateOrder order, ref Stamp stamp)
    {
        int digits = 0;
        while (digits < text.Length && CellText.IsDigit(text[digits]))
            digits++;
        if (
            (digits == 14 && text.Length == 14)
            || (digits == 8 && (text.Length == 8 || (text.Length >= 15 && text[8] is 'T' or ' ')))
        )
        {
            int at = digits == 14 ? 8 : 9;
            string clock =
                text.Length == 8
                    ? ""
                    : Invariant($"{Pair(text, at)}:{Pair(text, at + 2)}:")
                        + text.Part(at + 4, text.Length - at - 4).ToString();
            return (clock.Length == 0 || TryClock(clock, 0, ref stamp))
                && DateText.TryAdd(Pair(text, 0) * 100 + Pair(text, 2), Pair(text, 4), Pair(text, 6), ref stamp);
        }

        WrittenNumber number = NumberText.Read(text);
        if (!number.IsNumber)
            return DateText.TryRead(text, order, ref stamp);

        // An exponent means that a spreadsheet has rounded the stamp away.
        double value = number.Value;
        if (value >= 1 && (text.IndexOf('E') >= 0 || text.IndexOf('e') >= 0))
            return false;
        (stamp.HasDate, stamp.HasClock) = (value >= 1, value is < 1 or > 1e5 || value != Math.Floor(value));
        if (value is >= 1e8 and < 7e9 or >= 3e11 and < 7e12)
            (stamp.Ticks, stamp.Offset) = (
                UnixEpoch + (long)Math.Round(value < 7e9 ? value * 1000 : value) * TimeSpan.TicksPerMillisecond,
                0
            );
        else if (value is >= 0 and < 1 or >= 20_000 and < 100_000)
            stamp.Ticks = (stamp.HasDate ? ExcelEpoch : 0) + DayFractionTicks(value, number.Decimals);
        else
            return false;
        return true;
    }

    /// <summary>Days in ticks, to the second if the written decimals cannot tell it from one, else to the millisecond.</summary>
    public static long DayFractionTicks(double days, int decimals)
    {
        double seconds = days * 86400,
            whole = Math.Round(seconds);
        bool isWhole = Math.Abs(seconds - whole) <= 43200 * Math.Pow(10, -decimals);
        return (long)Math.Round((isWhole ? whole : seconds) * 1000) * TimeSpan.TicksPerMillisecond;
    }
}
