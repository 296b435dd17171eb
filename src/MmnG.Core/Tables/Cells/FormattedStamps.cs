namespace MmnG;

/// <summary>Stamps that only -DateFormat or a culture can read.</summary>
internal static class FormattedStamps
{
    // A year and a day at the least, so that a word or a bare clock is not given today's date.
    private const int FewestDigitsOfADate = 5;

    public static bool TryDateFormat(string text, TableOptions options, out Stamp stamp)
    {
        const DateTimeStyles Styles = DateTimeStyles.AssumeUniversal | DateTimeStyles.AllowWhiteSpaces;
        CultureInfo culture = options.Culture ?? CultureInfo.InvariantCulture;
        foreach (string format in options.DateFormat ?? [])
        {
            if (DateTimeOffset.TryParseExact(text, FormsOf(format), culture, Styles, out DateTimeOffset parsed))
                return TryTakeAsFormatted(parsed, text, format, out stamp);
        }
        stamp = default;
        return false;
    }

    /// <summary>Export-Csv writes a date in the culture's general format, whatever its calendar and its marks.</summary>
    public static bool TryAsExported(string text, CultureInfo culture, out Stamp stamp)
    {
        const DateTimeStyles Styles = DateTimeStyles.AssumeUniversal | DateTimeStyles.AllowWhiteSpaces;
        stamp = default;
        return DateTimeOffset.TryParseExact(text, "G", culture, Styles, out DateTimeOffset parsed)
            && TryTake(parsed, hasOffset: false, out stamp);
    }

    /// <summary>For what Export-Csv writes, and for the names of months in another language than English.</summary>
    public static bool TryCulture(string text, TableOptions options, out Stamp stamp)
    {
        stamp = default;
        if (options.DateFormat is not null)
            return false;

        // A usual spelling comes here only if it contradicts the order of the table's other dates.
        bool isUsual = StampText.TryRead(text, DateOrder.Unknown, out _);
        if (!isUsual && TryAsExported(text, options.Culture ?? CultureInfo.CurrentCulture, out stamp))
            return true;
        if (options.Culture is null)
            return false;
        if (!text.Any(char.IsLetter) || text.Count(CellText.IsDigit) < FewestDigitsOfADate)
            return false;
        if (!DateTimeOffset.TryParse(text, options.Culture, DateTimeStyles.AssumeUniversal, out DateTimeOffset parsed))
            return false;

        bool isUtc = EndsInUtc(text) || text.EndsWith("+00:00", StringComparison.Ordinal);
        return TryTake(parsed, hasOffset: isUtc || parsed.Offset != TimeSpan.Zero, out stamp);
    }

    // A single letter is one of .NET's standard formats.
    private static bool MayHaveClock(string format) => format.IndexOfAny(['H', 'h']) >= 0 || format.Length == 1;

    // People give the format of the date alone, and expect the time after it to be understood.
    private static string[] FormsOf(string format)
    {
        if (MayHaveClock(format))
            return [format];
        return [format, format + " H:mm:ss", format + " H:mm", format + " h:mm:ss tt", format + " h:mm tt"];
    }

    private static bool TryTakeAsFormatted(DateTimeOffset parsed, string text, string format, out Stamp stamp)
    {
        bool offsetIsOptional = format.Contains('K') || format is "o" or "O";
        bool endsInOffset = text is [.., '+' or '-', _, _, ':', _, _];
        bool hasOffset = format.Contains('z') || EndsInUtc(text) || (offsetIsOptional && endsInOffset);

        bool isTaken = TryTake(parsed, hasOffset, out stamp);
        stamp.HasClock = (MayHaveClock(format) && format is not ("d" or "D")) || text.Contains(':');

        // .NET gives a bare clock today's date.
        if (format.Length > 1 && !format.Contains('d'))
        {
            stamp.Ticks = stamp.TimeOfDay;
            stamp.HasDate = false;
        }
        return isTaken;
    }

    private static bool EndsInUtc(string text) => text is [.., 'Z'] or [.., 'G', 'M', 'T'] or [.., 'U', 'T', 'C'];

    private static bool TryTake(DateTimeOffset parsed, bool hasOffset, out Stamp stamp)
    {
        stamp = new()
        {
            Ticks = parsed.TimeOfDay.Ticks,
            HasClock = true,
            Offset = hasOffset ? (short)parsed.Offset.TotalMinutes : Stamp.NoOffset,
        };
        return DateText.TryAdd(parsed.Year, parsed.Month, parsed.Day, ref stamp);
    }
}
