namespace MmnG;

/// <summary>The spellings of time that only interval tables have: ranges, bare hours and 24:00.</summary>
internal static class IntervalSpelling
{
    private const int HoursPerDay = 24;
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const string HalfDay = @"[ap]\.?m\.?";
    private const string Clock = $@"[0-9]{{1,2}}(?:[:.h]?[0-9]{{2}}){{0,2}}h?\s*(?:{HalfDay})?";
    private const string Dash = @"\s*(?:[-\u2013\u2014]|to|bis)\s*";

    // After a date the dash needs a space, or it would be that of an offset: 08:00-05:00.
    private static readonly Regex[] Ranges =
    [
        new($@"^(?<from>{Clock}){Dash}(?<to>{Clock})$", AnyCase),
        new(@"^(?<from>.*[0-9]:[0-9].*?)(?:\s+(?:-|to|bis)\s+|\s*[\u2013\u2014]\s*)(?<to>.*[0-9]:[0-9].*)$", AnyCase),
        new(@"^(?<from>[-0-9]+T[^/]+)/(?<to>[-0-9]+T[^/]+)$"),
    ];

    private static readonly Regex DatedRange = new(
        @"^(?<from>.+\s(?<a>[0-9]{1,2}:[0-9]{2}))-(?<to>[0-9]{1,2}:[0-9]{2})$"
    );
    private static readonly Regex BareHour = new($@"(?<=^|\s)([0-9]{{1,2}})\s*({HalfDay})$", AnyCase);
    private static readonly Regex OtherMark = new(
        @"^([1-9]|[0-2][0-9]|0(?=h|\.[03]0$))(?:[.h]([0-5][05])|h)$",
        AnyCase
    );
    private static readonly Regex EndOfDay = new(@"(?<=^|[\sT])24:00(:00)?$|^1\.00:00:00$");
    private static readonly Regex ZeroDecimal = new("(?<=^[0-9]{1,4})[.,]0$");
    private static readonly Regex BareClock = new("^(0?[1-9]|1[0-2]):[0-9]{2}(:00)?$");
    private static readonly Regex EndsInHalfDay = new($"{HalfDay}$", AnyCase);

    /// <summary>The start and the end of a range; the end is null for any other text.</summary>
    public static (string Start, string? End) Split(string text)
    {
        if (text.Length > 2 * CellText.LongestValue)
            return (text, null);

        Match? range = Ranges.Select(form => form.Match(text)).FirstOrDefault(match => match.Success);
        range ??= DatedRangeIn(text);
        if (range is null)
            return (text, null);

        string start = range.Groups["from"].Value.Trim();
        string end = range.Groups["to"].Value.Trim();
        return (WithHalfDayOf(end, start), end);
    }

    /// <summary>A clock as the reader of stamps knows it.</summary>
    /// <param name="text">A start or an end.</param>
    /// <param name="digits">How the column writes a clock in digits alone, or null if such digits are hours.</param>
    public static string Plain(string text, DigitClock? digits)
    {
        text = WithoutZeroDecimal(text);
        if (digits is not null && digits.TryRead(text, out Stamp stamp))
            return new TimeSpan(stamp.Ticks).ToString("c", CultureInfo.InvariantCulture);
        if (text.Length is 1 or 2 && text.All(CellText.IsDigit))
            return text + ":00";
        if (OtherMark.Match(text) is { Success: true } clock)
            return $"{clock.Groups[1].Value}:{clock.Groups[2].Value.PadLeft(2, '0')}";
        return BareHour.Replace(text, "$1:00 $2");
    }

    /// <summary>Programs that hold hours as decimal numbers write 8 as 8.0.</summary>
    public static string WithoutZeroDecimal(string text) => ZeroDecimal.Replace(text, "");

    /// <summary>Gives a start the AM or PM that only its end has, if that puts it at most an hour before.</summary>
    public static string JustBefore(string end, string start)
    {
        if (!EndsInHalfDay.IsMatch(end) || !BareClock.IsMatch(start))
            return start;

        string meant = WithHalfDayOf(end, start);
        long? ticks = (TimeOfDay(end) - TimeOfDay(meant) + TimeSpan.TicksPerDay) % TimeSpan.TicksPerDay;
        return ticks is > 0 and <= TimeSpan.TicksPerHour ? meant : start;
    }

    /// <summary>Respells 24:00 as the 00:00 of the same day.</summary>
    public static bool TryEndOfDay(string text, out string midnight)
    {
        midnight = EndOfDay.Replace(text == "2400" ? "24:00" : text, "00:00");
        return midnight != text;
    }

    /// <summary>Whether bare numbers can be the hours of a day, and not the numbers of its intervals.</summary>
    public static bool AreHours(IEnumerable<string> values) =>
        values.All(value => !(NumberText.Read(value).Value >= HoursPerDay));

    private static long? TimeOfDay(string text) =>
        StampText.TryRead(Plain(text, null), DateOrder.Unknown, out Stamp stamp) ? stamp.TimeOfDay : null;

    // What follows the dash is an end if it is at most an hour after the clock, and else an offset.
    private static Match? DatedRangeIn(string text)
    {
        Match match = DatedRange.Match(text);
        if (!match.Success)
            return null;

        // Read as m:ss, the two clocks give minutes of the day.
        double start = DurationText.Seconds(match.Groups["a"].Value, '.');
        double end = DurationText.Seconds(match.Groups["to"].Value, '.');
        const int MinutesPerDay = HoursPerDay * 60;
        return (end - start + MinutesPerDay) % MinutesPerDay is > 0 and <= 60 ? match : null;
    }

    // "1:00-1:30 PM" starts in the afternoon, and "11:30-12:00 PM" in the morning.
    private static string WithHalfDayOf(string end, string start)
    {
        Match half = EndsInHalfDay.Match(end);
        if (!half.Success || EndsInHalfDay.IsMatch(start))
            return start;

        string same = $"{start} {half.Value}";
        bool isAfterEnd = TimeOfDay(same) > TimeOfDay(end);
        if (!isAfterEnd)
            return same;
        return start + (half.Value[0] is 'p' or 'P' ? " AM" : " PM");
    }
}
