namespace MmnG;

/// <summary>A date in the columns Year, Month and Day. A part that is blank is that of the row above.</summary>
internal sealed class DateParts(int year, int[] months, int day, CultureInfo[] cultures)
{
    // It keeps the days of a table without a year apart, and has a 29 February.
    private const string StandInYear = "2000";
    private const int ShortestMonthName = 3;

    private static readonly string[] KnownLanguages = ["de", "fr", "es", "nl"];

    private readonly Dictionary<string, int?> monthNumbers = [];
    private string[] above = ["", "", ""];

    public bool HasYear => year >= 0;

    /// <summary>Null unless the table has a month and its day, and no whole date.</summary>
    public static DateParts? Find(TableHead head, IntervalTableOptions options)
    {
        int[] Where(Func<string, bool> isNamed) =>
            [.. Enumerable.Range(0, head.Names.Length).Where(column => isNamed(head.Names[column]))];

        bool HasDates(int column) => head.Values(column).Any(value => IsWholeDate(value, options));
        bool HasNumbers(int column) => head.Values(column).Any(value => NumberOf(value) is >= 1 and <= 31);

        int[] months = Where(IntervalVocabulary.NamesMonth);
        if (months.Length == 0)
            return null;

        int[] days = Where(IntervalVocabulary.NamesDayOfMonth);
        int[] named = Where(name => options.StartColumn?.Any(given => CellText.Is(name, given)) is true);
        bool hasWholeDate = days.Concat(named).Concat(Where(IntervalVocabulary.NamesTime)).Any(HasDates);
        if (hasWholeDate || Array.FindAll(days, HasNumbers) is not [var day, ..])
            return null;

        int year = Where(IntervalVocabulary.NamesYear).DefaultIfEmpty(-1).First();
        return new(year, months, day, [.. CulturesFor(options.Culture)]);
    }

    public static (int Hour, int Minute)? FindClock(string[] names)
    {
        int hour = Array.FindIndex(names, IntervalVocabulary.NamesHour);
        int minute = Array.FindIndex(names, IntervalVocabulary.NamesMinute);
        return hour >= 0 && minute >= 0 ? (hour, minute) : null;
    }

    public static string ClockOf(string hour, string minute) =>
        NumberOf(hour) is { } hours && NumberOf(minute) is { } minutes ? Invariant($"{hours}:{minutes:00}") : hour;

    public void Restart() => above = ["", "", ""];

    /// <summary>With the year first. Parts that make no date are given as written, for the error to show.</summary>
    public string DateOf(string[] cells)
    {
        string[] monthCells = [.. months.Select(column => cells[column]).Where(cell => cell.Length > 0)];
        string[] parts = [HasYear ? cells[year] : "", string.Join("|", monthCells), cells[day]];
        if (parts.Any(part => TotalLabels.IsPossible(part)))
            return "";

        // Below a new month, the day of the row above no longer holds.
        for (int i = 0; i < parts.Length && (parts[i].Length == 0 || parts[i] == above[i]); i++)
            parts[i] = above[i];
        above = parts;

        int?[] monthsMeant = [.. parts[1].Split('|').Select(MonthOf).OfType<int>().Distinct().Cast<int?>()];
        int? fullYear = NumberOf(HasYear ? parts[0] : StandInYear);
        if (fullYear is null || monthsMeant is not [var month] || NumberOf(parts[2]) is not { } dayOfMonth)
            return string.Join(" | ", parts.Where(part => part.Length > 0));
        return Invariant($"{DateText.FullYear(fullYear.Value)}-{month:00}-{dayOfMonth:00}");
    }

    private static bool IsWholeDate(string text, TableOptions options) =>
        StampCells.TryPeek(text, options, out Stamp stamp) && stamp.HasDate && NumberOf(text) is not <= 2400;

    // No part of a date has decimals, so the mark in 2,026 groups thousands.
    private static int? NumberOf(string text)
    {
        WrittenNumber written = NumberText.Read(text);
        double number = written.IsAmbiguous ? Math.Max(written.With('.'), written.With(',')) : written.Value;
        return number is >= 0 and < int.MaxValue && number % 1 == 0 ? (int)number : null;
    }

    private static IEnumerable<CultureInfo> CulturesFor(CultureInfo? given)
    {
        CultureInfo[] installed = CultureInfo.GetCultures(CultureTypes.NeutralCultures);
        IEnumerable<CultureInfo> known = installed.Where(culture => KnownLanguages.Contains(culture.Name));
        CultureInfo[] all = [given ?? CultureInfo.InvariantCulture, CultureInfo.CurrentCulture, .. known];
        return all.Append(CultureInfo.InvariantCulture).Where(culture => culture.Calendar is GregorianCalendar);
    }

    private static int? MonthNamed(string text, CultureInfo culture)
    {
        DateTimeFormatInfo format = culture.DateTimeFormat;
        string word = text.TrimEnd('.');
        bool IsSame(string name) => name.TrimEnd('.').Equals(word, StringComparison.OrdinalIgnoreCase);
        bool IsBegun(string name) =>
            word.Length >= ShortestMonthName && name.StartsWith(word, StringComparison.OrdinalIgnoreCase);

        bool IsMeant(int i) =>
            IsBegun(format.MonthNames[i])
            || IsSame(format.MonthNames[i])
            || IsSame(format.AbbreviatedMonthNames[i])
            || IsSame(format.MonthGenitiveNames[i]);

        return Enumerable.Range(0, 12).Where(IsMeant).ToArray() is [var only] ? only + 1 : null;
    }

    private int? MonthOf(string text)
    {
        if (!monthNumbers.TryGetValue(text, out int? month))
        {
            IEnumerable<int?> readings = cultures.Select(culture => MonthNamed(text, culture));
            month = NumberOf(text) ?? readings.FirstOrDefault(reading => reading is not null);
            monthNumbers[text] = month;
        }
        return month;
    }
}
