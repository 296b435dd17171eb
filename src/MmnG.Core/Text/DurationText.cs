namespace MmnG;

/// <summary>Reads durations that carry their own unit: clock text, ISO 8601, and text such as 1m30s. NaN is a failure.</summary>
internal static class DurationText
{
    /// <param name="text">The duration.</param>
    /// <param name="decimalMark">Settles 1,500ms; with 0, such text is refused.</param>
    public static double Seconds(Cell text, char decimalMark)
    {
        if (text.Length is 0 or > 64)
            return double.NaN;
        if (text[0] == '-')
            return text.Length > 1 && text[1] != '-'
                ? -Seconds(text.Part(1, text.Length - 1), decimalMark)
                : double.NaN;
        if (text.IndexOf(':') < 0)
            return WithUnits(text.ToString(), decimalMark);
        return Clock(text) is >= 0 and double seconds ? seconds : DressedClock(text);
    }

    /// <summary>The seconds in a unit's name, or NaN.</summary>
    public static double Unit(string name) =>
        name switch
        {
            "ms" or "msec" or "msecs" or "millis" or "millisecond" or "milliseconds" or "millisekunden" => 0.001,
            "s" or "sec" or "secs" or "second" or "seconds" or "sek" or "sekunden" => 1,
            "m" or "min" or "mins" or "minute" or "minutes" or "minuten" => 60,
            "h" or "hr" or "hrs" or "hour" or "hours" => 3600,
            "d" or "day" or "days" => 86400,
            _ => double.NaN,
        };

    // m:ss, h:mm:ss, d:hh:mm:ss or d.hh:mm:ss, with a fraction.
    private static double Clock(Cell text)
    {
        long total = 0;
        int parts = 0,
            i = 0;
        bool hasDays = false;
        while (true)
        {
            int start = i,
                value = 0;
            for (; i < text.Length && CellText.IsDigit(text[i]) && i - start < 8; i++)
                value = value * 10 + (text[i] - '0');
            int radix = hasDays && parts == 1 ? 24 : 60;
            if (parts > 0 && (i == start || i - start > 2 || value >= radix))
                return double.NaN;
            total = total * radix + value;
            parts++;
            if (parts == 1 && i < text.Length)
                hasDays = text[i] == '.' || (text.Length >= 10 && Colons(text) == 3);
            if (i == text.Length || !(text[i] == ':' || (parts == 1 && hasDays)))
                break;
            i++;
        }
        if (hasDays ? parts != 4 : parts is < 2 or > 3)
            return double.NaN;
        if (i == text.Length)
            return total;
        return
            text[i] is '.' or ','
            && NumberText.Read("0." + text.Part(i + 1, text.Length - i - 1).ToString()) is { Value: < 1 } fraction
            ? total + fraction.Value
            : double.NaN;
    }

    private static int Colons(Cell text)
    {
        int colons = 0;
        foreach (char c in text)
            colons += c == ':' ? 1 : 0;
        return colons;
    }

    // pandas writes "0 days 00:01:30". Excel dresses a duration as "12:01:30 AM", or puts its day zero in front.
    private static double DressedClock(Cell cell)
    {
        string text = cell.ToString();
        int days = text.IndexOf("day", StringComparison.OrdinalIgnoreCase);
        if (days > 0)
            return NumberText.Read(text.Remove(days).Trim()).Value * 86400
                + Clock(text.Remove(0, days + 3).TrimStart('s', ',', ' '));
        bool isTime = StampText.TryRead(cell, DateOrder.Unknown, out Stamp stamp) && stamp.HasClock && !stamp.HasOffset;
        return isTime && (!stamp.HasDate || new DateTime(stamp.Ticks).Year <= 1900)
            ? (double)stamp.TimeOfDay / TimeSpan.TicksPerSecond
            : double.NaN;
    }

    private static double WithUnits(string text, char decimalMark)
    {
        text = text.ToLowerInvariant();
        bool iso = text[0] == 'p',
            inTime = !iso;
        double total = 0,
            previousUnit = double.PositiveInfinity;
        for (int i = iso ? 1 : 0; i < text.Length; )
        {
            if (text[i] == ' ' || (text[i] == 't' && !inTime))
            {
                inTime |= text[i++] == 't';
                continue;
            }
            int start = i;
            while (i < text.Length && (CellText.IsDigit(text[i]) || text[i] is '.' or ',' or ' '))
                i++;
            WrittenNumber number = NumberText.Read(text.Substring(start, i - start).Trim());
            for (start = i; i < text.Length && char.IsLetter(text[i]) && (!iso || i == start); )
                i++;

            // Before the T of ISO 8601, M is months.
            double unit = Unit(text.Substring(start, i - start));
            if (
                !(unit < previousUnit)
                || (!inTime && unit != 86400)
                || (!iso && number.IsAmbiguous && decimalMark == '\0' && number.Mark == ',')
            )
                return double.NaN;
            double amount = iso || decimalMark == '\0' ? number.Value : number.With(decimalMark);
            total += unit < 1 ? amount / 1000 : amount * unit;
            previousUnit = unit;
        }
        return double.IsPositiveInfinity(previousUnit) ? double.NaN : total;
    }
}
