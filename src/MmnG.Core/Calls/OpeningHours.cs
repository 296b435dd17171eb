namespace MmnG;

/// <summary>The open minutes of the week, from text such as Mon-Fri 08:00-12:00, 13:00-17:00.</summary>
internal sealed class OpeningHours
{
    private const int DaysPerWeek = 7;
    private const int MinutesPerHour = 60;
    private const int Noon = 12 * MinutesPerHour;
    private const int MinutesPerDay = 24 * MinutesPerHour;
    private const int MinutesPerWeek = DaysPerWeek * MinutesPerDay;
    private const string UsualCure = "Write them like 'Mon-Fri 08:00-20:00', 'Sat 09:00-14:00'";

    // Word processors turn a hyphen into an en dash.
    private static readonly Regex Dash = new(@"\s*[-\u2013]\s*");
    private static readonly Regex Separator = new(@"[\s,;]+");
    private static readonly Regex Clock = new("^([0-9]{1,2}):([0-5][0-9])$");

    // Counted from Monday 00:00, as ticks are.
    private readonly bool[] isOpen = new bool[MinutesPerWeek];

    public OpeningHours(IEnumerable<string> entries)
    {
        foreach (string entry in entries)
        {
            try
            {
                Add(entry);
            }
            catch (FormatException fault)
            {
                throw Problem.InvalidValue.Error(
                    $"-OpeningHours {Wording.Quote(entry)} cannot be read: {fault.Message}.",
                    fault
                );
            }
        }
    }

    [MethodImpl(Compilation.Inline)]
    public bool IsOpenAt(long ticks) => isOpen[ticks / TimeSpan.TicksPerMinute % MinutesPerWeek];

    /// <summary>Whether any time from the start up to, but without, the end is open.</summary>
    public bool IsOpenDuring(long start, long end)
    {
        long firstMinute = start - start % TimeSpan.TicksPerMinute;
        for (long ticks = firstMinute; ticks < end; ticks += TimeSpan.TicksPerMinute)
        {
            if (IsOpenAt(ticks))
                return true;
        }
        return false;
    }

    private static IEnumerable<int> ReadDays(string word)
    {
        string[] ends = word.TrimEnd(':').Split(['-'], 2);
        int first = ReadDay(ends[0]);
        int last = ReadDay(ends[^1]);
        int count = (last - first + DaysPerWeek) % DaysPerWeek + 1;
        return Enumerable.Range(first, count).Select(day => day % DaysPerWeek);
    }

    private static int ReadDay(string name)
    {
        if (Weekdays.Named(name) is { } day)
            return Weekdays.SinceMonday(day);
        throw new FormatException($"{Wording.Quote(name)} is not an English day such as Mon or Monday. {UsualCure}");
    }

    /// <summary>In minutes from the midnight before the start, so the end may lie in the next day.</summary>
    private static (int Start, int End) ReadRange(string word)
    {
        if (word.Split('-') is not [var opens, var closes])
            throw new FormatException($"{Wording.Quote(word)} is not a range of 24-hour times. {UsualCure}");

        int start = ReadClock(opens);
        int end = ReadClock(closes);
        if (start == MinutesPerDay)
            throw new FormatException("a range cannot start at 24:00. Write 00:00, on the next day");
        if (start == end)
            throw new FormatException($"{word} ends when it starts. For a whole day, write 00:00-24:00");
        if (start < end)
            return (start, end);

        // 9:00-5:00 is far more often nine to five than a day of twenty hours.
        bool mayMeanAfternoon = start < Noon + MinutesPerHour && end >= MinutesPerHour && closes[1] == ':';
        if (mayMeanAfternoon)
        {
            throw new FormatException(
                $"{word} could end in the afternoon or in the next morning. "
                    + $"Write the end on the 24-hour clock with two digits, such as 17:00 or 05:00"
            );
        }

        return (start, end + MinutesPerDay);
    }

    private static int ReadClock(string text)
    {
        Match clock = Clock.Match(text);
        if (clock.Success)
        {
            int hour = int.Parse(clock.Groups[1].Value, CultureInfo.InvariantCulture);
            int minute = int.Parse(clock.Groups[2].Value, CultureInfo.InvariantCulture);
            int minutes = hour * MinutesPerHour + minute;
            if (minutes <= MinutesPerDay)
                return minutes;
        }
        throw new FormatException($"{Wording.Quote(text)} is not a time from 00:00 to 24:00. {UsualCure}");
    }

    // Each range holds for the days named last before it, or else for every day.
    private void Add(string entry)
    {
        List<int> days = [.. Enumerable.Range(0, DaysPerWeek)];
        bool daysLackHours = false;
        string[] words = [.. Separator.Split(Dash.Replace(entry, "-")).Where(word => word.Length > 0)];
        foreach (string word in words)
        {
            bool namesDays = char.IsLetter(word[0]);
            if (namesDays && !daysLackHours)
                days.Clear();
            if (namesDays)
                days.AddRange(ReadDays(word));
            else
                Open(days, ReadRange(word));
            daysLackHours = namesDays;
        }

        if (daysLackHours || words.Length == 0)
            throw new FormatException($"it does not end with hours. {UsualCure}");
    }

    private void Open(List<int> days, (int Start, int End) range)
    {
        foreach (int day in days)
        {
            for (int minute = range.Start; minute < range.End; minute++)
                isOpen[(day * MinutesPerDay + minute) % MinutesPerWeek] = true;
        }
    }
}
